// The Scheme of Berkeley's CS 61A: STk, with the course's libraries already loaded.
#include <algorithm>

#include "languages/berkeley/advice.hpp"
#include "languages/berkeley/dialects.hpp"
#include "languages/berkeley/notation.hpp"
#include "languages/berkeley/pictures.hpp"
#include "languages/berkeley/topics.hpp"
#include "languages/language.hpp"
#include "library/default_choice.hpp"
#include "runtime/text/words.hpp"
#include "syntax/macro_aliases.hpp"

namespace consbox {
namespace berkeley {
namespace {

constexpr std::string_view distinctiveNames =
    "define-class instantiate ask usual show-class butfirst bf butlast bl sentence se word word? "
    "every keep show-stream define-macro";

/// Whether the source shows that it was meant for this language, and not just for some Scheme.
bool isMeantForTheCourse(const Outline& outline) {
  const auto names = splitWords(distinctiveNames);
  return !outline.langLine().empty() || usesRacketPort(outline) ||
         std::any_of(names.begin(), names.end(),
                     [&outline](std::string_view name) { return outline.usesFreely(name); });
}

class Berkeley final : public Language {
 public:
  Berkeley(Runtime& runtime, Namespace* prelude) : Language(runtime, prelude) {
    runtime.notation = gcNew<StkNotation>();
    top->definitionsGiveName = true;
    top->defersSyntaxErrors = true;
    runtime.service<MacroAliases>().areAllowed = true;
  }

  Program* open(const Source* source, SourceRole role) override {
    role_ = role;
    const Outline outline(source->text);
    bool& isInDoubt = runtime.service<DefaultChoice>().isInDoubt;
    isInDoubt = isInDoubt && !isMeantForTheCourse(outline);
    return Language::open(prepareFor(runtime, *source, outline, false), role);
  }

  /// STk answers `okay` at its prompt. In a file that would follow every `display`.
  std::optional<std::string> echo(Value value) const override {
    const bool saysOkay = role_ == SourceRole::Entry && value == Value::unspecified();
    return saysOkay ? runtime.show(value) : Language::echo(value);
  }

  void advise(Error& error, const Machine& machine) const override {
    adviseOnObjects(runtime, error, machine);
    suggestCorrection(error, machine);
    suggestDeclaring(runtime, error, machine);
    suggestDefining(error);
  }

  std::optional<Description> describe(Subject subject, const View& view) const override {
    if (auto description = Language::describe(subject, view)) return description;
    return view.belowTheLine ? describeBelowTheLine(subject.value)
                             : describeAboveTheLine(runtime, subject.value);
  }

  std::optional<Subject> replacementFor(const Frame& frame, const View& view) const override {
    return view.belowTheLine ? std::nullopt : replacementAboveTheLine(frame);
  }

  SendStyle styleOf(std::string_view kind) const override {
    if (kind == "instantiate") return SendStyle::Initialization;
    return kind == "usual" ? SendStyle::Special : SendStyle::Plain;
  }

 private:
  SourceRole role_ = SourceRole::File;
};

/// Whether the program uses the course's object system, rather than one of its own making.
bool usesCourseObjects(const Evidence& evidence) {
  const auto has = [&evidence](std::string_view word) { return evidence.forms.count(word) > 0; };
  if (has("(define-syntax") || has("(define-syntax-rule") || has("object%")) return false;
  return has("(define-class") ? has("(method") || has("(instance-vars")
                              : has("(instantiate") && has("(ask");
}

int claimBerkeley(const Evidence& evidence) {
  // The course's ports to Racket are libraries, so they outrank a `#lang racket` line.
  const bool looksLikeRacket =
      evidence.extension == ".rkt" || evidence.langLine.starts_with("racket");
  if (usesRacketPort(evidence.forms) || (looksLikeRacket && usesCourseObjects(evidence)))
    return claim::byLangLine + claim::byExtension;
  int marks = 0;
  for (const std::string_view form : {"(define-class", "(usual", "(instance-vars", "(class-vars",
                                      "(default-method", "(butfirst", "(bf", "(se"}) {
    marks += evidence.forms.count(form) > 0 ? 1 : 0;
  }
  if (evidence.forms.count("(define-class") > 0 && evidence.forms.count("(method") > 0) marks += 10;
  return claim::byDefault + marks;
}

constexpr LanguageEntry entries[] = {
    {"berkeley", "%berkeley",
     [](Runtime& runtime, Namespace* prelude) -> Language* {
       return gcNew<Berkeley>(runtime, prelude);
     },
     claimBerkeley, distinctiveNames, 1},
};

}  // namespace
}  // namespace berkeley

void addBerkeley(LibraryBuilder& builder) {
  using namespace berkeley;
  builder.add(defineClassForms()).add(specialForms()).add(loadingForms());
  builder.add(messagePrimitives()).add(wordPrimitives()).add(loadingPrimitives());
  builder.add(redefinitionPrimitives());
  addNumbers(builder.runtime, builder);
}

std::span<const LanguageEntry> berkeleyLanguages() { return berkeley::entries; }

}  // namespace consbox
