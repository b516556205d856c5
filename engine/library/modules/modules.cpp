// `define-library`, `import`, `include` and `cond-expand`.
#include "library/modules/modules.hpp"

#include <algorithm>

#include "library/base/topics.hpp"
#include "library/modules/files.hpp"
#include "library/modules/import_sets.hpp"
#include "runtime/text/printer.hpp"
#include "vm/evaluator.hpp"

namespace consbox {
namespace {

/// The libraries that the program has defined, as a service of the Runtime.
struct UserLibraries {
  explicit UserLibraries(Runtime& /*runtime*/) {}
  /// By their printed names.
  GcMap<Symbol*, Bindings> exports;
};

Symbol* libraryKey(Runtime& runtime, const Form& name) {
  elementsOf(name, "(library name)", 1);
  return runtime.intern(print(Notation(), name.datum, Style::Write));
}

const Bindings* definedLibrary(Runtime& runtime, const Form& name) {
  const auto& defined = runtime.service<UserLibraries>().exports;
  const auto found = defined.find(libraryKey(runtime, name));
  return found == defined.end() ? nullptr : &found->second;
}

std::string joinedName(Runtime& runtime, const Form& name, char separator) {
  std::string text;
  for (const Form& part : splitList(name).items) {
    if (!text.empty()) text += separator;
    text += print(Notation(), stripAliases(runtime.heap, part.datum), Style::Write);
  }
  return text;
}

bool isStandard(const Form& name) { return isHeaded(name, "scheme"); }

/// The table spells (scheme base) as scheme:base, and (racket dict) as racket/dict.
const Library* builtInLibrary(Runtime& runtime, const Form& name) {
  if (splitList(name).items.size() < 2 && isStandard(name)) return nullptr;
  return runtime.service<Libraries>().find(joinedName(runtime, name, isStandard(name) ? ':' : '/'));
}

Bindings exportsOfLibrary(Runtime& runtime, const Form& name) {
  if (const Bindings* exports = definedLibrary(runtime, name)) return *exports;
  if (const Library* library = builtInLibrary(runtime, name))
    return runtime.service<Libraries>().exportsOf(*library);
  throw Error(
      ErrorKind::Unsupported, "there is no library " + runtime.show(name.datum), name.span,
      "Consbox has R7RS-small's (scheme ...) libraries and no SRFIs but 1. Your own library "
      "(a b) can be defined before it is imported, or be in the file a/b.sld.");
}

/// The library `(a b)` may be in the file a/b.sld, which wins over all but a standard library.
/// Gives the forms that define it, if it is needed.
std::vector<Form> definitionFromFile(MacroUse& use, const Form& set) {
  const Expander::Nesting nesting(use.expander, set);
  const auto parts = splitList(set).items;
  if (!isLibraryName(parts)) return definitionFromFile(use, parts[1]);
  if (parts.empty() || definedLibrary(use.runtime, set) != nullptr ||
      (isStandard(set) && builtInLibrary(use.runtime, set) != nullptr))
    return {};
  const std::string path = joinedName(use.runtime, set, '/') + ".sld";
  const Source* source = openSource(use.runtime, {pathBeside(use.runtime, set.span, path), path});
  return source != nullptr ? readAll(use.runtime, source, std::nullopt) : std::vector<Form>();
}

/// Binds the names of the import sets in `top`. Gives the bodies of the libraries that it had to
/// read from files, which must run first.
std::vector<Form> importAll(MacroUse& use, Namespace& top, std::span<const Form> sets) {
  std::vector<Form> bodies;
  for (const Form& set : sets) {
    for (const Form& form : definitionFromFile(use, set))
      bodies.push_back(use.embed(use.expander.expand(form, use.scope)));
    importInto(use.runtime, top, set);
  }
  return bodies;
}

bool isFulfilled(MacroUse& use, const Form& requirement) {
  const Expander::Nesting nesting(use.expander, requirement);
  if (isIdentifier(requirement.datum)) {
    const auto features = splitWords(featureNames);
    const std::string_view name = nameAt(requirement)->name();
    return name == "else" || std::find(features.begin(), features.end(), name) != features.end();
  }
  constexpr std::string_view usage =
      "a feature's name, (library name), (and ...), (or ...) or (not ...)";
  const auto parts = elementsOf(requirement, usage, 1);
  const auto holds = [&](const Form& part) { return isFulfilled(use, part); };
  const std::string_view how = nameAt(parts[0])->name();
  if (how == "and") return std::all_of(parts.begin() + 1, parts.end(), holds);
  if (how == "or") return std::any_of(parts.begin() + 1, parts.end(), holds);
  if (how == "not" && parts.size() == 2) return !holds(parts[1]);
  if (how == "library" && parts.size() == 2) {
    return definedLibrary(use.runtime, parts[1]) != nullptr ||
           builtInLibrary(use.runtime, parts[1]) != nullptr;
  }
  throw malformed(requirement, usage);
}

std::vector<Form> chosenForms(MacroUse& use, const Form& condExpand) {
  const auto clauses = elementsOf(condExpand, "(cond-expand (requirement form ...) ...)");
  for (const Form& clause : std::span(clauses).subspan(1)) {
    const auto parts = elementsOf(clause, "(requirement form ...)", 1);
    if (isFulfilled(use, parts[0])) return {parts.begin() + 1, parts.end()};
  }
  return {};
}

std::vector<Form> includedForms(Runtime& runtime, const Form& include) {
  const auto parts = elementsOf(include, "(include \"file\" ...)", 2);
  const auto symbolCase =
      isNamed(parts[0].datum, "include-ci") ? std::optional(unicode::Case::Folded) : std::nullopt;
  std::vector<Form> forms;
  for (const Form& file : std::span(parts).subspan(1)) {
    if (!file.datum.is<String>()) throw malformed(include, "(include \"file\" ...)");
    const std::string path = file.datum.as<String>()->text();
    const Source* source = openSource(runtime, {pathBeside(runtime, file.span, path), path});
    if (source == nullptr) throw Error(ErrorKind::File, "cannot find the file " + path, file.span);
    const auto more = readAll(runtime, source, symbolCase);
    forms.insert(forms.end(), more.begin(), more.end());
  }
  return forms;
}

/// Gathers the parts of one `define-library`.
class LibraryDefinition {
 public:
  explicit LibraryDefinition(MacroUse& use) : use_(use) {}

  void declare(std::span<const Form> declarations) {
    const Expander::Nesting nesting(use_.expander, use_.form);
    for (const Form& declaration : declarations) declare(declaration);
  }

  Node* finish(const Form& name) {
    body_.insert(body_.begin(), imported_.begin(), imported_.end());
    Node* node = use_.expander.expandBody(use_.form, body_, library_);
    for (const auto& [internal, external] : exported_) {
      const Binding* binding = library_->find(nameAt(internal));
      const auto* global = dynamic_cast<const Global*>(binding);
      if (binding == nullptr || (global != nullptr && !global->cell->declared &&
                                 global->cell->value == Value::unassigned())) {
        throw syntaxError(internal, nameAt(internal)->text() + " is exported but not defined");
      }
    }
    Bindings& exports =
        use_.runtime.service<UserLibraries>().exports[libraryKey(use_.runtime, name)];
    exports.clear();
    for (const auto& [internal, external] : exported_)
      exports.push_back({nameAt(external), importOf(library_, nameAt(internal))});
    Node* const steps[] = {node, makeConstant(use_.form, Value::unspecified())};
    return makeSequence(use_.form, steps);
  }

 private:
  void declare(const Form& declaration) {
    constexpr std::string_view usage =
        "(export ...), (import ...), (begin ...), (include ...) or (cond-expand ...)";
    const auto parts = elementsOf(declaration, usage, 1);
    const auto operands = std::span(parts).subspan(1);
    const std::string_view kind = nameAt(parts[0])->name();
    if (kind == "export") {
      for (const Form& item : operands) {
        const auto names =
            item.datum.isPair() ? elementsOf(item, "(rename old new)", 3, 3) : std::vector(3, item);
        exported_.emplace_back(names[1], names[2]);
      }
    } else if (kind == "import") {
      const auto bodies = importAll(use_, *library_, operands);
      imported_.insert(imported_.end(), bodies.begin(), bodies.end());
    } else if (kind == "begin") {
      body_.insert(body_.end(), operands.begin(), operands.end());
    } else if (kind == "include" || kind == "include-ci") {
      const auto forms = includedForms(use_.runtime, declaration);
      body_.insert(body_.end(), forms.begin(), forms.end());
    } else if (kind == "include-library-declarations") {
      declare(includedForms(use_.runtime, declaration));
    } else if (kind == "cond-expand") {
      declare(chosenForms(use_, declaration));
    } else {
      throw malformed(declaration, usage);
    }
  }

  MacroUse& use_;
  Namespace* library_ = gcNew<Namespace>(Namespace::Role::Program, nullptr);
  std::vector<std::pair<Form, Form>> exported_;
  std::vector<Form> imported_;
  std::vector<Form> body_;
};

std::vector<Form> topLevelParts(MacroUse& use, std::string_view usage) {
  if (!use.scope->isTopLevel())
    throw syntaxError(use.form,
                      symbolOf(car(use.form.datum))->text() + " belongs at the top level");
  return elementsOf(use.form, usage, 2);
}

Form defineLibrary(MacroUse& use) {
  const auto parts = topLevelParts(use, "(define-library (name ...) declaration ...)");
  LibraryDefinition definition(use);
  definition.declare(std::span(parts).subspan(2));
  return use.embed(definition.finish(parts[1]));
}

Form importSets(MacroUse& use) {
  const auto parts = topLevelParts(use, "(import (scheme base) ...)");
  return use.list({use.id("begin")}, importAll(use, *use.scope->top, std::span(parts).subspan(1)));
}

Form include(MacroUse& use) {
  return use.list({use.id("begin")}, includedForms(use.runtime, use.form));
}

constexpr NativeMacro macros[] = {
    {"define-library", defineLibrary},
    {"import", importSets},
    {"include", include},
    {"include-ci", include},
    {"cond-expand",
     [](MacroUse& use) { return use.list({use.id("begin")}, chosenForms(use, use.form)); }},
};

}  // namespace

void importInto(Runtime& runtime, Namespace& top, const Form& set) {
  for (const NamedBinding& import : resolveImportSet(runtime, set, exportsOfLibrary))
    bindImport(top, import);
}

std::span<const NativeMacro> moduleForms() { return macros; }

}  // namespace consbox
