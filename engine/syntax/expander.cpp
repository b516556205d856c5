#include "syntax/expander.hpp"

#include <algorithm>

#include "syntax/aliases.hpp"
#include "syntax/macro_aliases.hpp"
#include "syntax/phases.hpp"

namespace consbox {
namespace {

// The compiler recurses as deeply as the expander, and both must fit in a browser's stack.
constexpr std::size_t deepestNesting = 1000;
constexpr std::size_t mostBytes = std::size_t{160} << 20;
constexpr std::size_t mostRewrites = 200'000;
constexpr std::size_t mostSplicedForms = 1'000'000;
constexpr std::int64_t mostMacroFuel = 30'000'000;

constexpr std::string_view basePrefix = "%base:";
constexpr std::string_view defineUsage =
    "(define name value) or (define (name parameter ...) body ...)";

Error endlessExpansion(const Form& form) {
  return {ErrorKind::Limit, "this macro use never finishes expanding", form.span,
          "If a macro expands into a use of itself, it needs a case that stops."};
}

bool isDeferred(const Error& error, const Scope* scope) {
  return error.kind == ErrorKind::Syntax && !scope->isTopLevel() && scope->top->defersSyntaxErrors;
}

bool isSpecial(const Binding* binding, std::string_view name) {
  return binding != nullptr && binding->type == Binding::Type::Special &&
         static_cast<const Special*>(binding)->form.name == name;
}

/// Follows an alias that nothing binds back to its symbol and that symbol's scope.
std::pair<Value, Scope*> origin(Value identifier, Scope* scope) {
  while (const auto* alias = identifier.to<Alias>()) {
    identifier = alias->name;
    scope = alias->scope;
  }
  return {identifier, scope};
}

Variable* addVariable(Value identifier, Scope* scope) {
  auto* variable = gcNew<Variable>();
  variable->name = symbolOf(identifier);
  variable->block = scope->block;
  variable->index = static_cast<int>(scope->block->variables.size());
  variable->hidden = identifier.is<Alias>() || variable->name->temporary ||
                     scope->top->role == Namespace::Role::Library;
  scope->block->variables.push_back(variable);
  scope->bind(identifier, variable);
  return variable;
}

/// If the definition gives a macro a second name, binds that name and gives it; else null.
Symbol* defineAlias(Expander& expander, const Form& form, Scope* scope) {
  if (!scope->isTopLevel() || scope->top->role != Namespace::Role::Program ||
      !expander.runtime.service<MacroAliases>().areAllowed)
    return nullptr;
  const std::vector<Form> parts = elementsOf(form, defineUsage, 2);
  if (parts.size() != 3 || !isIdentifier(parts[1].datum) || !isIdentifier(parts[2].datum))
    return nullptr;
  Binding* binding = expander.resolve(parts[2].datum, scope);
  const auto* macro = dynamic_cast<Macro*>(binding);
  const auto* special = dynamic_cast<Special*>(binding);
  if (macro != nullptr ? macro->actsAsVariable : special == nullptr || !special->form.expand)
    return nullptr;
  scope->bind(parts[1].datum, binding);
  return symbolOf(parts[1].datum);
}

}  // namespace

/// A `define` whose name is bound and whose value is not yet expanded; or, without a node, an
/// expression.
struct Expander::Definition {
  Form form;
  AssignNode* node = nullptr;
  Symbol* name = nullptr;
  /// The parameter lists of `(define ((name a) b) ...)`, outermost procedure last.
  std::vector<Form> formals;
  std::vector<Form> body;
};

Expander::Nesting::Nesting(Expander& expander, const Form& form, std::size_t levels)
    : expander_(expander), levels_(levels) {
  if (expander.depth_ == 0) {
    expander.bytesAtStart_ = collector::bytesSinceCollection();
    expander.macroFuel = mostMacroFuel;
  }
  if (expander.depth_ + levels > deepestNesting) {
    throw Error(ErrorKind::Limit, "this code is nested more than 1000 deep", form.span,
                "If a macro expands into a use of itself, it needs a case that stops.");
  }
  expander.depth_ += levels;
}

void Expander::checkMemory(const Form& form) const {
  if (collector::bytesSinceCollection() > bytesAtStart_ + mostBytes) throw endlessExpansion(form);
}

Binding* Expander::resolve(Value identifier, Scope* scope) {
  const Scope* const start = scope;
  while (true) {
    for (const Scope* local = scope; !local->isTopLevel(); local = local->parent) {
      if (Binding* binding = local->findHere(identifier)) return binding;
    }
    if (Binding* binding = scope->top->find(identifier)) return binding;
    const auto* alias = identifier.to<Alias>();
    if (alias == nullptr) break;
    identifier = alias->name;
    scope = alias->scope;
    if (scope->top == start->top || scope->top->role == Namespace::Role::Library) continue;
    // Where one macro writes the code of another, its names mean what they do in macros' code.
    const auto& phases = runtime.service<Phases>();
    if (!phases.isForSyntax(start) || phases.isForSyntax(scope)) continue;
    scope = scope->top;
    Namespace* beside = phases.forSyntax(scope->top);
    if (Binding* binding = beside != nullptr ? beside->find(identifier) : nullptr) return binding;
  }
  const std::string_view name = identifier.as<Symbol>()->name();
  if (scope->top->role == Namespace::Role::Library && name.starts_with(basePrefix)) {
    return base->find(runtime.intern(name.substr(basePrefix.size())));
  }
  return nullptr;
}

Binding* Expander::resolveVariable(const Form& identifier, Scope* scope) {
  Binding* binding = resolve(identifier.datum, scope);
  if (binding == nullptr) {
    const auto [symbol, home] = origin(identifier.datum, scope);
    home->top->cellFor(symbol);
    return home->top->findHere(symbol);
  }
  const bool isVariable =
      binding->type == Binding::Type::Variable || binding->type == Binding::Type::Global;
  return isVariable ? binding : nullptr;
}

bool Expander::haveSameMeaning(Value a, Scope* scopeOfA, Value b, Scope* scopeOfB) {
  if (!isIdentifier(a) || !isIdentifier(b)) return false;
  const Binding* first = resolve(a, scopeOfA);
  const Binding* second = resolve(b, scopeOfB);
  // Namespaces have their own copies of a global, so free names are compared by spelling.
  const auto isFree = [](const Binding* x) {
    return x == nullptr || x->type == Binding::Type::Global;
  };
  return isFree(first) && isFree(second) ? symbolOf(a) == symbolOf(b) : first == second;
}

bool Expander::isKeyword(Value value, Scope* scope, std::string_view name) {
  return isIdentifier(value) && isSpecial(resolve(value, scope), name);
}

Scope* Expander::openBlock(Scope* parent, Symbol* label) {
  auto* block = gcNew<Block>();
  block->label = label;
  return gcNew<Scope>(parent, block);
}

Variable* Expander::addParameter(const Form& identifier, Scope* scope) {
  if (!isIdentifier(identifier.datum)) {
    throw syntaxError(identifier, "a variable's name must be a symbol",
                      identifier.datum.isPair() ? "Check the parentheses around it." : "");
  }
  if (scope->findHere(identifier.datum) != nullptr) {
    throw syntaxError(identifier,
                      "the name " + symbolOf(identifier.datum)->text() + " is used twice here");
  }
  ++scope->block->parameters;
  return addVariable(identifier.datum, scope);
}

Variable* Expander::addTemporary(Scope* scope) {
  return addParameter({runtime.makeSymbol("temporary", true), {}}, scope);
}

Node* Expander::callLibrary(const Form& origin, std::string_view name,
                            std::span<Node* const> arguments) {
  const Form place = origin.with(runtime.intern(name));
  return makeCall(place, expandIdentifier(place, base), arguments);
}

Form Expander::transform(Macro& macro, const Form& form, Scope* scope, MacroUse::Way way) {
  const Nesting nesting(*this, form);
  checkMemory(form);
  MacroUse use(*this, form, scope, macro.home, way);
  Form expansion = macro.transform(use);
  expansion.name = form.name;
  return expansion;
}

Form Expander::expandHead(Form form, Scope* scope, Binding*& head) {
  const Nesting nesting(*this, form);
  for (std::size_t rewrites = 0;; ++rewrites) {
    if (rewrites == mostRewrites) throw endlessExpansion(form);
    const bool named = form.datum.isPair() && isIdentifier(car(form.datum));
    try {
      head = named ? resolve(car(form.datum), scope) : nullptr;
    } catch (Error& error) {
      // A library that fails to load does not know which use asked for it.
      error.span = error.span.orElse(headOf(form).span);
      throw;
    }
    if (head == nullptr || head->type != Binding::Type::Macro) return form;
    form = transform(*static_cast<Macro*>(head), form, scope, MacroUse::Way::Head);
  }
}

Node* Expander::expand(const Form& form, Scope* scope) {
  try {
    return expandForm(form, scope);
  } catch (Error& error) {
    if (error.kind == ErrorKind::Library) error.span = error.span.orElse(form.span);
    if (!isDeferred(error, scope)) throw;
    return defer(error, form);
  }
}

Node* Expander::defer(const Error& error, const Form& form) {
  const Form place{{}, error.span.orElse(form.span)};
  runtime.warn(error.message, place.span, error.hint);
  std::vector<Node*> details = {makeConstant(place, runtime.intern(nameOf(error.kind))),
                                makeConstant(place, runtime.heap.string(error.message)),
                                makeConstant(place, runtime.heap.string(error.hint))};
  if (error.reason != Reason::None) {
    details.push_back(makeConstant(place, error.subject));
    details.push_back(makeConstant(place, runtime.intern(nameOf(error.reason))));
  }
  return callLibrary(place, "%error", details);
}

Node* Expander::expandForm(const Form& original, Scope* scope) {
  const Nesting nesting(*this, original);
  checkMemory(original);
  Binding* head = nullptr;
  const Form form = expandHead(original, scope, head);
  if (isIdentifier(form.datum)) return expandIdentifier(form, scope);
  if (const auto* embedded = form.datum.to<Embedded>()) {
    if (embedded->node == nullptr)
      throw syntaxError(form, "a macro's rules belong inside define-syntax");
    return embedded->node;
  }
  if (!form.datum.isPair()) return makeConstant(form, stripAliases(runtime.heap, form.datum));
  if (head != nullptr && head->type == Binding::Type::Special) {
    const SpecialForm& special = static_cast<Special*>(head)->form;
    if (special.expand != nullptr) return special.expand(*this, form, scope);
    if (special.name == "unquote") {
      throw syntaxError(form, "a comma has a meaning only inside a backquote",
                        "Separate items with spaces.");
    }
    throw syntaxError(
        form, std::string(special.name) + " cannot be used here",
        "It has a meaning only inside another form; check the parentheses before it.");
  }
  const std::vector<Node*> parts =
      expandEach(elementsOf(form, "(procedure argument ...), without a dot"), scope);
  return makeCall(form, parts[0], std::span(parts).subspan(1));
}

std::vector<Node*> Expander::expandEach(std::span<const Form> forms, Scope* scope) {
  std::vector<Node*> nodes;
  nodes.reserve(forms.size());
  for (const Form& form : forms) nodes.push_back(expand(form, scope));
  return nodes;
}

Node* Expander::expandIdentifier(const Form& form, Scope* scope) {
  Binding* binding = resolveVariable(form, scope);
  if (binding == nullptr) {
    auto* macro = dynamic_cast<Macro*>(resolve(form.datum, scope));
    if (macro != nullptr && macro->actsAsVariable) {
      return expand(transform(*macro, form, scope, MacroUse::Way::Reference), scope);
    }
    throw syntaxError(
        form, symbolOf(form.datum)->text() + " is a special form, so it cannot be used as a value",
        "It must come directly after an opening parenthesis.")
        .because(Reason::SpecialFormAsVariable, symbolOf(form.datum));
  }
  if (binding->type == Binding::Type::Variable)
    return makeReference(form, static_cast<Variable*>(binding));
  auto* node = makeNode<GlobalNode>(form);
  node->cell = static_cast<Global*>(binding)->cell;
  if (globalUses != nullptr && !node->cell->sealed) {
    globalUses->push_back({node->cell, form.span, GlobalUse::Way::Reference});
  }
  return node;
}

LambdaNode* Expander::expandLambda(const Form& origin, const Form& formals,
                                   std::span<const Form> body, Scope* scope) {
  const Nesting nesting(*this, origin);
  Scope* inner = openBlock(scope, origin.name);
  const auto [required, rest] = splitList(formals);
  const auto add = [&](const Form& parameter) {
    Variable* variable = addParameter(parameter, inner);
    // A procedure in the template of one of the program's macros shows the template's names too.
    const auto* alias = parameter.datum.to<Alias>();
    if (origin.written && alias != nullptr && alias->scope->top->role == Namespace::Role::Program)
      variable->hidden = variable->name->temporary;
  };
  for (const Form& parameter : required) add(parameter);
  auto* node = makeNode<LambdaNode>(origin);
  node->hasRest = !rest.datum.isNull();
  if (node->hasRest) add(rest);
  node->block = inner->block;
  node->block->written = origin.written;
  try {
    if (body.empty()) throw syntaxError(origin, "this procedure has no body");
    node->body = expandBody(origin, body, inner);
  } catch (const Error& error) {
    if (!isDeferred(error, inner)) throw;
    node->body = defer(error, origin);
  }
  return node;
}

Expander::Definition Expander::declare(const Form& form, Scope* scope) {
  const std::vector<Form> parts = elementsOf(form, defineUsage, 2);
  Definition definition{
      form, makeNode<AssignNode>(form), nullptr, {}, {parts.begin() + 2, parts.end()}};
  Form target = parts[1];
  for (; target.datum.isPair(); target = headOf(target)) {
    definition.formals.push_back(tailOf(target));
    const Nesting nesting(*this, form, definition.formals.size());
  }
  if (!isIdentifier(target.datum) || (definition.formals.empty() && parts.size() > 3)) {
    Error error = malformed(form, defineUsage);
    if (isIdentifier(target.datum) && (parts[2].datum.isPair() || parts[2].datum.isNull())) {
      error.hint = "For a procedure, the opening parenthesis goes before its name.";
    }
    throw std::move(error);
  }
  AssignNode& node = *definition.node;
  node.defines = true;
  definition.name = symbolOf(target.datum);
  if (scope->top->definitionsGiveName) node.result = definition.name;
  if (scope->isTopLevel()) {
    // Until the definition has run, the name keeps the library's value. A program that only
    // defines a name for itself must not have to fetch a library for that.
    if (scope->top->role == Namespace::Role::Program && !scope->top->mayFetch(target.datum))
      scope->top->find(target.datum);
    node.cell = scope->top->cellFor(target.datum);
    node.cell->declared = true;
    scope->top->list(node.cell);
    if (globalUses != nullptr && !node.cell->sealed) {
      globalUses->push_back({node.cell, target.span, GlobalUse::Way::Definition});
    }
  } else if (auto* earlier = dynamic_cast<Variable*>(scope->findHere(target.datum))) {
    node.variable = earlier;
    earlier->assigned = true;
  } else {
    node.variable = addVariable(target.datum, scope);
  }
  return definition;
}

Node* Expander::finish(const Definition& definition, Scope* scope) {
  if (definition.node == nullptr) return expand(definition.form, scope);
  Form origin = definition.form;
  origin.name = definition.name;
  if (!definition.formals.empty()) {
    std::vector<Form> body = definition.body;
    for (const Form& formals : std::span(definition.formals).first(definition.formals.size() - 1)) {
      const Value lambda = makeAlias(runtime.heap, runtime.intern("lambda"), base);
      body.insert(body.begin(), {origin.with(lambda), formals});
      body = {makeList(runtime.heap, origin, body)};
    }
    definition.node->value = expandLambda(origin, definition.formals.back(), body, scope);
  } else if (definition.body.empty()) {
    definition.node->value = makeConstant(origin, Value::unspecified());
  } else {
    Form value = definition.body[0];
    value.name = definition.name;
    definition.node->value = expand(value, scope);
  }
  return definition.node;
}

Node* Expander::expandDefinition(const Form& form, Scope* scope) {
  const Definition definition = declare(form, scope);
  // It may run once, often or never, which is what assignment allows for.
  if (definition.node->variable != nullptr) definition.node->variable->assigned = true;
  return finish(definition, scope);
}

std::vector<Node*> Expander::expandDefinitions(std::span<const Form> forms, Scope* scope) {
  if (forms.empty()) return {};
  const Nesting nesting(*this, forms[0]);
  std::vector<Form> pending(forms.rbegin(), forms.rend());
  std::vector<Definition> definitions;
  std::size_t spliced = 0;
  while (!pending.empty()) {
    Binding* head = nullptr;
    const Form form = expandHead(pending.back(), scope, head);
    pending.pop_back();
    if (isSpecial(head, "begin")) {
      const std::vector<Form> parts = elementsOf(form, "(begin form ...)");
      spliced += parts.size();
      if (spliced > mostSplicedForms) throw endlessExpansion(form);
      pending.insert(pending.end(), parts.rbegin(), parts.rend() - 1);
    } else if (!isSpecial(head, "define")) {
      definitions.push_back({form, nullptr, nullptr, {}, {}});
    } else if (Symbol* alias = defineAlias(*this, form, scope)) {
      MacroUse use(*this, form, scope, base, MacroUse::Way::Head);
      definitions.push_back({use.quote(alias), nullptr, nullptr, {}, {}});
    } else {
      definitions.push_back(declare(form, scope));
    }
  }
  std::vector<Node*> nodes;
  nodes.reserve(definitions.size());
  for (const Definition& definition : definitions) nodes.push_back(finish(definition, scope));
  return nodes;
}

Node* Expander::expandBody(const Form& origin, std::span<const Form> forms, Scope* scope) {
  return makeSequence(origin, expandDefinitions(forms, scope));
}

}  // namespace consbox
