#include "languages/racket/dialects.hpp"

#include "classes/marks.hpp"
#include "library/modules/files.hpp"
#include "library/modules/import_sets.hpp"
#include "runtime/text/words.hpp"

namespace consbox::classes {
namespace {

constexpr std::string_view moduleLanguages = "racket racket/base scheme scheme/base mzscheme";

/// Each is `racket` and the library of that name. Any name of the library's row will do.
constexpr std::string_view libraryLanguages =
    "racket/gui racket/gui/base lang/plt-pretty-big lang/htdp-advanced eopl plai play";

/// Forms that a program in another language may well define for itself.
constexpr std::string_view weakMarks =
    "(struct (define-struct (define-syntax-rule (for/list (for/fold (in-range (hash-ref (displayln "
    "(λ";

constexpr std::string_view windowClasses = "frame% canvas% bitmap%";
constexpr std::string_view usersOfClasses = "new make-object instantiate class class*";

/// A program that needs one of these cannot run as Racket.
constexpr std::string_view namesRacketLacks = "set-car! set-cdr! list-set! cons-stream";

/// A course's file that is made of procedural macros. The library stands in for it whether or not
/// the program comes with it. A file of that name without the form is the program's own.
struct CourseFile {
  std::string_view name;
  std::string_view form;
  std::string_view library;
};
constexpr CourseFile courseFiles[] = {
    // Northeastern's CS 5010.
    {"extras.rkt", "(define-syntax (begin-for-test", "%cs5010-extras"},
};

/// Parts of the names of libraries that draw.
constexpr std::string_view graphicsLibraries[] = {"htdp", "gui",  "draw",
                                                  "pict", "plot", "graphics"};

/// The first bytes of a file in DrRacket's own format.
constexpr std::string_view editorSignature = R"(#reader(lib"read.ss""wxme"))";

bool usesAnyFreely(const Outline& forms, std::string_view names) {
  for (const std::string_view name : splitWords(names)) {
    if (forms.usesFreely(name)) return true;
  }
  return false;
}

bool needsWhatRacketLacks(const Outline& forms) { return usesAnyFreely(forms, namesRacketLacks); }

/// Whether it has `(maker name% ...`, and counts on the language for `maker`.
bool makesObjects(const Outline& forms, std::string_view maker) {
  const auto items = forms.items();
  for (std::size_t i = 1; i < items.size(); ++i) {
    if (items[i - 1].isWord(maker) && !items[i].isQuoted && items[i].text.ends_with('%'))
      return forms.usesFreely(maker);
  }
  return false;
}

bool makesWindows(const Outline& forms) {
  return usesAnyFreely(forms, windowClasses) && usesAnyFreely(forms, usersOfClasses) &&
         !forms.has("(define-class");
}

}  // namespace

int claimRacket(const Evidence& evidence) {
  const Outline& forms = evidence.forms;
  const int marks =
      classMarks(evidence) + racketOnlyMarks(evidence) +
      (isModuleIn(evidence, "racket racket/base scheme/base racket/gui scheme/gui") ? 1 : 0);
  // `#lang scheme` was Racket's old name for itself.
  if (evidence.langLine == "scheme") {
    // SICP's section 4.3 defines a `require` of its own.
    const bool hasModuleForm = forms.countKinds("(require (provide") > 0;
    const bool isModule = hasModuleForm && (!forms.defines("require") || forms.has("(provide"));
    const bool seemsRacket = hasModuleForm || forms.countKinds(weakMarks) > 0;
    const bool isRacket = marks > 0 || isModule || (seemsRacket && !needsWhatRacketLacks(forms));
    return isRacket ? claim::byLangLine + 1 : claim::none;
  }
  // Any other `#lang` that no language claims is Racket's to run or to refuse.
  if (!evidence.langLine.empty()) return claim::byLangLine - 1;
  if (evidence.extension == ".rkt" || forms.has("#reader (lib \"\" \"\""))
    return claim::byExtension;
  if (forms.hasAtTopLevel("(module _ (lib") || forms.hasAtTopLevel("(module _ eopl") ||
      forms.hasAtTopLevel("(require eopl") || isInEoplWithoutSaying(forms))
    return claim::byExtension;
  // MzScheme has no windows here, and no `new`.
  if (makesWindows(forms) && !needsWhatRacketLacks(forms)) return claim::byExtension - 1;
  if (marks == 0 && (makesObjects(forms, "new") || makesObjects(forms, "make-object")) &&
      !needsWhatRacketLacks(forms))
    return claim::byDefault + 1;
  if (marks > 0) return claim::byDefault + claimPerMark * marks;
  return forms.countKinds(weakMarks) > 1 && !forms.has("(define-class") ? claim::byDefault + 1
                                                                        : claim::none;
}

const Library* libraryOfLanguage(Runtime& runtime, const Form& language) {
  const std::string name = isIdentifier(language.datum)
                               ? symbolOf(language.datum)->text()
                               : runtime.show(language.datum, 80, Style::Write);
  if (hasWord(moduleLanguages, name)) return nullptr;
  if (const Library* library = libraryAt(runtime, language)) {
    if (isHeaded(language, "lib") && library == &runtime.service<Libraries>().prelude())
      return nullptr;
    for (const std::string_view each : splitWords(libraryLanguages)) {
      if (hasWord(library->names, each)) return library;
    }
  }
  throw Error(
      ErrorKind::Unsupported, "Consbox does not have the language " + name, language.span,
      name.starts_with("class")
          ? "In #lang racket, (define-class c% (fields x) ...) is written (define c% (class "
            "object% (init-field x) (super-new) ...)), with define/public for methods."
          : "Of Racket's languages it has racket, racket/base, racket/gui and eopl.");
}

bool isInEoplWithoutSaying(const Outline& forms) {
  // A file that loads others may bring its own copy of these macros.
  return forms.countKinds("(load (load-relative (include (import (define-syntax (define-macro") ==
             0 &&
         (forms.hasAtTopLevel("(define-datatype") ||
          forms.hasAtTopLevel("(sllgen:make-define-datatypes"));
}

void refuseEditorFormat(const Source& source) {
  if (!source.text.starts_with(editorSignature)) return;
  throw Error(ErrorKind::Unsupported, "this file is in DrRacket's own format, not plain text",
              source.span(0, 1), "In DrRacket, use File, Save Other, Save Definitions As Text.");
}

bool isLoader(const Source& source) {
  return Outline(source.text, 1).langLine().empty() && Outline(source.text).has("(load \"\"");
}

const Library* libraryInPlaceOf(Runtime& runtime, const Form& path) {
  const std::string file = pathBeside(runtime, path.span, path.datum.as<String>()->text());
  for (const auto& [name, form, library] : courseFiles) {
    if (std::string_view(file).substr(file.rfind('/') + 1) != name) continue;
    const auto text = runtime.host.readFile(file, false);
    if (!text || Outline(*text).has(form)) return &runtime.service<Libraries>().get(library);
  }
  return nullptr;
}

std::string adviceOnMissingLibrary(std::string_view name) {
  for (const std::string_view part : graphicsLibraries) {
    if (name.find(part) != std::string_view::npos) {
      return "It draws with 2htdp/image, 2htdp/universe, racket/draw and racket/gui.";
    }
  }
  return "Its manual lists the libraries that it has. A file of your own is required by its name "
         "in double quotes.";
}

}  // namespace consbox::classes
