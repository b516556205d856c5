// Any text parses in each edition or fails with a located error, and what parses can be run.
#include "harness.hpp"
#include "languages/eopl/parser.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace consbox;
  const std::string_view text = fuzz::textOf(data, size);
  for (const eopl::Edition edition : {eopl::Edition::Second, eopl::Edition::Third}) {
    try {
      eopl::parse(text, {edition});
      fuzz::runBriefly(edition == eopl::Edition::Second ? "eopl" : "eopl3", text);
    } catch (const Error& error) {
      fuzz::require(error.span && error.span.end <= size + 1, "an error has a place",
                    error.message);
    }
  }
  return 0;
}
