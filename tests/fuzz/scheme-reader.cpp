// Reading Scheme ends with data or a located error, and what is written reads back the same.
#include "harness.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace consbox;
  fuzz::Reading::check("scheme", fuzz::textOf(data, size), true);
  return 0;
}
