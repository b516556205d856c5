// R7RS-small, which is the base library, with SICP's additions.
#include "languages/language.hpp"
#include "languages/scheme/dialects.hpp"
#include "languages/scheme/letrec.hpp"
#include "languages/scheme/modules.hpp"
#include "library/modules/borrowing.hpp"
#include "library/modules/facilities.hpp"
#include "library/modules/import_sets.hpp"
#include "runtime/copy_choice.hpp"

namespace consbox {
namespace scheme {
namespace {

/// R7RS allows no identifier to start as a number does. MIT's two names are the usual exceptions.
bool startsLikeNumber(std::string_view name) {
  if (name == "1+" || name == "-1+") return false;
  if (name.starts_with('+') || name.starts_with('-')) {
    name.remove_prefix(1);
    const std::string word = unicode::convert(name, unicode::Case::Lower);
    if (word.starts_with("inf.0") || word.starts_with("nan.0")) return true;
  }
  if (name.starts_with('.')) name.remove_prefix(1);
  return !name.empty() && name[0] >= '0' && name[0] <= '9';
}

class SchemeNotation final : public Notation {
 public:
  SchemeNotation(bool foldsCase, bool isRackets) : foldsCase_(foldsCase), isRackets_(isRackets) {}

  std::optional<unicode::Case> symbolCase() const override {
    return foldsCase_ ? std::optional(unicode::Case::Lower) : std::nullopt;
  }

  Value readSymbol(Runtime& runtime, std::string_view name) const override {
    return name == "#%require" || name == "#%provide" ? runtime.intern(name)
                                                      : Notation::readSymbol(runtime, name);
  }

  bool needsBars(std::string_view name) const override {
    return Notation::needsBars(name) || (!isRackets_ && startsLikeNumber(name));
  }

 private:
  bool foldsCase_;
  bool isRackets_;
};

/// Files for `#lang sicp` use this to reach other files, and Racket's own libraries. It brings a
/// library that Consbox has, and the names that are most often borrowed from Racket itself. The
/// rest are reported where they are used.
Form requireFromRacket(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(#%require module ...)");
  std::vector<Form> loads;
  for (const Form& module : std::span(parts).subspan(1)) {
    const Form path = modulePathIn(module);
    if (module.datum.is<String>() && hasEarlyRules(use.runtime.host)) {
      loads.push_back(use.list({use.id("%run-once"), use.list({use.id("%source-to-load"), path})}));
    } else if (path.datum.is<String>()) {
      loads.push_back(use.list({use.id("%require-file"), path, use.quote(module.datum)}));
    } else {
      reportMissingLibrary(use.runtime, path);
      borrowAll(use.runtime, "%trace");
      borrowRequired(use.runtime, module);
    }
  }
  borrowAll(use.runtime, "%borrowed");
  return use.list({use.id("begin")}, loads);
}

constexpr NativeMacro racketForms[] = {
    {"#%require", requireFromRacket},
    {"#%provide", provide},
};

constexpr SpecialForm specialForms[] = {{"letrec", expandLetrec}};

class Scheme final : public Language {
 public:
  Scheme(Runtime& runtime, Namespace* prelude) : Language(runtime, prelude) {
    runtime.notation = gcNew<SchemeNotation>(false, false);
  }

  Program* open(const Source* source, SourceRole /*role*/) override {
    const Outline outline(source->text);
    if (isForDrRacket(outline)) {
      const bool folds = foldsCase(outline) || runtime.notation->symbolCase().has_value();
      runtime.notation = gcNew<SchemeNotation>(folds, true);
    }
    prepareFor(runtime, outline);
    return openMain(runtime, source, outline);
  }

  std::vector<Entry> globals(const View& view) const override {
    std::vector<Entry> entries = Language::globals(view);
    addPrivateVariables(runtime, entries);
    return entries;
  }

  void advise(Error& error, const Machine& machine) const override {
    if (error.unboundName() == nullptr) return;
    if (error.hint.empty()) error.hint = whereToFind(error.unboundName()->name());
    if (const auto facility = facilityOf(error.unboundName()->name()); !facility.empty()) {
      error.kind = ErrorKind::Unsupported;
      error.hint = "It belongs to " + std::string(facility) + ", which Consbox does not have.";
    }
    Language::advise(error, machine);
  }
};

constexpr LanguageEntry entries[] = {
    {"scheme", "%scheme",
     [](Runtime& runtime, Namespace* prelude) -> Language* {
       return gcNew<Scheme>(runtime, prelude);
     },
     claimScheme,
     "inc dec amb numerator denominator real-part imag-part magnitude make-rectangular", 7},
};

}  // namespace
}  // namespace scheme

void addScheme(LibraryBuilder& builder) {
  builder.add(scheme::racketForms).add(scheme::specialForms).add(scheme::modulePrimitives());
}

std::span<const LanguageEntry> schemeLanguages() { return scheme::entries; }

}  // namespace consbox
