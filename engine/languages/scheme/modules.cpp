#include "languages/scheme/modules.hpp"

#include <algorithm>

#include "languages/scheme/definitions.hpp"
#include "languages/scheme/dialects.hpp"
#include "library/base/control/evaluation.hpp"
#include "library/modules/import_sets.hpp"
#include "runtime/text/words.hpp"
#include "runtime/values/hash_table.hpp"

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

/// The engine's own table costs no more code, as each kind of standard map does.
HashTable& makeTable(Heap& heap, const HashTable::Equivalence& same = HashTable::byIdentity) {
  return *heap.make<HashTable>(heap, same);
}

/// A key for a variable or a macro. Neither ever moves.
Value keyOf(const void* thing) {
  return Value::fixnum(static_cast<std::int64_t>(reinterpret_cast<std::uintptr_t>(thing)));
}

/// A required file, or all that runs at the program's top level.
struct Module final : Extension {
  static constexpr std::string_view description = "a module";

  Module(Heap& heap, Namespace* top)
      : top(top), definitions(makeTable(heap)), allowed(makeTable(heap)) {}

  std::string noun() const override { return "module"; }
  bool defines(Value name) const { return definitions.get(name).exists(); }

  Namespace* const top;
  const Source* source = nullptr;
  /// Null once it has run.
  Reader* reader = nullptr;
  /// Its keys are names.
  HashTable& definitions;
  /// Its keys are the variables and macros that it has imported, or been warned of.
  HashTable& allowed;
  /// Its uses of names that no file had defined by then.
  GcVector<Form> looseUses;
  GcVector<Form> provisions;
  Bindings imports;
  Bindings exports;
  /// The spec of the `#%require` that it is in the middle of, if any.
  Form requiring;
};

/// It is apart from Modules, whose making takes serials: a snapshot that made it would shift the
/// ids of all later nodes.
struct PrivateCells {
  explicit PrivateCells(Runtime& /*runtime*/) {}

  GcVector<Cell*> cells;
};

/// The modules of one interpreter, as a service of the Runtime.
class Modules {
 public:
  explicit Modules(Runtime& runtime)
      : main(runtime.heap.make<Module>(runtime.heap, runtime.service<Evaluator>().program)),
        privateCells(runtime.service<PrivateCells>().cells),
        runtime_(runtime),
        evaluator_(runtime.service<Evaluator>()),
        owners_(makeTable(runtime.heap)),
        strings_(makeTable(runtime.heap, HashTable::byContent)) {}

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
  /// The file that defines a variable or a macro; or null.
  const Module* ownerOf(const void* thing) const {
    const Value owner = owners_.get(keyOf(thing));
    return owner.exists() ? owner.as<Module>() : nullptr;
  }

  Module* const main;
  GcVector<Module*> required;
  /// For an ExportFinder, which has no other way to know.
  const Module* exporter = nullptr;
  GcVector<Cell*>& privateCells;

 private:
  bool belongsToLanguage(const Symbol& name) const;
  bool isTaken(Symbol* name) const;
  void internStrings(Value datum);
  void claim(const void* thing, const Module& module);
  void checkUse(Module& user, const Form& name);
  void finish(Module& module);
  void provide(Module& module, const Form& spec);
  void provideAs(Module& module, const Form& name, const Form& outerName);

  Runtime& runtime_;
  Evaluator& evaluator_;
  HashTable& owners_;
  HashTable& strings_;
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

void Modules::claim(const void* thing, const Module& module) {
  if (ownerOf(thing) == nullptr) owners_.set(keyOf(thing), &module);
}

bool Modules::belongsToLanguage(const Symbol& name) const {
  return hasWord(sicpNames, name.name()) ||
         hasWord(runtime_.service<Libraries>().get("scheme:r5rs").exports, name.name());
}

/// Whether some file has defined the name at the shared top level, or is going to.
bool Modules::isTaken(Symbol* name) const {
  Binding* binding = main->top->findHere(name);
  if (const Cell* cell = cellOf(binding); cell && (cell->declared || ownerOf(cell))) return true;
  const auto* macro = dynamic_cast<Macro*>(binding);
  return main->defines(name) ||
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
    main->definitions.set(name, name);
    const Cell* cell = cellOf(main->top->findHere(name));
    if (ownerOf(cell) == nullptr || ownerOf(cell) == main) continue;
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
  auto* module = runtime_.heap.make<Module>(
      runtime_.heap, gcNew<Namespace>(Namespace::Role::Program, shared.base));
  module->source = source;
  module->reader = gcNew<Reader>(runtime_, source);
  changesStrings_ = changesStrings_ || changesStrings(outline);
  for (Symbol* name : definedNames(runtime_, outline)) {
    if (module->defines(name)) continue;
    module->definitions.set(name, name);
    if (!belongsToLanguage(*name) && !isTaken(name)) {
      if (!shared.mayFetch(name)) shared.find(name);
      module->top->bind(name, gcNew<Global>(shared.cellFor(name), module->top));
    } else {
      if (!module->top->mayFetch(name)) module->top->find(name);
      privateCells.push_back(module->top->cellFor(name));
    }
    claim(module->top->cellFor(name), *module);
  }
  auto* placeholder = gcNew<SharedName>(*this);
  for (const Outline::Item& item : outline.items()) {
    if (item.kind != Outline::Item::Kind::Word) continue;
    Symbol* name = symbolFor(runtime_, item);
    if (!module->defines(name)) module->top->bind(name, placeholder);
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
void Modules::internStrings(Value datum) {
  std::vector<Value> pending = {datum};
  HashTable& seen = makeTable(runtime_.heap);
  const auto visit = [&](Value& part) {
    if (part.is<String>()) {
      if (!strings_.get(part).exists()) strings_.set(part, part);
      part = strings_.get(part);
    } else if ((part.isPair() || part.is<Vector>()) && !seen.get(part).exists()) {
      seen.set(part, part);
      pending.push_back(part);
    }
  };
  while (!pending.empty()) {
    const Value value = pending.back();
    pending.pop_back();
    if (value.isPair()) {
      visit(value.pair()->car);
      visit(value.pair()->cdr);
    } else if (auto* vector = value.to<Vector>()) {
      for (Value& item : vector->items()) visit(item);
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
    if (use.way != Use::Way::Definition || use.cell->hidden) continue;
    claim(use.cell, module);
    module.definitions.set(use.cell->name, use.cell->name);
  }
  for (const Use& use : uses) {
    const std::string_view name = use.cell->name->name();
    const Span span = runtime_.sources.narrow(use.span, name);
    // A name that is not in the text comes from a macro, which may use its own file's names.
    if (runtime_.sources.textOf(span).size() == name.size())
      checkUse(module, {use.cell->name, span});
  }
  if (&module == main) return thunk;
  for (Cell* cell : module.top->cells) {
    if (std::find(privateCells.begin(), privateCells.end(), cell) == privateCells.end())
      main->top->cells.push_back(cell);
  }
  module.top->cells.clear();
  return thunk;
}

void Modules::checkUse(Module& user, const Form& name) {
  const Cell* cell = cellOf(user.top->findHere(name.datum));
  if (cell == nullptr) return;
  if (main->defines(name.datum) && cellOf(main->top->findHere(name.datum)) == cell)
    claim(cell, *main);
  if (ownerOf(cell) != nullptr) {
    warnUnlessImported(user, cell, *cell->name, name.span);
  } else if (cell->value == Value::unassigned()) {
    user.looseUses.push_back(name);
  }
}

void Modules::warnUnlessImported(Module& user, const void* thing, const Symbol& name, Span span) {
  const Module* owner = ownerOf(thing);
  if (owner == &user || user.allowed.get(keyOf(thing)).exists()) return;
  user.allowed.set(keyOf(thing), &name);
  std::string message = name.text();
  message.append(" is defined in ").append(owner->source->name);
  runtime_.warn(message.append(", but is not provided to this file"), span,
                "Racket would refuse it. List it in that file's #%provide, and require that file.");
}

void Modules::provideAs(Module& module, const Form& name, const Form& outerName) {
  Binding* binding = module.top->find(nameAt(name));
  const Cell* cell = cellOf(binding);
  if (binding == nullptr || (cell != nullptr && cell->value == Value::unassigned()))
    return runtime_.warn(nameAt(name)->text() + " is provided, but not defined", name.span);
  module.exports.push_back({nameAt(outerName), binding});
}

void Modules::provide(Module& module, const Form& spec) {
  if (!spec.datum.isPair()) return provideAs(module, spec, spec);
  const auto parts = elementsOf(spec, "(#%provide name ...)");
  const auto operands = std::span(parts).subspan(1);
  const std::string_view kind = nameAt(parts[0])->name();
  if (kind.starts_with("all-defined")) {
    for (const auto& [name, unused] : module.definitions.entries())
      module.exports.push_back({symbolOf(name), module.top->findHere(name)});
    for (const Form& name : operands) module.exports.erase(findIn(module.exports, name));
  } else if (kind.starts_with("all-from")) {
    for (const NamedBinding& import : module.imports) module.exports.push_back(import);
  } else if (kind == "rename" && operands.size() == 2) {
    provideAs(module, operands[0], operands[1]);
  } else if (kind == "rename-out") {
    for (const Form& item : operands) {
      const auto names = elementsOf(item, "[name new-name]", 2, 2);
      provideAs(module, names[0], names[1]);
    }
  } else {
    runtime_.warn("Consbox does not have this provide form", spec.span,
                  "List the names themselves.");
  }
}

void Modules::finish(Module& module) {
  for (const auto& [name, unused] : module.definitions.entries()) {
    auto* macro = dynamic_cast<Macro*>(module.top->findHere(name));
    if (macro == nullptr) continue;
    claim(macro, module);
    if (ownerOf(cellOf(main->top->findHere(name))) == &module)
      main->top->bind(name, gcNew<SharedMacro>(*macro, *symbolOf(name)));
  }
  for (const Form& spec : module.provisions) provide(module, spec);
}

void Modules::import(Module& importer, const Module& from) {
  exporter = &from;
  const Bindings imports = resolveRequireSpec(
      runtime_, std::exchange(importer.requiring, {}),
      [](Runtime& runtime, const Form&) { return runtime.service<Modules>().exporter->exports; });
  for (const auto& [name, binding] : imports) {
    Cell* cell = cellOf(binding);
    importer.allowed.set(cell != nullptr ? keyOf(cell) : keyOf(binding), name);
    importer.imports.push_back({name, binding});
    Cell* earlier = cellOf(importer.top->findHere(name));
    if (cell != nullptr && earlier == cell) continue;
    // A file's own definition wins. Code that runs before it sees the import.
    const bool isOwn = importer.defines(name);
    if (isOwn && earlier == nullptr && cell != nullptr) earlier = importer.top->cellFor(name);
    if (cell != nullptr && earlier != nullptr && !earlier->assigned) earlier->value = cell->value;
    if (!isOwn) importer.top->bind(name, binding);
  }
  const auto checkLooseUses = [this](Module& module) {
    if (module.requiring.datum.exists()) return;
    GcVector<Form> uses;
    uses.swap(module.looseUses);
    for (const Form& use : uses) checkUse(module, use);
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

void addPrivateVariables(Runtime& runtime, std::vector<Entry>& entries) {
  for (const Cell* cell : runtime.service<PrivateCells>().cells) {
    if (!cell->assigned) continue;
    const std::string_view path = runtime.service<Modules>().ownerOf(cell)->source->name;
    std::string label = cell->name->text();
    label.append(" (").append(path.substr(path.rfind('/') + 1)).append(")");
    entries.push_back({label, cell->value});
  }
}

Form provide(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(#%provide name ...)");
  Module& module = use.runtime.service<Modules>().of(use.scope->top);
  for (const Form& spec : std::span(parts).subspan(1)) module.provisions.push_back(spec);
  return use.list({use.id("begin")});
}

Primitives modulePrimitives() { return primitives; }

}  // namespace consbox::scheme
