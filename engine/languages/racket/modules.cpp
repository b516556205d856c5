#include "languages/racket/modules.hpp"

#include <algorithm>
#include <unordered_set>

#include "languages/racket/dialects.hpp"
#include "languages/racket/keyword_calls.hpp"
#include "library/modules/files.hpp"
#include "library/modules/import_sets.hpp"
#include "runtime/test_host.hpp"
#include "runtime/text/spelling.hpp"

namespace consbox::classes {
namespace {

using Use = Expander::GlobalUse;

/// A file's forms. One that is a single `(module name language form ...)` has those inside it.
std::vector<Form> readModule(Runtime& runtime, const Source* source) {
  refuseEditorFormat(*source);
  const Outline opening(source->text, 1);
  const std::string_view line = opening.langLine();
  if (!line.empty()) {
    const std::size_t start = line.data() - source->text.data();
    checkLanguage(opening.language(), source->span(start, start + line.size()));
  }
  std::vector<Form> forms = readAll(runtime, source);
  if (forms.size() != 1 || !isHeaded(forms[0], "module") || !line.empty()) return forms;
  forms = elementsOf(forms[0], "(module name language form ...)", 3);
  checkLanguage(runtime.show(forms[2].datum, 80, Style::Write), forms[2].span);
  return {forms.begin() + 3, forms.end()};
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
    if (use.way != Use::Way::Definition) continue;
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
    if (isUnbound(*use.cell)) {
      if (unbound == nullptr || use.span.start < unbound->span.start) unbound = &use;
    } else if (use.way == Use::Way::Assignment &&
               (!use.cell->declared || isImported(module, use.cell))) {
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
  pieces_.clear();
  nextPiece_ = 0;
  pendingTests_.clear();
  top_ = top;
  entry_ =
      role == SourceRole::Entry || isLoader(*source) ? gcNew<Reader>(runtime_, source) : nullptr;
  if (entry_ != nullptr) return;
  Module& module = *add(source->name, top);
  expandFile(module, source);
  const auto* host = dynamic_cast<const TestHost*>(&runtime_.host);
  const Submodules chosen = host != nullptr ? host->submodules : Submodules::MainAndTest;
  submodules_.clear();
  if (chosen != Submodules::Test) expandSubmodule(module.mainForms);
  if (chosen != Submodules::Main && role == SourceRole::File) pendingTests_ = module.testForms;
}

void Modules::expandSubmodule(std::span<const Form> forms) {
  if (forms.empty()) return;
  Module& submodule = *add({}, gcNew<Namespace>(Namespace::Role::Program, top_));
  submodules_.push_back(&submodule);
  expand(submodule, forms, SourceRole::File);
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
    if (!pendingTests_.empty()) {
      expandSubmodule(std::exchange(pendingTests_, {}));
      continue;
    }
    const auto form = entry_ != nullptr ? entry_->next() : std::nullopt;
    if (!form) return {};
    expand(*add({}, top_), {&*form, 1}, SourceRole::Entry);
  }
}

void Modules::expandFile(Module& module, const Source* source) {
  expand(module, readModule(runtime_, source), SourceRole::File);
}

/// An entry may redefine names and mention ones that come later, and its value is echoed.
void Modules::expand(Module& module, std::span<const Form> forms, SourceRole role) {
  auto& evaluator = runtime_.service<Evaluator>();
  std::vector<Use> uses;
  const Rebinding inModule(current_, &module);
  const Rebinding listening(evaluator.expander.globalUses, &uses);
  std::vector<Node*> nodes = evaluator.expander.expandDefinitions(forms, module.top);
  if (role == SourceRole::File) checkUses(runtime_, module, uses);
  for (Node* node : resolveProvisions(runtime_, module)) nodes.push_back(node);
  for (Node* node : nodes) {
    guardKeywordCalls(runtime_, *node, libraryValue("%taking-keywords"));
    if (role == SourceRole::File && node->type != Node::Type::Assign) {
      const Form place{{}, node->span};
      node = makeCall(place, makeConstant(place, libraryValue("%print-results")), {&node, 1});
    }
    pieces_.push_back({&module, node});
  }
  if (module.defersTests) {
    Node* file = makeConstant({}, runtime_.heap.string(std::string_view(module.path)));
    auto& libraries = runtime_.service<Libraries>();
    const Value run = evaluator.libraryValue("%run-deferred-tests",
                                             libraries.namespaceOf(libraries.get("rackunit")));
    pieces_.push_back({&module, makeCall({}, makeConstant({}, run), {&file, 1})});
  }
  pieces_.push_back({&module, nullptr});
  module.state = Module::State::Waiting;
}

const Module& Modules::require(const Form& path) {
  const std::string file = pathBeside(runtime_, path.span, path.datum.as<String>()->text());
  for (const Module* module : modules_) {
    if (std::string_view(module->path) != file || file.empty()) continue;
    if (module->state != Module::State::Expanding) return *module;
    throw syntaxError(path,
                      "the file " + file + " requires itself, directly or through other files",
                      "Move what they share into a file that requires neither.");
  }
  const Source* source = openSource(runtime_, {file});
  if (source == nullptr)
    throw Error(ErrorKind::File, "require: cannot find the file " + file, path.span);
  // Each level of files takes much more of the C++ stack than one of forms does.
  constexpr std::size_t levelsPerFile = 8;
  const Expander::Nesting nesting(runtime_.service<Evaluator>().expander, path, levelsPerFile);
  Module& module = *add(file, makeTopLevel());
  expandFile(module, source);
  return module;
}

Module& Modules::moduleOf(const MacroUse& use) const {
  if (current_ != nullptr && use.scope == current_->top) return *current_;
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
      if (binding->type == Binding::Type::Global && module->top->findHere(name) == binding)
        list(name, static_cast<Global*>(binding)->cell);
    }
  }
  for (const Cell* cell : top.cells) list(cell->name, cell);
  for (const Module* submodule : submodules_) {
    for (const Cell* cell : submodule->top->cells) list(cell->name, cell);
  }
  return entries;
}

}  // namespace consbox::classes
