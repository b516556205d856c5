#include "library/modules/borrowing.hpp"

#include "library/modules/import_sets.hpp"
#include "runtime/text/words.hpp"

namespace consbox {
namespace {

/// These languages have the book's streams and STk's `trace`, under the same names.
constexpr std::string_view replacedLibraries = "racket/stream racket/trace";

Bindings exportsAt(Runtime& runtime, const Form& path) {
  return runtime.service<Libraries>().exportsOf(*libraryAt(runtime, path));
}

}  // namespace

void borrow(Runtime& runtime, const NamedBinding& import) {
  Namespace& top = *runtime.service<Evaluator>().program;
  const auto* own = dynamic_cast<Global*>(top.findHere(import.name));
  if (own == nullptr || !own->cell->assigned) bindImport(top, import);
}

void borrowAll(Runtime& runtime, std::string_view library) {
  auto& libraries = runtime.service<Libraries>();
  for (const NamedBinding& import : libraries.exportsOf(libraries.get(library)))
    borrow(runtime, import);
}

void borrowRequired(Runtime& runtime, const Form& spec, bool keepsBuiltIns) {
  const Form path = modulePathIn(spec);
  const Library* library = libraryAt(runtime, path);
  if (library == nullptr || hasWord(replacedLibraries, library->name())) return;
  const bool isWholeLanguage = library->exports.empty();
  if (isWholeLanguage && path.datum == spec.datum) return;
  Bindings imports;
  try {
    imports = resolveRequireSpec(runtime, spec, exportsAt);
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Syntax) throw;
    // The program may never use the name that Consbox's edition of the library lacks.
    runtime.warn(error.message, error.span, error.hint);
  }
  Namespace& top = *runtime.service<Evaluator>().program;
  const std::string_view borrowed = runtime.service<Libraries>().get("%borrowed").exports;
  const Source* source = runtime.sources.find(spec.span);
  const Outline outline(source != nullptr ? std::string_view(source->text) : "");
  for (const NamedBinding& import : imports) {
    const std::string_view name = import.name->name();
    if (keepsBuiltIns && path.datum == spec.datum &&
        (top.base->mayFetch(import.name) || top.base->find(import.name) != nullptr))
      continue;
    // A borrowed name, such as `test-case`, keeps the meaning that it has in this language.
    const bool isBorrowed = hasWord(borrowed, name);
    const bool isTaken = isWholeLanguage ? isBorrowed || top.find(import.name) != nullptr
                                         : outline.defines(name) ||
                                               (isBorrowed && top.findHere(import.name) != nullptr);
    if (!isTaken) borrow(runtime, import);
  }
}

void allowForProcesses(Runtime& runtime, const Outline& outline) {
  if (outline.countKinds("(parallel-execute (make-serializer") > 0)
    borrowAll(runtime, "%switching");
}

}  // namespace consbox
