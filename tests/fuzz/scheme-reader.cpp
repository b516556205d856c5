// Reading Scheme ends with data or a located error, and what is written reads back the same.
#include "harness.hpp"
#include "runtime/utf8.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace consbox;
  // The host decodes files, so the reader is owed nothing but UTF-8.
  fuzz::Reading::check("scheme", encodeUtf8(decodeUtf8(fuzz::textOf(data, size))), true);
  return 0;
}
