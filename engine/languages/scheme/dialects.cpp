#include "languages/scheme/dialects.hpp"

#include <algorithm>

#include "library/modules/borrowing.hpp"
#include "library/modules/import_sets.hpp"
#include "runtime/numbers/number_text.hpp"
#include "runtime/text/words.hpp"

namespace consbox::scheme {
namespace {

constexpr std::string_view langLines[] = {"sicp", "r7rs", "r5rs", "planet neil/sicp"};
constexpr std::string_view caseFoldingLangLine = "r5rs";

/// Racket's own pairs cannot be changed, so SICP's chapter 3 needs one of these.
constexpr std::string_view mutablePairLibraries = "sicp neil/sicp r5rs rnrs/mutable-pairs-6";

/// What these give is there already, or comes with any `#%require`.
constexpr std::string_view ownLibraries =
    "sicp neil/sicp r5rs rnrs/mutable-pairs-6 compatibility/mlist racket/mpair scheme/mpair";

/// These forms are R7RS's, and the Scheme of the default language does not have them.
constexpr std::string_view standardForms =
    "(import (define-library (define-record-type (guard (parameterize";

/// A program that needs one of these is CS 61A's, whatever its numbers look like.
constexpr std::string_view courseNames =
    "ask instantiate word sentence butlast bl keep item empty? member? print show define-macro "
    "word? sentence? appearances before? show-line show-stream ss align";
/// The same, even if it is only passed to another procedure.
constexpr std::string_view wordProcedures = "word se bf bl butfirst butlast";

/// MIT Scheme has these too, but only for lists.
constexpr std::string_view selectors = "first last every";
constexpr std::string_view listMakers = "(list (cons (car (cdr (null? (map (append";

/// SICP's section 4.3 has a `require` of its own.
bool isRacketModule(const Outline& outline) {
  const std::string language = outline.language();
  return (language.starts_with("racket") || language == "scheme") &&
         outline.countKinds("(require (provide") > 0 && !outline.has("(define (require");
}

/// In the default language `3/4` is a symbol, so one that is quoted or defined says nothing.
bool evaluatesRatio(const Outline& outline) {
  std::uint32_t quoteDepth = UINT32_MAX;
  for (const Outline::Item& item : outline.items()) {
    if (item.depth >= quoteDepth) continue;
    quoteDepth = item.isWord("quote") || item.isWord("quasiquote") ? item.depth : UINT32_MAX;
    if (item.kind == Outline::Item::Kind::Word && !item.isQuoted &&
        item.text.find('/') != std::string_view::npos && looksLikeNumber(item.text))
      return outline.usesFreely(item.text);
  }
  return false;
}

/// Whether the program selects from a literal word, or selects without having any lists.
bool selectsFromWords(const Outline& outline, std::string_view selector) {
  if (!outline.usesFreely(selector)) return false;
  const auto items = outline.items();
  bool hasLists = outline.countKinds(listMakers) > 0;
  for (std::size_t i = 2; i < items.size(); ++i) {
    const Outline::Item& item = items[i];
    if (item.kind == Outline::Item::Kind::Open && item.isQuoted) hasLists = true;
    const bool isLiteral =
        item.kind == Outline::Item::Kind::String ||
        (item.kind == Outline::Item::Kind::Word && (item.isQuoted || looksLikeNumber(item.text)));
    const bool hasQuote = items[i - 1].kind == Outline::Item::Kind::Prefix;
    if (isLiteral && items[i - (hasQuote ? 2 : 1)].isWord(selector)) return true;
  }
  return !hasLists;
}

bool usesCourseNames(const Outline& outline) {
  for (const std::string_view name : splitWords(courseNames)) {
    if (outline.has("(" + std::string(name)) && outline.usesFreely(name)) return true;
  }
  for (const std::string_view name : splitWords(wordProcedures)) {
    if (outline.usesFreely(name)) return true;
  }
  for (const std::string_view name : splitWords(selectors)) {
    if (selectsFromWords(outline, name)) return true;
  }
  return false;
}

/// `#lang scheme` was also Racket's old name for itself, so such a file gets the names of Racket's
/// that it would otherwise lack.
void borrowMissingNames(Runtime& runtime, const Outline& outline) {
  auto& libraries = runtime.service<Libraries>();
  const Namespace& top = *runtime.service<Evaluator>().program;
  for (const NamedBinding& import : libraries.exportsOf(libraries.get("%borrowed"))) {
    if (top.findHere(import.name) == nullptr && top.base->findHere(import.name) == nullptr &&
        !outline.defines(import.name->name()))
      borrow(runtime, import);
  }
}

}  // namespace

int claimScheme(const Evidence& evidence) {
  const Outline& forms = evidence.forms;
  for (const std::string_view name : langLines) {
    if (evidence.langLine == name) return claim::byLangLine;
  }
  if (isRacketModule(forms) && forms.countKinds(mutablePairLibraries) > 0 && !forms.has("object%"))
    return claim::byLangLine + 2;
  // DrRacket's menu can choose R5RS, and then the file has no `#lang` line.
  if (forms.has("(#%require")) return claim::byExtension + 1;
  if (evidence.extension == ".sld") return claim::byExtension;
  const int marks = forms.countKinds(standardForms);
  if (marks > 0) return claim::byDefault + marks;
  return evaluatesRatio(forms) && !usesCourseNames(forms) ? claim::byDefault + 1 : claim::none;
}

bool foldsCase(const Outline& outline) { return outline.language() == caseFoldingLangLine; }

bool isForDrRacket(const Outline& outline) {
  const std::string language = outline.language();
  return (!language.empty() && language != "r7rs") || outline.has("(#%require");
}

bool changesStrings(const Outline& outline) {
  return outline.countKinds("string-set! string-fill! string-copy!") > 0;
}

void bindRacketsForms(Runtime& runtime, Namespace& top, const Outline& outline) {
  const auto bind = [&](const std::string& name) {
    top.bind(runtime.intern(name), top.base->find(runtime.intern("#%" + name)));
  };
  if (isRacketModule(outline)) bind("require");
  if (isRacketModule(outline) ||
      (&top != runtime.service<Evaluator>().program && outline.usesFreely("provide")))
    bind("provide");
}

void prepareFor(Runtime& runtime, const Outline& outline) {
  bindRacketsForms(runtime, *runtime.service<Evaluator>().program, outline);
  if (outline.language() == "scheme") borrowMissingNames(runtime, outline);
  allowForProcesses(runtime, outline);
}

void reportMissingLibrary(Runtime& runtime, const Form& path) {
  const std::string name = runtime.show(path.datum);
  if (libraryAt(runtime, path) != nullptr || Outline(name).countKinds(ownLibraries) > 0) return;
  runtime.warn("Consbox does not have the library " + name, path.span,
               "The program goes on, until it needs one of that library's names.");
}

}  // namespace consbox::scheme
