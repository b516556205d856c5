// Any text, in the language that it is taken for, expands or fails with a located error.
#include "harness.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace consbox;
  const std::string_view text = fuzz::textOf(data, size);
  fuzz::runBriefly(size % 4 == 0 ? "scheme" : detectLanguage("input", text), text);
  return 0;
}
