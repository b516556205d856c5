// R7RS-small, which is the base library, with SICP's additions.
#include "languages/language.hpp"
#include "library/facilities.hpp"
#include "library/optional.hpp"

namespace consbox {
namespace {

class SchemeNotation final : public Notation {
 public:
  Value readSymbol(Runtime& runtime, std::string_view name) const override {
    return name == "#%require" || name == "#%provide" ? runtime.intern(name)
                                                      : Notation::readSymbol(runtime, name);
  }
};

/// Files for `#lang sicp` use this to reach other files, and Racket's own libraries. Any of those
/// brings the names that are most often borrowed, and the rest are reported where they are used.
Form requireFromRacket(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(#%require module ...)");
  std::vector<Form> loads;
  for (const Form& module : std::span(parts).subspan(1)) {
    if (isNamed(module.datum, "sicp-pict")) {
      throw Error(ErrorKind::Unsupported, "Consbox does not have " + std::string(pictureLanguage),
                  module.span);
    }
    if (module.datum.is<String>()) {
      loads.push_back(use.list({use.id("load"), module}));
    } else {
      admit(use.runtime, "racket.scm");
      admit(use.runtime, "trace.scm");
    }
  }
  return use.list({use.id("begin")}, loads);
}

constexpr NativeMacro racketForms[] = {
    {"#%require", requireFromRacket},
    {"#%provide", [](MacroUse& use) { return use.list({use.id("begin")}); }},
};

class Scheme final : public Language {
 public:
  Scheme(Runtime& runtime, Namespace* base)
      : Language(runtime, LibraryBuilder(runtime, base)
                              .add(racketForms)
                              .addScheme("library/sicp/")
                              .addScheme("languages/scheme/")
                              .library) {
    runtime.notation = gcNew<SchemeNotation>();
  }

  Program* open(const Source* source, SourceRole role) override {
    allowForProcesses(runtime, *source);
    return Language::open(source, role);
  }

  void advise(Error& error, const Machine& machine) const override {
    if (error.kind != ErrorKind::Unbound || !error.subject.is<Symbol>()) return;
    if (const auto facility = facilityOf(error.subject.as<Symbol>()->name()); !facility.empty()) {
      error.kind = ErrorKind::Unsupported;
      error.hint = "It belongs to " + std::string(facility) + ", which Consbox does not have.";
    }
    Language::advise(error, machine);
  }
};

int claimScheme(const Evidence& evidence) {
  for (const std::string_view name : {"sicp", "r7rs", "r5rs", "planet neil/sicp"}) {
    if (evidence.langLine == name) return claim::byLangLine;
  }
  if (evidence.extension == ".sld") return claim::byExtension;
  // These forms are R7RS's or `#lang sicp`'s, and the course's Scheme does not have them.
  int marks = 0;
  for (const std::string_view form : {"(import", "(define-library", "(define-record-type", "(guard",
                                      "(parameterize", "(#%require"}) {
    marks += evidence.count(form) > 0 ? 1 : 0;
  }
  return marks > 0 ? claim::byDefault + marks : claim::none;
}

constexpr LanguageEntry entries[] = {
    {"scheme",
     [](Runtime& runtime, Namespace* base) -> Language* { return gcNew<Scheme>(runtime, base); },
     claimScheme,
     "inc dec amb numerator denominator real-part imag-part magnitude make-rectangular"},
};

}  // namespace

std::span<const LanguageEntry> schemeLanguages() { return entries; }

}  // namespace consbox
