// One class system serves two languages: MzScheme 200, and the Racket that grew out of it.
#include "languages/classes/class_language.hpp"
#include "library/modules.hpp"

namespace consbox {
namespace {

constexpr int claimPerMark = 20;

int marksOf(const Evidence& evidence, std::string_view words) {
  int marks = 0;
  for (const std::string_view word : splitWords(words)) marks += evidence.count(word) > 0 ? 1 : 0;
  return marks;
}

bool isModuleIn(const Evidence& evidence, std::string_view languages) {
  return evidence.count("(module") > 0 && marksOf(evidence, languages) > 0;
}

int classMarks(const Evidence& evidence) {
  return marksOf(evidence,
                 "object% (class* (define/public (define/override (init-field (inherit-field "
                 "(super-instantiate (super-make-object");
}

int racketOnlyMarks(const Evidence& evidence) {
  return marksOf(evidence,
                 "(super-new (get-field (set-field! (define/pubment (define/augment (module+ "
                 "#:transparent #:mutable rackunit racket/class");
}

/// Forms that a program in another language may well define for itself.
int weakRacketMarks(const Evidence& evidence) {
  return marksOf(evidence,
                 "(struct (define-struct (define-syntax-rule (for/list (for/fold (in-range "
                 "(hash-ref (displayln (λ");
}

int claimMzScheme(const Evidence& evidence) {
  const int own = marksOf(evidence, "(class*/names exn:object? exn:application:type?") +
                  (evidence.count("(require") > 0 && evidence.count("(lib") > 0 ? 1 : 0) +
                  (isModuleIn(evidence, "mzscheme") ? 1 : 0);
  const bool oldStyle = marksOf(evidence, "(super-instantiate (super-make-object (rename") > 0 &&
                        marksOf(evidence, "(new (super") == 0 && classMarks(evidence) > 0;
  if (racketOnlyMarks(evidence) > 0 || (own == 0 && !oldStyle)) return claim::none;
  return claim::byDefault + claimPerMark * (classMarks(evidence) + own + 1);
}

int claimRacket(const Evidence& evidence) {
  const int marks = classMarks(evidence) + racketOnlyMarks(evidence) +
                    (isModuleIn(evidence, "racket racket/base scheme/base") ? 1 : 0);
  // `#lang scheme` was Racket's old name for itself.
  if (evidence.langLine == "scheme")
    return marks + weakRacketMarks(evidence) + marksOf(evidence, "(require (provide") > 0
               ? claim::byLangLine + 1
               : claim::none;
  // Any other `#lang` that no language claims is Racket's to run or to refuse.
  if (!evidence.langLine.empty()) return claim::byLangLine - 1;
  if (evidence.extension == ".rkt") return claim::byExtension;
  if (marks > 0) return claim::byDefault + claimPerMark * marks;
  return weakRacketMarks(evidence) > 1 && evidence.count("(define-class") == 0
             ? claim::byDefault + 1
             : claim::none;
}

constexpr LanguageEntry entries[] = {
    {"mzscheme", classes::makeMzScheme, claimMzScheme,
     "class class* class*/names object% send make-object interface is-a? rename exn:object? "
     "with-handlers printf"},
    {"racket", classes::makeRacket, claimRacket,
     "class class* object% send make-object interface is-a? with-handlers printf new super-new "
     "super "
     "inner get-field set-field! mixin define/public struct define-struct match for for/list "
     "displayln make-hash hash-ref provide module+ λ"},
};

}  // namespace

std::span<const LanguageEntry> classesLanguages() { return entries; }

}  // namespace consbox
