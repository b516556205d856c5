// Running a program's own code while the program is expanded.
//
// `define-syntax` evaluates its expression in the for-syntax namespace (syntax/phases.hpp), and
// binds the name to the value, whatever that is. A use of the name goes to `%apply-transformer`
// in the fetched library. Pattern variables, syntax classes and datatypes are such values too.
//
// Hygiene is the expander's own. A template keeps each of its identifiers closed over the scope
// where it was written, and `%introduce` renames it afresh for each use of a macro.
#include "library/base/syntax/syntax_objects.hpp"
#include "library/libraries.hpp"
#include "syntax/aliases.hpp"
#include "syntax/phases.hpp"

namespace consbox {
namespace {

/// Gives a variable another value for as long as this lives.
template <class T>
struct Setting {
  Setting(T*& variable, T* value) : variable(variable), outer(std::exchange(variable, value)) {}
  ~Setting() { variable = outer; }
  Setting(const Setting&) = delete;
  Setting& operator=(const Setting&) = delete;

  T*& variable;
  T* outer;
};

Value callFor(MacroUse& use, Value procedure, std::span<const Value> arguments) {
  auto& evaluator = use.runtime.service<Evaluator>();
  const Setting<MacroUse> running(evaluator.macroUse, &use);
  try {
    return evaluator.callNow(procedure, arguments, use.form);
  } catch (Error& error) {
    const auto* global = error.unboundName() != nullptr
                             ? dynamic_cast<Global*>(use.home->top->findHere(error.unboundName()))
                             : nullptr;
    if (global != nullptr && global->cell->declared && error.hint.empty()) {
      error.hint =
          "A macro's own code runs before the program does. Define what it needs with "
          "define-for-syntax.";
    }
    throw;
  }
}

struct StaticValue final : Macro {
  StaticValue(Scope* home, Value value) : Macro(home), value(value) { actsAsVariable = true; }

  Form transform(MacroUse& use) override {
    auto& libraries = use.runtime.service<Libraries>();
    const Value apply = use.runtime.service<Evaluator>().libraryValue(
        "%apply-transformer", libraries.namespaceOf(libraries.get("syntax/case")));
    const Value arguments[] = {value, Value::fixnum(static_cast<int>(use.way))};
    Form expansion = callFor(use, apply, arguments).as<Syntax>()->form;
    // What a template makes has the place of the use, and its outermost form is the use's step.
    if (expansion.span == use.form.span) expansion.written = use.form.written;
    return expansion;
  }

  const Value value;
};

/// Gives the value of the last of `forms`.
Value evaluateForSyntax(Expander& expander, const Form& origin, std::span<const Form> forms,
                        Scope* scope) {
  auto& phases = expander.runtime.service<Phases>();
  Namespace* top = forSyntaxNamespace(expander.runtime, scope->top);
  const Setting<Scope> inSite(phases.site, scope->top == top ? phases.site : scope);
  Closure* code =
      expander.runtime.service<Evaluator>().compile(*expander.expandBody(origin, forms, top), top);
  MacroUse use(expander, origin, scope, scope, MacroUse::Way::Head);
  return callFor(use, code, {});
}

Binding* evaluateTransformer(Expander& expander, const Form& form, Scope* scope) {
  return gcNew<StaticValue>(scope, evaluateForSyntax(expander, form, {&form, 1}, scope));
}

Form runForSyntax(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(begin-for-syntax form ...)");
  evaluateForSyntax(use.expander, use.form, std::span(parts).subspan(1), use.scope);
  return use.list({use.id("begin")});
}

/// Where the macro that is running was used. Without one, it is the program's top level.
Scope* scopeOfUse(Call& call) {
  const auto& evaluator = call.runtime.service<Evaluator>();
  return evaluator.macroUse != nullptr ? evaluator.macroUse->scope : evaluator.program;
}

Expander& expanderOf(Call& call) { return call.runtime.service<Evaluator>().expander; }

Value identifierAt(Call& call, std::size_t i) {
  if (!isIdentifier(call[i])) call.wrongType(i, "an identifier");
  return call[i];
}

/// (%close identifier in-template?): the identifier together with its scope, for `%introduce`.
Value close(Call& call) {
  const auto& phases = call.runtime.service<Phases>();
  Scope* scope = scopeOfUse(call);
  if (call[1].isTrue())
    scope = phases.isForSyntax(scope) && phases.site != nullptr ? phases.site : scope->top;
  return makeAlias(call.heap, identifierAt(call, 0), scope);
}

Value introduce(Call& call) {
  CONSBOX_ASSERT(call[0].is<Alias>());
  const Alias& closed = *call[0].as<Alias>();
  MacroUse* use = call.runtime.service<Evaluator>().macroUse;
  if (use == nullptr) return closed.name;
  auto* renamed = use->rename(closed.name).as<Alias>();
  // A macro and a helper in its file must make one identifier of a name that means the same to
  // both.
  if (closed.scope == use->home ||
      (closed.scope->top == use->home->top && use->expander.resolve(closed.name, closed.scope) ==
                                                  use->expander.resolve(closed.name, use->home)))
    return renamed;
  return siblingOf(call.heap, renamed, closed.name, closed.scope);
}

Value listOfStaticValue(Call& call, const Binding* binding) {
  const auto* found = dynamic_cast<const StaticValue*>(binding);
  return found != nullptr ? call.heap.list({found->value}) : Value::boolean(false);
}

/// (%static-value identifier): a list of the value that `define-syntax` gave it, or #f.
Value staticValue(Call& call) {
  return listOfStaticValue(call, expanderOf(call).resolve(identifierAt(call, 0), scopeOfUse(call)));
}

/// The same, but it loads no library, so it suits a name that is only quoted.
Value loadedStaticValue(Call& call) {
  const Scope* scope = scopeOfUse(call);
  for (Value name = identifierAt(call, 0);; name = name.as<Alias>()->name) {
    for (; scope != nullptr; scope = scope->parent) {
      if (const Binding* binding = scope->findHere(name)) return listOfStaticValue(call, binding);
    }
    if (!name.is<Alias>()) return Value::boolean(false);
    scope = name.as<Alias>()->scope;
  }
}

/// (%static value): a right-hand side for `define-syntax` that has that value.
Value makeStatic(Call& call) {
  auto* embedded = call.heap.make<Embedded>();
  embedded->binding = gcNew<StaticValue>(scopeOfUse(call), call[0]);
  return embedded;
}

/// (%transform identifier syntax way): what that macro makes of the form, or #f if it is no macro.
Value transform(Call& call) {
  auto* macro =
      dynamic_cast<Macro*>(expanderOf(call).resolve(identifierAt(call, 0), scopeOfUse(call)));
  const auto way = static_cast<MacroUse::Way>(call.index(2, 3));
  if (macro == nullptr || (way != MacroUse::Way::Head && !macro->actsAsVariable))
    return Value::boolean(false);
  return call.heap.make<Syntax>(
      call.runtime,
      expanderOf(call).transform(*macro, call.as<Syntax>(1)->form, scopeOfUse(call), way));
}

constexpr Primitive primitives[] = {
    {"%close", 2, 2, close},
    {"%introduce", 1, 1, introduce},
    {"%static-value", 1, 1, staticValue},
    {"%loaded-static-value", 1, 1, loadedStaticValue},
    {"%static", 1, 1, makeStatic},
    {"%transform", 3, 3, transform},
    {"%defined?", 1, 1,
     [](Call& c) {
       return Value::boolean(expanderOf(c).resolve(identifierAt(c, 0), scopeOfUse(c)) != nullptr);
     }},
    // Keeps a top-level variable that is about to be defined out of the diagrams.
    {"%hide-variable", 1, 1,
     [](Call& c) {
       if (Scope* scope = scopeOfUse(c); scope->isTopLevel())
         scope->top->cellFor(identifierAt(c, 0))->hidden = true;
       return Value::unspecified();
     }},
    {"%same-meaning?", 2, 2,
     [](Call& c) {
       return Value::boolean(
           expanderOf(c).haveSameMeaning(c[0], scopeOfUse(c), c[1], scopeOfUse(c)));
     }},
};

constexpr NativeMacro macros[] = {{"%run-for-syntax", runForSyntax}};

}  // namespace

void allowProceduralMacros(Runtime& runtime) {
  runtime.service<Phases>().evaluateTransformer = evaluateTransformer;
}

Namespace* forSyntaxNamespace(Runtime& runtime, const Namespace* top) {
  auto& phases = runtime.service<Phases>();
  if (Namespace* made = phases.forSyntax(top)) return made;
  auto& libraries = runtime.service<Libraries>();
  // A submodule sees what its file has.
  const bool isInner = top->base != nullptr && top->base->role == Namespace::Role::Program;
  auto* made = gcNew<Namespace>(Namespace::Role::Program,
                                isInner ? forSyntaxNamespace(runtime, top->base)
                                        : libraries.namespaceOf(libraries.get("%for-syntax")));
  phases.namespaces.emplace_back(top, made);
  return made;
}

void addMacroPrimitives(LibraryBuilder& builder) {
  builder.add(syntaxObjectPrimitives()).add(primitives).add(macros);
}

}  // namespace consbox
