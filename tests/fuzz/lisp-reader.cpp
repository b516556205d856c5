// Reading ObjectLisp ends with data that can be printed, or with a located error.
#include "harness.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace consbox;
  fuzz::Reading::check("objectlisp", fuzz::textOf(data, size), false);
  return 0;
}
