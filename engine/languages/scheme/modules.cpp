#include "languages/scheme/modules.hpp"

#include <algorithm>
#include <unordered_set>

#include "languages/scheme/definitions.hpp"
#include "languages/scheme/dialects.hpp"
#include "library/base/control/evaluation.hpp"
#include "library/modules/import_sets.hpp"
#include "runtime/text/words.hpp"

namespace consbox::scheme {
namespace {

using Use = Expander::GlobalUse;

/// What `#lang sicp` has besides R5RS.
constexpr std::string_view sicpNames =
    "nil true false inc dec identity error runtime random amb cons-stream stream-null? "
    "the-empty-stream";

Cell* cellOf(Binding* binding) {
  const auto* global = dynamic_cast<Global*>(binding);
  return global != nullptr ? global->cell : nullptr;
}

/// A required file, or all that runs at the program's top level.
struct Module final : Extension {
  static constexpr std::string_view description = "a module";

  explicit Module(Namespace* top) : top(top) {}

  std::string noun() const override { return "module"; }

  Namespace* const top;
  const Source* source = nullptr;
  /// Null once it has run.
  Reader* reader = nullptr;
  GcMap<const Symbol*, bool> defines;
  /// The variables and macros that it has imported, or been warned of.
  GcMap<const void*, bool> mayUse;
  /// Its first use of each variable that no file had defined by then.
  GcVector<Use> looseUses;
  GcVector<Form> provisions;
  Bindings exports;
  /// The spec of the `#%require` that it is in the middle of, if any.
  Form requiring;
};

/// The modules of one interpreter, as a service of the Runtime.
class Modules {
 public:
  explicit Modules(Runtime& runtime)
      : main(runtime.heap.make<Module>(runtime.service<Evaluator>().program)),
        runtime_(runtime),
        evaluator_(runtime.service<Evaluator>()) {}

  void openMain(const Source* source, const Outline& outline);
  Module* open(const Source* source, const Outline& outline);
  /// The next form as a thunk; no value at the end.
  Value next(Module& module);
  void import(Module& importer, const Module& exporter);
  /// The module whose text holds `span`.
  Module& at(Span span) const;
  Module& of(const Namespace* top) const;
  /// Binds `name` in a module that does not define it.
  void share(Namespace& top, Symbol* name);
  void warnUnlessImported(Module& user, const void* thing, const Symbol& name, Span span);
  const Source& sourceOf(const Cell* cell) const { return *owners_.at(cell)->source; }

  Module* const main;
  GcVector<Module*> required;
  /// For an ExportFinder, which has no other way to know.
  const Module* exporter = nullptr;
  GcVector<Cell*> privateCells;

 private:
  bool belongsToLanguage(const Symbol& name) const;
  bool isTaken(Symbol* name) const;
  void internStrings(Value& datum);
  void checkUse(Module& user, const Use& use);
  void finish(Module& module);
  Bindings provided(const Module& module, const Form& spec);

  Runtime& runtime_;
  Evaluator& evaluator_;
  /// The file that defines each variable or macro.
  GcMap<const void*, const Module*> owners_;
  GcMap<const Symbol*, Value> strings_;
  bool internsStrings_ = false;
  bool changesStrings_ = false;
  bool mayRequire_ = false;
};

class SharedName final : public Deferred {
 public:
  explicit SharedName(Modules& modules) : modules_(modules) {}

  void load(Namespace& top, Symbol* name) override { modules_.share(top, name); }

 private:
  Modules& modules_;
};

/// How the top level sees a macro that a required file defines.
class SharedMacro final : public Macro {
 public:
  SharedMacro(Macro& macro, const Symbol& name) : Macro(macro.home), macro_(macro), name_(name) {}

  Form transform(MacroUse& use) override {
    auto& modules = use.runtime.service<Modules>();
    modules.warnUnlessImported(modules.of(use.scope->top), &macro_, name_, use.form.span);
    return macro_.transform(use);
  }

 private:
  Macro& macro_;
  const Symbol& name_;
};

bool Modules::belongsToLanguage(const Symbol& name) const {
  return hasWord(sicpNames, name.name()) ||
         hasWord(runtime_.service<Libraries>().get("scheme:r5rs").exports, name.name());
}

/// Whether some file has defined the name at the shared top level, or is going to.
bool Modules::isTaken(Symbol* name) const {
  Binding* binding = main->top->findHere(name);
  if (const Cell* cell = cellOf(binding); cell && (cell->declared || owners_.contains(cell)))
    return true;
  const auto* macro = dynamic_cast<Macro*>(binding);
  return main->defines.contains(name) ||
         (macro != nullptr && macro->home->top->role == Namespace::Role::Program);
}

void Modules::openMain(const Source* source, const Outline& outline) {
  main->source = source;
  main->reader = gcNew<Reader>(runtime_, source);
  main->requiring = {};
  internsStrings_ = internsStrings_ || isForDrRacket(outline);
  changesStrings_ = changesStrings_ || changesStrings(outline);
  mayRequire_ = mayRequire_ || outline.countKinds("(#%require (require") > 0;
  if (!mayRequire_) return;
  for (Symbol* name : definedNames(runtime_, outline)) {
    main->defines[name] = true;
    const Cell* cell = cellOf(main->top->findHere(name));
    if (!owners_.contains(cell) || owners_[cell] == main) continue;
    // A required file keeps its variable. Until the new definition has run, both have its value.
    main->top->bind(name, nullptr);
    main->top->cellFor(name)->value = cell->value;
  }
}

Module* Modules::open(const Source* source, const Outline& outline) {
  // Several paths may lead to one file.
  for (Module* module : required) {
    if (module->source->text == source->text) return module;
  }
  Namespace& shared = *main->top;
  auto* module =
      runtime_.heap.make<Module>(gcNew<Namespace>(Namespace::Role::Program, shared.base));
  module->source = source;
  module->reader = gcNew<Reader>(runtime_, source);
  changesStrings_ = changesStrings_ || changesStrings(outline);
  for (Symbol* name : definedNames(runtime_, outline)) {
    if (!module->defines.try_emplace(name, true).second) continue;
    if (!belongsToLanguage(*name) && !isTaken(name)) {
      if (!shared.mayFetch(name)) shared.find(name);
      module->top->bind(name, gcNew<Global>(shared.cellFor(name), module->top));
    } else {
      if (!module->top->mayFetch(name)) module->top->find(name);
      privateCells.push_back(module->top->cellFor(name));
    }
    owners_[module->top->cellFor(name)] = module;
  }
  auto* placeholder = gcNew<SharedName>(*this);
  for (const Outline::Item& item : outline.items()) {
    if (item.kind != Outline::Item::Kind::Word) continue;
    Symbol* name = symbolFor(runtime_, item);
    if (!module->defines.contains(name)) module->top->bind(name, placeholder);
  }
  bindRacketsForms(runtime_, *module->top, outline);
  return required.emplace_back(module);
}

void Modules::share(Namespace& top, Symbol* name) {
  Namespace& shared = *main->top;
  const bool isLanguages = belongsToLanguage(*name);
  if (isLanguages && isTaken(name)) {
    top.find(name);
    return;
  }
  Binding* binding = shared.find(name);
  Cell* cell = binding == nullptr ? shared.cellFor(name) : cellOf(binding);
  if (cell == nullptr) {
    top.bind(name, binding);
  } else if (isLanguages) {
    top.cellFor(name)->value = cell->value;
  } else {
    // As its owner, the module can also define it, which a macro of the program's may do.
    top.bind(name, gcNew<Global>(cell, &top));
  }
}

/// Racket's reader makes one object of equal strings.
void Modules::internStrings(Value& datum) {
  std::vector<Value*> pending = {&datum};
  std::unordered_set<const Value*> seen;
  while (!pending.empty()) {
    Value& value = *pending.back();
    pending.pop_back();
    if (!seen.insert(&value).second) continue;
    if (value.isPair()) {
      pending.insert(pending.end(), {&value.pair()->car, &value.pair()->cdr});
    } else if (auto* vector = value.to<Vector>()) {
      for (Value& item : vector->items()) pending.push_back(&item);
    } else if (const auto* text = value.to<String>()) {
      value = strings_.try_emplace(runtime_.intern(text->text()), value).first->second;
    }
  }
}

Value Modules::next(Module& module) {
  // A file that requires itself, through others, is already running.
  if (module.reader == nullptr || module.requiring.datum.exists()) return {};
  auto form = module.reader->next();
  if (!form) {
    module.reader = nullptr;
    if (&module != main) finish(module);
    return {};
  }
  if (internsStrings_ && !changesStrings_) internStrings(form->datum);
  std::vector<Use> uses;
  struct Restore {
    std::vector<Use>*& slot;
    ~Restore() { slot = nullptr; }
  } const restore{evaluator_.expander.globalUses};
  restore.slot = mayRequire_ ? &uses : nullptr;
  const Value thunk = evaluator_.compile(*form, module.top);
  for (const Use& use : uses) {
    if (use.way == Use::Way::Definition) owners_.try_emplace(use.cell, &module);
  }
  for (const Use& use : uses) checkUse(module, use);
  if (&module == main) return thunk;
  for (Cell* cell : std::exchange(module.top->cells, {})) {
    if (std::find(privateCells.begin(), privateCells.end(), cell) == privateCells.end())
      main->top->cells.push_back(cell);
  }
  return thunk;
}

void Modules::checkUse(Module& user, const Use& use) {
  Symbol& name = *use.cell->name;
  const Span span = runtime_.sources.narrow(use.span, name.name());
  // A macro may use the private names of its own file.
  if (runtime_.sources.textOf(span).size() != name.name().size()) return;
  if (main->defines.contains(&name) && cellOf(main->top->findHere(&name)) == use.cell)
    owners_.try_emplace(use.cell, main);
  if (owners_.contains(use.cell)) return warnUnlessImported(user, use.cell, name, span);
  if (use.cell->value == Value::unassigned() &&
      std::none_of(user.looseUses.begin(), user.looseUses.end(),
                   [&use](const Use& earlier) { return earlier.cell == use.cell; }))
    user.looseUses.push_back({use.cell, span, use.way});
}

void Modules::warnUnlessImported(Module& user, const void* thing, const Symbol& name, Span span) {
  const Module* owner = owners_.at(thing);
  if (owner == &user || !user.mayUse.try_emplace(thing, true).second) return;
  const std::string file(owner->source->name);
  runtime_.warn(name.text() + " is defined in " + file + ", but is not provided to this file", span,
                "Racket would refuse it. That file needs (#%provide " + name.text() +
                    "), and this one must require it.");
}

Bindings Modules::provided(const Module& module, const Form& spec) {
  const Expander::Nesting nesting(evaluator_.expander, spec);
  Bindings result;
  if (isIdentifier(spec.datum)) {
    Symbol* name = nameAt(spec);
    Binding* binding = module.top->find(name);
    const Cell* cell = cellOf(binding);
    if (binding != nullptr && (cell == nullptr || cell->value != Value::unassigned()))
      return {{name, binding}};
    runtime_.warn(name->text() + " is provided, but not defined", spec.span);
    return result;
  }
  const auto parts = elementsOf(spec, "(#%provide name ...)", 1);
  auto operands = std::span(parts).subspan(1);
  const std::string_view kind = nameAt(parts[0])->name();
  const auto add = [&result](const Bindings& more) {
    result.insert(result.end(), more.begin(), more.end());
  };
  const auto addRenamed = [&](const Form& inner, const Form& outer) {
    for (const NamedBinding& each : provided(module, inner)) add({{nameAt(outer), each.binding}});
  };
  const bool hasPrefix = kind.starts_with("prefix-") && !operands.empty();
  if (hasPrefix) operands = operands.subspan(1);
  if (hasWord("all-defined all-defined-out all-defined-except prefix-all-defined "
              "prefix-all-defined-except",
              kind)) {
    for (const std::string& text : module.top->names()) {
      Symbol* name = runtime_.intern(text);
      Binding* binding = module.top->findHere(name);
      const auto owner = owners_.find(cellOf(binding));
      if (module.defines.contains(name) || (owner != owners_.end() && owner->second == &module))
        add({{name, binding}});
    }
    for (const Form& name : operands) result.erase(findIn(result, name));
  } else if (hasWord("all-from all-from-out all-from-except", kind)) {
    for (const std::string& text : module.top->names()) {
      Symbol* name = runtime_.intern(text);
      Binding* binding = module.top->findHere(name);
      if (module.mayUse.contains(binding) || module.mayUse.contains(cellOf(binding)))
        add({{name, binding}});
    }
  } else if (kind == "rename" && operands.size() == 2) {
    addRenamed(operands[0], operands[1]);
  } else if (kind == "rename-out") {
    for (const Form& item : operands) {
      const auto names = elementsOf(item, "[name new-name]", 2, 2);
      addRenamed(names[0], names[1]);
    }
  } else if (kind == "except-out" && !operands.empty()) {
    add(provided(module, operands[0]));
    for (const Form& name : operands.subspan(1)) result.erase(findIn(result, name));
  } else if (hasWord("protect protect-out combine-out prefix-out", kind)) {
    for (const Form& item : operands) add(provided(module, item));
  } else {
    runtime_.warn("Consbox does not have the provide form " + std::string(kind), spec.span,
                  "List the names themselves.");
  }
  return hasPrefix ? withPrefix(runtime_, parts[1], std::move(result)) : result;
}

void Modules::finish(Module& module) {
  for (const auto& [name, isDefined] : module.defines) {
    Symbol* symbol = runtime_.intern(name->name());
    auto* macro = dynamic_cast<Macro*>(module.top->findHere(symbol));
    if (macro == nullptr) continue;
    owners_.try_emplace(macro, &module);
    const auto owner = owners_.find(cellOf(main->top->findHere(symbol)));
    if (owner != owners_.end() && owner->second == &module)
      main->top->bind(symbol, gcNew<SharedMacro>(*macro, *symbol));
  }
  for (const Form& spec : module.provisions) {
    const Bindings more = provided(module, spec);
    module.exports.insert(module.exports.end(), more.begin(), more.end());
  }
}

void Modules::import(Module& importer, const Module& from) {
  exporter = &from;
  const Bindings imports = resolveRequireSpec(
      runtime_, std::exchange(importer.requiring, {}),
      [](Runtime& runtime, const Form&) { return runtime.service<Modules>().exporter->exports; });
  for (const auto& [name, binding] : imports) {
    Cell* cell = cellOf(binding);
    importer.mayUse[cell != nullptr ? static_cast<const void*>(cell) : binding] = true;
    Cell* earlier = cellOf(importer.top->findHere(name));
    if (cell != nullptr && earlier == cell) continue;
    // A file's own definition wins. Code that runs before it sees the import.
    const bool isOwn = importer.defines.contains(name);
    if (isOwn && earlier == nullptr && cell != nullptr) earlier = importer.top->cellFor(name);
    if (cell != nullptr && earlier != nullptr && !earlier->assigned) earlier->value = cell->value;
    if (!isOwn) importer.top->bind(name, binding);
  }
  const auto checkLooseUses = [this](Module& module) {
    if (module.requiring.datum.exists()) return;
    for (const Use& use : std::exchange(module.looseUses, {})) checkUse(module, use);
  };
  checkLooseUses(*main);
  for (Module* module : required) checkLooseUses(*module);
}

Module& Modules::at(Span span) const {
  const Source* source = runtime_.sources.find(span);
  for (Module* module : required) {
    if (module->source == source) return *module;
  }
  return *main;
}

Module& Modules::of(const Namespace* top) const {
  for (Module* module : required) {
    if (module->top == top) return *module;
  }
  return *main;
}

class MainProgram final : public Program {
 public:
  explicit MainProgram(Modules& modules) : modules_(modules) {}

  Value next() override {
    // An error that was caught may have left a `#%require` unfinished.
    modules_.main->requiring = {};
    return modules_.next(*modules_.main);
  }

 private:
  Modules& modules_;
};

/// (%open-module source spec) gives #f for a file without a `#lang` line, which is no module.
Value openModule(Call& call) {
  const Source* source = call.as<OpenFile>(0)->source;
  const Outline outline(source->text);
  if (outline.langLine().empty()) return Value::boolean(false);
  auto& modules = call.runtime.service<Modules>();
  modules.at(call.vm.place()).requiring = formOf(call[1], call.vm.place());
  return modules.open(source, outline);
}

Value nextOfModule(Call& call) {
  const Value thunk = call.runtime.service<Modules>().next(*call.as<Module>(0));
  return thunk.exists() ? thunk : Value::boolean(false);
}

Value importModule(Call& call) {
  auto& modules = call.runtime.service<Modules>();
  Module& importer = modules.at(call.vm.place());
  // A continuation can come back to a `#%require` that has finished.
  if (importer.requiring.datum.exists()) modules.import(importer, *call.as<Module>(0));
  return Value::unspecified();
}

constexpr Primitive primitives[] = {{"%open-module", 2, 2, openModule},
                                    {"%next-of-module", 1, 1, nextOfModule},
                                    {"%import-module", 1, 1, importModule}};

}  // namespace

Program* openMain(Runtime& runtime, const Source* source, const Outline& outline) {
  auto& modules = runtime.service<Modules>();
  modules.openMain(source, outline);
  return gcNew<MainProgram>(modules);
}

std::vector<Entry> privateVariables(Runtime& runtime) {
  const auto& modules = runtime.service<Modules>();
  std::vector<Entry> entries;
  for (const Cell* cell : modules.privateCells) {
    if (!cell->assigned) continue;
    const std::string file(modules.sourceOf(cell).name);
    entries.push_back(
        {cell->name->text() + " (" + file.substr(file.rfind('/') + 1) + ")", cell->value});
  }
  return entries;
}

Form provide(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(#%provide name ...)");
  auto& provisions = use.runtime.service<Modules>().of(use.scope->top).provisions;
  provisions.insert(provisions.end(), parts.begin() + 1, parts.end());
  return use.list({use.id("begin")});
}

Primitives modulePrimitives() { return primitives; }

}  // namespace consbox::scheme
