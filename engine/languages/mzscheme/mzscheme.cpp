#include "classes/class_language.hpp"
#include "classes/marks.hpp"
#include "classes/notation.hpp"
#include "classes/structs.hpp"
#include "library/modules/files.hpp"
#include "library/modules/import_sets.hpp"
#include "runtime/values/hash_table.hpp"

namespace consbox::classes {
namespace {

bool isInPrelude(Runtime& runtime, const Form& path) {
  return libraryAt(runtime, path) == &runtime.service<Libraries>().prelude();
}

/// Modules have no scopes of their own here. These are the ones so far, by path or by name.
struct KnownModules {
  explicit KnownModules(Runtime& runtime)
      : seen(runtime.heap.make<HashTable>(runtime.heap, HashTable::byIdentity)) {}

  bool has(Value name) const { return seen->get(name).exists(); }
  void add(Value name) const { seen->set(name, name); }

  HashTable* const seen;
};

Form require(MacroUse& use) {
  Runtime& runtime = use.runtime;
  const auto& known = runtime.service<KnownModules>();
  const auto parts = elementsOf(use.form, "(require (lib \"class.ss\"))");
  std::vector<Form> forms;
  for (const Form& spec : std::span(parts).subspan(1)) {
    if (isInPrelude(runtime, spec) || known.has(spec.datum)) continue;
    // The libraries of macros are the only ones that do not need Racket's.
    const Library* library = libraryAt(runtime, spec);
    if (library != nullptr && (library->base == "%for-syntax" || library->base == "syntax/case")) {
      for (const NamedBinding& import : runtime.service<Libraries>().exportsOf(*library))
        use.scope->top->bind(import.name, import.binding);
      continue;
    }
    if (!spec.datum.is<String>()) {
      throw Error(ErrorKind::Unsupported,
                  "Consbox does not have the library " + runtime.show(spec.datum), spec.span,
                  "Its MzScheme has class.ss, list.ss and etc.ss, and no windows. A file of your "
                  "own is required by its name in double quotes.");
    }
    const std::string path = pathBeside(runtime, spec.span, spec.datum.as<String>()->text());
    if (known.has(runtime.intern(path))) continue;
    const Source* source = openSource(runtime, {path});
    if (source == nullptr)
      throw Error(ErrorKind::File, "require: cannot find the file " + path, spec.span);
    for (const Form& form : readAll(runtime, source)) forms.push_back(form);
    known.add(runtime.intern(path));
  }
  return use.list({use.id("begin")}, forms);
}

Form module(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(module name mzscheme form ...)", 3);
  if (!parts[1].datum.is<Symbol>() || !isNamed(parts[2].datum, "mzscheme"))
    throw malformed(use.form, "(module name mzscheme form ...)");
  use.runtime.service<KnownModules>().add(parts[1].datum);
  return use.list({use.id("begin")}, std::span(parts).subspan(3));
}

constexpr NativeMacro macros[] = {
    {"require", require},
    {"require-for-syntax", require},
    {"module", module},
    {"provide", [](MacroUse& use) { return use.list({use.id("begin")}); }},
    {"define-struct", defineStruct},
};

struct MzSchemeNotation final : PltNotation {
  std::string_view sharpQuote() const override { return "syntax"; }
};

class MzScheme final : public ClassLanguage {
 public:
  MzScheme(Runtime& runtime, Namespace* prelude) : ClassLanguage(runtime, prelude) {
    runtime.notation = gcNew<MzSchemeNotation>();
  }
};

Language* makeMzScheme(Runtime& runtime, Namespace* prelude) {
  return gcNew<MzScheme>(runtime, prelude);
}

int claimMzScheme(const Evidence& evidence) {
  const int own =
      evidence.forms.countKinds("(class*/names exn:object? exn:application:type?") +
      (evidence.forms.count("(require") > 0 && evidence.forms.count("(lib") > 0 ? 1 : 0) +
      (isModuleIn(evidence, "mzscheme") ? 1 : 0) +
      (classMarks(evidence) == 0 && evidence.forms.has("(define-syntax") &&
               evidence.forms.usesFreely("syntax-case")
           ? 1
           : 0);
  const bool oldStyle =
      evidence.forms.countKinds("(super-instantiate (super-make-object (rename") > 0 &&
      evidence.forms.countKinds("(new (super") == 0 && classMarks(evidence) > 0;
  if (racketOnlyMarks(evidence) > 0 || (own == 0 && !oldStyle)) return claim::none;
  return claim::byDefault + claimPerMark * (classMarks(evidence) + own + 1);
}

constexpr LanguageEntry entries[] = {
    {"mzscheme", "%mzscheme", makeMzScheme, claimMzScheme,
     "class class* class*/names object% send make-object interface is-a? rename exn:object? "
     "with-handlers printf",
     2},
};

}  // namespace
}  // namespace consbox::classes

namespace consbox {

void addMzScheme(LibraryBuilder& builder) {
  builder.add(classes::macros).add(classes::structPrimitives());
}

std::span<const LanguageEntry> mzschemeLanguages() { return classes::entries; }

}  // namespace consbox
