// `require` and `provide`.
#include <algorithm>

#include "classes/contracts.hpp"
#include "classes/structs.hpp"
#include "languages/racket/dialects.hpp"
#include "languages/racket/for_syntax.hpp"
#include "languages/racket/modules.hpp"
#include "library/base/syntax/syntax_objects.hpp"
#include "library/modules/import_sets.hpp"

namespace consbox::classes {
namespace {

Error unsupported(Runtime& runtime, const std::string& what, const Form& form,
                  const std::string& hint = {}) {
  const Value name = form.datum.isPair() && !isHeaded(form, "lib") ? car(form.datum) : form.datum;
  return {ErrorKind::Unsupported,
          "Consbox does not have " + what + " " + runtime.show(name, 80, Style::Write), form.span,
          hint};
}

/// What a module path provides.
Bindings exportsAt(Runtime& runtime, const Form& path) {
  auto& libraries = runtime.service<Libraries>();
  if (path.datum.is<String>()) {
    const Library* substitute = libraryInPlaceOf(runtime, path);
    return substitute != nullptr ? libraries.exportsOf(*substitute)
                                 : runtime.service<Modules>().require(path).exports;
  }
  if (isHeaded(path, "for-syntax")) return requireForSyntax(runtime, path, exportsAt);
  // A template sees what its own file does.
  if (isHeaded(path, "for-template")) {
    Bindings result;
    for (const Form& spec : splitList(tailOf(path)).items) {
      for (const NamedBinding& each : resolveRequireSpec(runtime, spec, exportsAt))
        result.push_back(each);
    }
    return result;
  }
  if (path.datum.isPair() && !isHeaded(path, "lib")) {
    const auto parts = elementsOf(path, "(only-in \"file.rkt\" name ...)", 2);
    if (isHeaded(path, "file") && parts[1].datum.is<String>()) return exportsAt(runtime, parts[1]);
    if (isHeaded(path, "submod") || isHeaded(path, "quote"))
      return runtime.service<Modules>().require(path).exports;
    throw unsupported(runtime, "the require form", path);
  }
  if (const Library* library = libraryAt(runtime, path)) return libraries.exportsOf(*library);
  throw unsupported(runtime, "the library", path, adviceOnMissingLibrary(runtime.show(path.datum)));
}

Bindings importsOf(Runtime& runtime, const Form& spec) {
  return resolveRequireSpec(runtime, spec, exportsAt);
}

Form require(MacroUse& use) {
  auto& modules = use.runtime.service<Modules>();
  Module& module = modules.moduleOf(use);
  const bool isWhileRunning = modules.current == nullptr;
  const Rebinding inModule(modules.current, &module);
  const auto parts = elementsOf(use.form, "(require library ...)");
  for (const Form& spec : std::span(parts).subspan(1)) {
    if (libraryAt(use.runtime, spec) == &use.runtime.service<Libraries>().prelude()) continue;
    for (const NamedBinding& import : importsOf(use.runtime, spec)) {
      if (bindForSyntax(use.runtime, *module.top, import)) continue;
      // A file's own definition wins, wherever it stands.
      const auto* own = dynamic_cast<Global*>(module.top->findHere(import.name));
      if (own != nullptr && own->owner == module.top && own->cell->declared && !own->cell->assigned)
        continue;
      module.top->bind(import.name, import.binding);
      module.imports.push_back(import);
    }
  }
  std::vector<Form> bodies;
  if (isWhileRunning) {
    for (Node* node : modules.takeRequirements(module)) bodies.push_back(use.embed(node));
  }
  return use.list({use.id("begin")}, bodies);
}

class Provider {
 public:
  Provider(Runtime& runtime, const Module& module)
      : runtime_(runtime),
        top_(*module.top),
        localNames_(runtime.service<ClassSystem>().localNames) {}

  /// The code that gives the exports with contracts their values.
  std::vector<Node*> guards;

  Bindings exportsOf(const Form& spec) {
    const Expander::Nesting nesting(runtime_.service<Evaluator>().expander, spec);
    if (!spec.datum.isPair()) return {exportOf(spec)};
    if (isHeaded(spec, "all-defined-out") || isHeaded(spec, "all-defined")) return definitions();
    if (isHeaded(spec, "prefix-out")) {
      const auto parts = elementsOf(spec, "(prefix-out prefix name)", 3, 3);
      return withPrefix(runtime_, parts[1], exportsOf(parts[2]));
    }
    const auto parts = elementsOf(spec, "(rename-out [name new-name] ...)");
    Bindings result;
    for (const Form& item : std::span(parts).subspan(1)) {
      const Bindings more = partOf(spec, item);
      if (isHeaded(spec, "except-out") && &item != &parts[1]) {
        for (const NamedBinding& each : more) result.erase(findIn(result, item.with(each.name)));
      } else {
        result.insert(result.end(), more.begin(), more.end());
      }
    }
    return result;
  }

 private:
  Bindings partOf(const Form& spec, const Form& item) {
    if (isHeaded(spec, "except-out") || isHeaded(spec, "combine-out")) return exportsOf(item);
    if (isHeaded(spec, "all-from-out") || isHeaded(spec, "all-from")) {
      // A part of `racket` is another name for all of it, which would hide the importer's own
      // names.
      const bool isPart = libraryAt(runtime_, item) == &runtime_.service<Libraries>().prelude() &&
                          !isNamed(item.datum, "racket") && !isNamed(item.datum, "racket/base");
      return isPart ? Bindings() : importsOf(runtime_, item);
    }
    if (isHeaded(spec, "for-syntax")) {
      Module beside;
      beside.top = forSyntaxNamespace(runtime_, &top_);
      return markedForSyntax(Provider(runtime_, beside).exportsOf(item));
    }
    if (isHeaded(spec, "struct-out")) return structure(item);
    if (isHeaded(spec, "contract-out")) return withContract(item);
    if (!isHeaded(spec, "rename-out"))
      throw unsupported(runtime_, "the provide form", spec, "List the names themselves.");
    const auto names = elementsOf(item, "[name new-name]", 2, 2);
    return {{nameAt(names[1]), exportOf(names[0]).binding}};
  }

  Bindings withContract(const Form& item) {
    const auto parts = elementsOf(item, "[name contract]", 2);
    ContractUse use(runtime_.service<Evaluator>().expander, item, &top_);
    if (parts.size() == 2)
      return {guarded(use, parts[0], parts[0], "%monitor", use.contract(parts[1]))};
    if (isHeaded(item, "rename") && parts.size() == 4)
      return {guarded(use, parts[1], parts[2], "%monitor", use.contract(parts[3]))};
    if (!isHeaded(item, "struct")) throw malformed(item, "[name contract]");
    const Form name = parts[1].datum.isPair() ? headOf(parts[1]) : parts[1];
    const Form fields = use.list({use.id("%field-contracts"), name, parts[2]});
    Bindings result;
    for (const NamedBinding& each : structure(name))
      result.push_back(
          guarded(use, name.with(each.name), name.with(each.name), "%monitor-struct", fields));
    return result;
  }

  /// Other modules get a variable of their own, which holds what `monitor` makes of the value.
  NamedBinding guarded(ContractUse& use, const Form& name, const Form& exported,
                       std::string_view monitor, const Form& contract) {
    const auto* original = dynamic_cast<Global*>(exportOf(name).binding);
    if (original == nullptr) throw syntaxError(name, "only a variable can have a contract");
    Symbol* variable = runtime_.makeSymbol(nameAt(exported)->name(), false);
    Cell* cell = top_.cellFor(variable);
    cell->value = Value::unspecified();
    cell->declared = cell->listed = true;
    cell->hidden = original->cell->hidden;
    const Form blame = use.blame("module", exported, {});
    const Form value = use.list({use.id(monitor), contract, name, blame});
    guards.push_back(use.expander.expand(
        use.quietly(use.list({use.id("set!"), use.datum(variable), value})), &top_));
    return {nameAt(exported), top_.findHere(variable)};
  }

  NamedBinding exportOf(const Form& identifier) const {
    Symbol* name = nameAt(identifier);
    const auto hidden = localNames_.find(name);
    if (hidden != localNames_.end() && top_.findHere(hidden->second) != nullptr)
      return {hidden->second, top_.findHere(hidden->second)};
    Binding* binding = runtime_.service<Evaluator>().expander.resolve(identifier.datum, &top_);
    if (binding != nullptr) return {name, binding};
    Error error(ErrorKind::Unbound, name->text() + " is provided, but not defined",
                identifier.span);
    throw std::move(error).because(Reason::UnboundVariable, name);
  }

  Bindings structure(const Form& name) const {
    const auto* global = dynamic_cast<Global*>(exportOf(name).binding);
    const auto& defined = runtime_.service<StructNames>().defined;
    const auto found = global != nullptr ? defined.find(global->cell) : defined.end();
    if (found == defined.end())
      throw syntaxError(name, nameAt(name)->text() + " is not the name of a structure");
    Bindings result;
    for (Symbol* each : found->second) result.push_back(exportOf(name.with(each)));
    return result;
  }

  Bindings definitions() const {
    std::vector<Symbol*> names;
    for (const Cell* cell : top_.cells) {
      if (cell->name->temporary) names.push_back(cell->name);
    }
    for (const std::string& name : top_.names()) names.push_back(runtime_.intern(name));
    Bindings result;
    for (Symbol* name : names) {
      Binding* binding = top_.findHere(name);
      const auto* global = dynamic_cast<Global*>(binding);
      const auto* macro = dynamic_cast<Macro*>(binding);
      if (global != nullptr ? global->owner == &top_ && global->cell->declared
                            : macro != nullptr && macro->home == &top_)
        result.push_back({name, binding});
    }
    return result;
  }

  Runtime& runtime_;
  Namespace& top_;
  const GcMap<const Object*, Symbol*>& localNames_;
};

Form provide(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(provide name ...)");
  auto& provisions = use.runtime.service<Modules>().moduleOf(use).provisions;
  provisions.insert(provisions.end(), parts.begin() + 1, parts.end());
  return use.list({use.id("begin")});
}

Form provideWithContracts(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(provide/contract [name contract] ...)");
  return use.list(
      {use.id("provide"), use.list({use.id("contract-out")}, std::span(parts).subspan(1))});
}

Form beginForTest(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(begin-for-test test ...)");
  use.runtime.service<Modules>().moduleOf(use).defersTests = true;
  return use.list({use.id("%deferring")}, std::span(parts).subspan(1));
}

Form submodule(MacroUse& use, bool isPiece) {
  const std::ptrdiff_t firstForm = isPiece ? 2 : 3;
  const auto parts = elementsOf(
      use.form, isPiece ? "(module+ name form ...)" : "(module name language form ...)", firstForm);
  auto& modules = use.runtime.service<Modules>();
  const Form language = isPiece ? parts[1].with(Value::boolean(false)) : parts[2];
  modules.declare({&modules.moduleOf(use),
                   nameAt(parts[1]),
                   language,
                   {parts.begin() + firstForm, parts.end()}},
                  parts[1], isPiece);
  return use.list({use.id("begin")});
}

Form wholeSubmodule(MacroUse& use) { return submodule(use, false); }

constexpr NativeMacro macros[] = {
    {"require", require},
    {"provide", provide},
    {"#%require", require},
    {"#%provide", provide},
    {"provide/contract", provideWithContracts},
    {"module", wholeSubmodule},
    {"module*", wholeSubmodule},
    {"module+", [](MacroUse& use) { return submodule(use, true); }},
};

constexpr NativeMacro testingMacros[] = {{"%extras:begin-for-test", beginForTest}};

}  // namespace

std::vector<Node*> resolveProvisions(Runtime& runtime, Module& module) {
  Provider provider(runtime, module);
  for (const Form& spec : module.provisions) {
    const Bindings more = provider.exportsOf(spec);
    module.exports.insert(module.exports.end(), more.begin(), more.end());
  }
  return std::move(provider.guards);
}

std::span<const NativeMacro> linkingForms() { return macros; }
std::span<const NativeMacro> testingForms() { return testingMacros; }

}  // namespace consbox::classes
