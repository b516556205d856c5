#include "languages/racket/modules.hpp"

#include <algorithm>
#include <unordered_set>

#include "languages/racket/dialects.hpp"
#include "languages/racket/keyword_calls.hpp"
#include "library/modules/files.hpp"
#include "library/modules/import_sets.hpp"
#include "runtime/test_host.hpp"
#include "runtime/text/spelling.hpp"
#include "runtime/text/words.hpp"

namespace consbox::classes {
namespace {

using Use = Expander::GlobalUse;

struct ModuleText {
  /// It has no datum if the file names no language.
  Form language;
  std::vector<Form> forms;
};

/// A file names its language in a `#lang` line, in the `#reader` line that DrRacket writes, or by
/// being a single `(module name language form ...)`.
ModuleText readModule(Runtime& runtime, const Source* source) {
  refuseEditorFormat(*source);
  const Outline opening(source->text, 1);
  if (const std::string_view line = opening.langLine(); !line.empty()) {
    const std::size_t start = line.data() - source->text.data();
    const std::string name = opening.language();
    const Form language{runtime.intern(name.empty() ? "racket" : name),
                        source->span(start, start + line.size())};
    // Another language's text may not be readable at all.
    libraryOfLanguage(runtime, language);
    return {language, readAll(runtime, source)};
  }
  std::vector<Form> forms = readAll(runtime, source);
  if (forms.size() > 1 && isNamed(forms[0].datum, "#reader"))
    return {forms[1], {forms.begin() + 2, forms.end()}};
  if (forms.size() != 1 || !isHeaded(forms[0], "module")) return {{}, forms};
  forms = elementsOf(forms[0], "(module name language form ...)", 3);
  return {forms[2], {forms.begin() + 3, forms.end()}};
}

bool isText(const Form& form, std::string_view text) {
  return form.datum.is<String>() && form.datum.as<String>()->text() == text;
}

bool isUnbound(const Cell& cell) { return !cell.declared && cell.value == Value::unassigned(); }

bool isImported(const Module& module, const Cell* cell) {
  return std::any_of(module.imports.begin(), module.imports.end(),
                     [cell](const NamedBinding& import) {
                       return import.binding->type == Binding::Type::Global &&
                              static_cast<Global*>(import.binding)->cell == cell;
                     });
}

void checkUses(const Runtime& runtime, const Module& module, const std::vector<Use>& uses) {
  std::unordered_map<const Cell*, Span> definitions;
  for (const Use& use : uses) {
    if (use.way != Use::Way::Definition || module.isLenient) continue;
    const auto [first, isFirst] = definitions.try_emplace(use.cell, use.span);
    if (isFirst) continue;
    const auto place = runtime.sources.locate(first->second);
    throw Error(
        ErrorKind::Syntax, use.cell->name->text() + " is already defined", use.span,
        (place ? "Its first definition is on line " + std::to_string(place->line) + ". " : "") +
            "To give it a new value, use set!.");
  }
  const Use* unbound = nullptr;
  for (const Use& use : uses) {
    if (isUnbound(*use.cell) && !module.isLenient) {
      if (unbound == nullptr || use.span.start < unbound->span.start) unbound = &use;
    } else if (use.way == Use::Way::Assignment &&
               ((!use.cell->declared && !module.isLenient) || isImported(module, use.cell))) {
      throw Error(ErrorKind::Syntax, use.cell->name->text() + " cannot be assigned here", use.span,
                  "Only the file that defines a variable may set! it.");
    }
  }
  if (unbound == nullptr) return;
  const Symbol* name = unbound->cell->name;
  throw unboundError(*name, runtime.sources.narrow(unbound->span, name->name()));
}

}  // namespace

Value Modules::libraryValue(std::string_view name) const {
  return runtime_.service<Evaluator>().libraryValue(name, library);
}

Namespace* Modules::makeTopLevel() const {
  auto* top = gcNew<Namespace>(Namespace::Role::Program, library);
  top->withheld = top_->withheld;
  return top;
}

Module* Modules::add(std::string_view path, Namespace* top) {
  auto* module = gcNew<Module>();
  module->path = path;
  module->top = top;
  return modules_.emplace_back(module);
}

void Modules::open(const Source* source, SourceRole role, Namespace* top) {
  std::erase_if(modules_, [](const Module* module) { return module->state != Module::State::Run; });
  for (Submodule* each : declared_) {
    if (each->module != nullptr && each->module->state != Module::State::Run)
      each->module = nullptr;
  }
  pieces_.clear();
  nextPiece_ = 0;
  pendingTests_ = nullptr;
  top_ = top;
  const bool loads = role != SourceRole::Entry && isLoader(*source);
  if (loads) {
    topIsLenient_ = true;
    addLenientNames(*top);
  }
  entry_ = role == SourceRole::Entry || loads ? gcNew<Reader>(runtime_, source) : nullptr;
  if (entry_ != nullptr) return;
  Module& module = *add(source->name, top);
  expandFile(module, source);
  topIsLenient_ = module.isLenient;
  schedule(module);
  const auto* host = dynamic_cast<const TestHost*>(&runtime_.host);
  const Submodules chosen = host != nullptr ? host->submodules : Submodules::MainAndTest;
  const auto own = [&](std::string_view name) {
    Submodule* found = findSubmodule(module, runtime_.intern(name));
    return found != nullptr && found->parent == &module ? found : nullptr;
  };
  submodules_.clear();
  if (chosen != Submodules::Test) runSubmodule(own("main"));
  if (chosen != Submodules::Main && role == SourceRole::File) pendingTests_ = own("test");
}

void Modules::runSubmodule(Submodule* submodule) {
  if (submodule == nullptr) return;
  Module& module = expanded(*submodule);
  submodules_.push_back(&module);
  schedule(module);
}

bool Modules::isSubmodule(const Module* module) const {
  return std::find(submodules_.begin(), submodules_.end(), module) != submodules_.end();
}

Value Modules::next() {
  auto& evaluator = runtime_.service<Evaluator>();
  while (true) {
    while (nextPiece_ < pieces_.size()) {
      const auto [module, node] = std::exchange(pieces_[nextPiece_++], {});
      if (node != nullptr) return evaluator.compile(*node, module->top);
      module->state = Module::State::Run;
      if (module->path.empty() && module->imports.empty() && !isSubmodule(module))
        std::erase(modules_, module);
    }
    pieces_.clear();
    nextPiece_ = 0;
    if (pendingTests_ != nullptr) {
      runSubmodule(std::exchange(pendingTests_, nullptr));
      continue;
    }
    const auto form = entry_ != nullptr ? entry_->next() : std::nullopt;
    if (!form) return {};
    Module& module = *add({}, top_);
    module.isLenient = topIsLenient_;
    expand(module, {&*form, 1}, SourceRole::Entry);
    schedule(module);
  }
}

void Modules::expandFile(Module& module, const Source* source) {
  const auto [language, forms] = readModule(runtime_, source);
  if (language.datum.exists()) return expandIn(language, module, forms);
  if (isInEoplWithoutSaying(Outline(source->text)))
    return expandIn({runtime_.intern("eopl"), {}}, module, forms);
  module.isLenient = true;
  addLenientNames(*module.top);
  expand(module, forms, SourceRole::File);
}

/// A language's library may export `#%module-begin`, a macro that is given the module's body.
void Modules::expandIn(const Form& language, Module& module, std::span<const Form> forms) {
  // A language without a place is one that the file does not name.
  module.isLenient = isNamed(language.datum, "mzscheme") || !language.span;
  std::vector<Form> body(forms.begin(), forms.end());
  if (const Library* extra = libraryOfLanguage(runtime_, language)) {
    module.printsResults = extra->name() != "eopl";
    for (const auto& [name, binding] : runtime_.service<Libraries>().exportsOf(*extra)) {
      module.top->bind(name, binding);
      if (name->name() != "#%module-begin") continue;
      body.insert(body.begin(), language.with(name));
      body = {makeList(runtime_.heap, language, body)};
    }
  }
  expand(module, body, SourceRole::File);
}

void Modules::addLenientNames(Namespace& top) const {
  auto& libraries = runtime_.service<Libraries>();
  for (const std::string_view path : splitWords(librariesWithoutLanguage)) {
    const Library* extra = libraries.find(path);
    if (extra == nullptr) continue;
    for (const auto& [name, binding] : libraries.exportsOf(*extra)) {
      if (top.findHere(name) == nullptr) top.bind(name, binding);
    }
  }
}

/// An entry may redefine names and mention ones that come later, and its value is echoed.
void Modules::expand(Module& module, std::span<const Form> forms, SourceRole role) {
  auto& evaluator = runtime_.service<Evaluator>();
  std::vector<Use> uses;
  const Rebinding inModule(current, &module);
  const Rebinding listening(evaluator.expander.globalUses, &uses);
  std::vector<Node*> nodes = evaluator.expander.expandDefinitions(forms, module.top);
  if (role == SourceRole::File) checkUses(runtime_, module, uses);
  for (Node* node : resolveProvisions(runtime_, module)) nodes.push_back(node);
  for (Node* node : nodes) {
    guardKeywordCalls(runtime_, *node, libraryValue("%taking-keywords"));
    if (role == SourceRole::File && module.printsResults && node->type != Node::Type::Assign) {
      const Form place{{}, node->span};
      node = makeCall(place, makeConstant(place, libraryValue("%print-results")), {&node, 1});
    }
    module.body.push_back(node);
  }
  if (module.defersTests) {
    Node* file = makeConstant({}, runtime_.heap.string(std::string_view(module.path)));
    auto& libraries = runtime_.service<Libraries>();
    const Value run = evaluator.libraryValue("%run-deferred-tests",
                                             libraries.namespaceOf(libraries.get("rackunit")));
    module.body.push_back(makeCall({}, makeConstant({}, run), {&file, 1}));
  }
  module.state = Module::State::Expanded;
}

void Modules::schedule(Module& module) {
  if (module.state != Module::State::Expanded) return;
  module.state = Module::State::Waiting;
  for (Module* requirement : module.requirements) schedule(*requirement);
  for (Node* node : std::exchange(module.body, {})) pieces_.push_back({&module, node});
  pieces_.push_back({&module, nullptr});
}

std::vector<Node*> Modules::takeRequirements(const Module& module) {
  const std::size_t start = pieces_.size();
  for (Module* requirement : module.requirements) schedule(*requirement);
  std::vector<Node*> nodes;
  for (const auto& [owner, node] : std::span(pieces_).subspan(start)) {
    if (node != nullptr) nodes.push_back(node);
    owner->state = Module::State::Run;
  }
  pieces_.resize(start);
  return nodes;
}

const Module& Modules::require(const Form& path) {
  // Each level of modules takes much more of the C++ stack than one of forms does.
  constexpr std::size_t levelsPerModule = 8;
  const Expander::Nesting nesting(runtime_.service<Evaluator>().expander, path, levelsPerModule);
  Module& module = moduleAt(path);
  if (module.state == Module::State::Expanding) {
    throw syntaxError(path, "this module requires itself, directly or through other modules",
                      "Move what they share into a module that requires neither.");
  }
  current->requirements.push_back(&module);
  return module;
}

Module& Modules::moduleAt(const Form& path) {
  if (path.datum.is<String>()) return fileAt(path);
  const bool isQuoted = isHeaded(path, "quote");
  const auto parts = elementsOf(path, "\"file.rkt\", 'name or (submod \".\" name ...)", 2,
                                isQuoted ? 2 : SIZE_MAX);
  Module* module = current;
  for (const Form& step : std::span(parts).subspan(1)) {
    if (isText(step, "..")) {
      module = module->parent;
      if (module == nullptr) throw syntaxError(step, "there is no module around this one");
    } else if (!isQuoted && &step == &parts[1]) {
      const Expander::Nesting nesting(runtime_.service<Evaluator>().expander, step);
      if (!isText(step, ".")) module = &moduleAt(step);
    } else {
      Submodule* found = findSubmodule(*module, nameAt(step));
      while (found == nullptr && isQuoted && (module = module->parent) != nullptr)
        found = findSubmodule(*module, nameAt(step));
      if (found == nullptr) {
        throw syntaxError(step, "require: there is no module called " + nameAt(step)->text(),
                          "A (module ...) form must come before the require of its name.");
      }
      module = &expanded(*found);
    }
  }
  return *module;
}

/// A file and the entries after it have one top level, and so share their submodules.
Submodule* Modules::findSubmodule(const Module& parent, const Symbol* name) const {
  Submodule* latest = nullptr;
  for (Submodule* each : declared_) {
    if (each->name == name && each->parent->top == parent.top) latest = each;
  }
  return latest;
}

void Modules::declare(const Submodule& submodule, const Form& form, bool isPiece) {
  Submodule* earlier = findSubmodule(*submodule.parent, submodule.name);
  if (earlier == nullptr || earlier->parent != submodule.parent) {
    declared_.push_back(gcNew<Submodule>(submodule));
  } else if (isPiece && !earlier->language.datum.isTrue()) {
    for (const Form& each : submodule.forms) earlier->forms.push_back(each);
  } else {
    throw syntaxError(form, "there is a submodule called " + submodule.name->text() + " already");
  }
}

Symbol* Modules::submoduleAt(std::size_t site) const {
  Symbol* name = nullptr;
  for (const Submodule* each : declared_) {
    for (const Form& form : each->forms) {
      if (form.span.start <= site && site < form.span.end) name = each->name;
    }
  }
  return name;
}

Module& Modules::expanded(Submodule& submodule) {
  if (submodule.module != nullptr) return *submodule.module;
  Module& parent = *submodule.parent;
  const bool hasLanguage = submodule.language.datum.isTrue();
  const bool seesParent = !hasLanguage || hasWord("main test", submodule.name->name());
  Module& module = *add(
      {}, seesParent ? gcNew<Namespace>(Namespace::Role::Program, parent.top) : makeTopLevel());
  module.parent = &parent;
  submodule.module = &module;
  if (hasLanguage) {
    expandIn(submodule.language, module, submodule.forms);
  } else {
    if (parent.state == Module::State::Expanding)
      throw syntaxError(submodule.language,
                        "a file cannot require a submodule that sees all of it");
    module.requirements.push_back(&parent);
    module.isLenient = parent.isLenient;
    expand(module, submodule.forms, SourceRole::File);
  }
  return module;
}

Module& Modules::fileAt(const Form& path) {
  const std::string file = pathBeside(runtime_, path.span, path.datum.as<String>()->text());
  for (Module* module : modules_) {
    if (std::string_view(module->path) != file || file.empty()) continue;
    if (module->state != Module::State::Expanding) return *module;
    throw syntaxError(path,
                      "the file " + file + " requires itself, directly or through other files",
                      "Move what they share into a file that requires neither.");
  }
  const Source* source = openSource(runtime_, {file});
  if (source == nullptr)
    throw Error(ErrorKind::File, "require: cannot find the file " + file, path.span);
  Module& module = *add(file, makeTopLevel());
  expandFile(module, source);
  return module;
}

Module& Modules::moduleOf(const MacroUse& use) const {
  if (current != nullptr && use.scope == current->top) return *current;
  if (current == nullptr && use.scope->isTopLevel() && top_ != nullptr) {
    auto* module = gcNew<Module>();
    module->top = use.scope->top;
    module->state = Module::State::Run;
    return *module;
  }
  throw syntaxError(use.form,
                    symbolOf(car(use.form.datum))->text() + " belongs at the top level of a file");
}

std::vector<Entry> Modules::variables(const Namespace& top) const {
  std::vector<Entry> entries;
  std::unordered_set<const Cell*> seen;
  const auto list = [&](const Symbol* name, const Cell* cell) {
    if (cell->assigned && !cell->hidden && seen.insert(cell).second)
      entries.push_back({name->text(), cell->value});
  };
  for (const Module* module : modules_) {
    if (module->top != &top && !isSubmodule(module)) continue;
    for (const auto& [name, binding] : module->imports) {
      if (const auto* global = dynamic_cast<Global*>(binding);
          global != nullptr && global->owner != &top && module->top->findHere(name) == binding)
        list(name, global->cell);
    }
  }
  for (const Cell* cell : top.cells) list(cell->name, cell);
  for (const Module* submodule : submodules_) {
    for (const Cell* cell : submodule->top->cells) list(cell->name, cell);
  }
  return entries;
}

}  // namespace consbox::classes
