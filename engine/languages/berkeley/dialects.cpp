#include "languages/berkeley/dialects.hpp"

#include <algorithm>

#include "languages/berkeley/facilities.hpp"
#include "languages/berkeley/notation.hpp"
#include "languages/berkeley/topics.hpp"
#include "library/modules/borrowing.hpp"
#include "runtime/copy_choice.hpp"
#include "runtime/text/words.hpp"

namespace consbox::berkeley {
namespace {

/// The collections that hold the course's ports to Racket.
struct RacketPort {
  std::string_view collection;
  /// Whether a `#lang` line can name it, besides a `require`.
  bool isLanguage;
};
constexpr RacketPort racketPorts[] = {{"berkeley", false}, {"simply-scheme", true}};

/// The fingerprints of the course's editions of the libraries that are built in.
constexpr std::uint64_t courseEditions[] = {
    0xb245e5045cc0f93a,  // obj.scm
    0x8b98ebec7468490f,  // obj.scm, with `object?`
    0x44a6b1835df4b11d,  // obj.rkt
    0x8373119efbdf8ca2,  // simply.scm, for STk
    0x71da2852a3492d61,  // simply.scm, from the book
    0x3e0a234e2e378ead,  // berkeley.scm
    0x601d0668369f4597,  // berkeley.scm, with simply.scm inside it
    0x8c24caf7d47c6b6e,  // explorin.scm
    0x67de2d09ee382502,  // concurrency.scm
};

/// concurrency.scm needs the insides of STk, but only once processes run, so its own forms can.
constexpr std::string_view concurrencyMark = "(uncode (procedure-body";

/// For a changed copy of a library, the top-level forms that show that it cannot run here.
constexpr std::string_view unusableForms[] = {
    // simply.scm and berkeley.scm refuse to load once words and strings are `equal?`.
    "(if (_ 'foo (symbol->string 'foo)) (error",
    // obj.rkt needs Racket's procedural macros.
    "(define-for-syntax (get-methods",
};
constexpr std::string_view stkLibraries = "simply.scm berkeley.scm explorin.scm";
constexpr std::string_view stkInsides =
    "(add-signal-handler! (set-signal-handler! (make-arbiter (select-module (define-module "
    "(uncode (autoload";

/// Whether a module path such as `planet dyoo/simply-scheme:2` has `collection` as a part.
bool hasPart(std::string_view path, std::string_view collection) {
  while (!path.empty()) {
    const std::string_view part = path.substr(0, path.find_first_of(" /:."));
    if (part == collection) return true;
    path.remove_prefix(std::min(part.size() + 1, path.size()));
  }
  return false;
}

/// FNV-1a of a source without its comments, its white space and its capitals.
std::uint64_t fingerprint(const Outline& outline) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const Outline::Item& item : outline.items()) {
    for (const unsigned char c : item.text) {
      if (c > ' ') hash = (hash ^ (c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c)) * 0x100000001b3;
    }
  }
  return hash;
}

bool isCourseEdition(const Outline& outline) {
  return std::find(std::begin(courseEditions), std::end(courseEditions), fingerprint(outline)) !=
         std::end(courseEditions);
}

bool needsStk(const Source& source, const Outline& outline) {
  const std::string_view path = source.name;
  return hasWord(stkLibraries, path.substr(path.rfind('/') + 1)) &&
         outline.countKinds(stkInsides) > 0;
}

bool hasUnusableForm(const Outline& outline) {
  return std::any_of(std::begin(unusableForms), std::end(unusableForms),
                     [&outline](std::string_view form) { return outline.hasAtTopLevel(form); });
}

/// Whether the built-in library takes the place of the source. It warns if that may lose something.
bool isPassedOver(Runtime& runtime, const Source& source, const Outline& outline, bool isLoaded) {
  const bool cannotLoad = isLoaded && (outline.has(concurrencyMark) || hasUnusableForm(outline));
  if (hasEarlyRules(runtime.host)) return cannotLoad;
  if (isCourseEdition(outline)) return true;
  if (!cannotLoad && !hasUnusableForm(outline) && !needsStk(source, outline)) return false;
  runtime.warn("this copy of a course library cannot run here, so it is passed over",
               source.span(0, 0),
               "The library is built in. Move any definitions of your own to another file.");
  return true;
}

}  // namespace

bool usesRacketPort(const Outline& outline) {
  const std::vector<std::string_view> required = outline.wordsInside("require");
  for (const auto& [collection, isLanguage] : racketPorts) {
    if (isLanguage && hasPart(outline.language(), collection)) return true;
    for (const std::string_view path : required) {
      if (hasPart(path, collection)) return true;
    }
  }
  return false;
}

const Source* prepareFor(Runtime& runtime, const Source& source, const Outline& outline,
                         bool isLoaded) {
  if (isPassedOver(runtime, source, outline, isLoaded)) return runtime.addSource(source.name, "");
  if (usesRacketPort(outline) || outline.language().starts_with("racket")) {
    borrowAll(runtime, "%borrowed");
    runtime.notation = gcNew<StkNotation>(std::nullopt);
  }
  allowForProcesses(runtime, outline);
  allowForTurtle(runtime, outline);
  expectRedefinitions(runtime, source);
  return &source;
}

}  // namespace consbox::berkeley
