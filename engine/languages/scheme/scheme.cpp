// R7RS-small, which is the base library, with SICP's additions.
#include "languages/language.hpp"

namespace consbox {
namespace {

class Scheme final : public Language {
 public:
  Scheme(Runtime& runtime, Namespace* base)
      : Language(runtime, LibraryBuilder(runtime, base).addScheme("languages/scheme/").library) {}
};

int claimScheme(const Evidence& evidence) {
  for (const std::string_view name : {"sicp", "r7rs", "r5rs", "planet neil/sicp"}) {
    if (evidence.langLine == name) return claim::byLangLine;
  }
  if (evidence.extension == ".sld") return claim::byExtension;
  // These forms are R7RS's, and the course's Scheme does not have them.
  int marks = 0;
  for (const std::string_view form :
       {"(import", "(define-library", "(define-record-type", "(guard", "(parameterize"}) {
    marks += evidence.count(form) > 0 ? 1 : 0;
  }
  return marks > 0 ? claim::byDefault + marks : claim::none;
}

constexpr LanguageEntry entries[] = {
    {"scheme",
     [](Runtime& runtime, Namespace* base) -> Language* { return gcNew<Scheme>(runtime, base); },
     claimScheme, "inc dec"},
};

}  // namespace

std::span<const LanguageEntry> schemeLanguages() { return entries; }

}  // namespace consbox
