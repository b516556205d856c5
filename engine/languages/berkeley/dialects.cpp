#include "languages/berkeley/dialects.hpp"

#include <algorithm>

#include "languages/berkeley/facilities.hpp"
#include "languages/berkeley/notation.hpp"
#include "languages/berkeley/topics.hpp"
#include "library/modules/borrowing.hpp"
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

/// concurrency.scm needs the insides of STk, and has many editions.
constexpr std::string_view concurrencyMark = "(uncode (procedure-body";

/// For a copy of a library, the top-level forms that show that it cannot run here.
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

/// The Logo project lists every turtle procedure, whether or not any is called.
constexpr std::string_view turtleMark = "pendown";

/// Whether a module path such as `planet dyoo/simply-scheme:2` has `collection` as a part.
bool hasPart(std::string_view path, std::string_view collection) {
  while (!path.empty()) {
    const std::string_view part = path.substr(0, path.find_first_of(" /:."));
    if (part == collection) return true;
    path.remove_prefix(std::min(part.size() + 1, path.size()));
  }
  return false;
}

bool isUnusableCopy(const Source& source, const Outline& outline) {
  const std::string_view path = source.name;
  if (hasWord(stkLibraries, path.substr(path.rfind('/') + 1)) && outline.countKinds(stkInsides) > 0)
    return true;
  return std::any_of(std::begin(unusableForms), std::end(unusableForms),
                     [&outline](std::string_view form) { return outline.hasAtTopLevel(form); });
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

const Source* prepareFor(Runtime& runtime, const Source& source, const Outline& outline) {
  if (outline.has(concurrencyMark)) return runtime.addSource(source.name, "");
  if (isUnusableCopy(source, outline)) {
    runtime.warn("this copy of a course library cannot run here, so it is passed over",
                 source.span(0, 0),
                 "The library is built in. Move any definitions of your own to another file.");
    return runtime.addSource(source.name, "");
  }
  if (usesRacketPort(outline) || outline.language().starts_with("racket")) {
    borrowAll(runtime, "%borrowed");
    runtime.notation = gcNew<StkNotation>(std::nullopt);
  }
  allowForProcesses(runtime, outline);
  if (outline.has(turtleMark)) bindTurtleNames(runtime);
  expectRedefinitions(runtime, source);
  return &source;
}

}  // namespace consbox::berkeley
