// The forms that make and attach contracts; see contracts.hpp.
#include "classes/contracts.hpp"
#include "library/libraries.hpp"
#include "runtime/text/words.hpp"
#include "vm/tracer.hpp"

namespace consbox::classes {
namespace {

constexpr std::string_view contractLibrary = "racket/contract";

/// Each is the library's name with a `%` before it, evaluated without steps.
constexpr std::string_view combinators =
    "-> ->* ->i ->m ->*m case-> class/c object/c object-contract instanceof/c is-a?/c subclass?/c "
    "implementation?/c or/c and/c not/c listof non-empty-listof list/c cons/c vectorof hash/c "
    "one-of/c between/c integer-in >/c >=/c </c <=/c recursive-contract";

Namespace* namespaceOf(Runtime& runtime, std::string_view library) {
  auto& libraries = runtime.service<Libraries>();
  return libraries.namespaceOf(libraries.get(library));
}

class WrappedCall final : public Macro {
 public:
  WrappedCall(Scope* home, Symbol* procedure, Symbol* wrapper)
      : Macro(home), procedure_(procedure), wrapper_(wrapper) {
    actsAsVariable = true;
  }

  Form transform(MacroUse& use) override {
    if (use.way == MacroUse::Way::Assignment)
      throw syntaxError(use.form, "a library's name cannot be assigned here");
    Form procedure = use.way == MacroUse::Way::Head ? headOf(use.form) : use.form;
    procedure.datum = use.rename(procedure_);
    if (use.way == MacroUse::Way::Reference) return procedure;
    return use.list({use.datum(use.rename(wrapper_)),
                     makeList(use.runtime.heap, use.form, {&procedure, 1}, cdr(use.form.datum))});
  }

 private:
  Symbol* procedure_;
  Symbol* wrapper_;
};

/// (%contract expression). Racket has many more contracts than these, so one that cannot be
/// expanded, or that mentions an unknown name, gets a warning and does not stop the program.
Node* expandContract(Expander& expander, const Form& form, Scope* scope) {
  const auto attempt = [&](const Form& expression) {
    Node* site = makeConstant({}, Value::fixnum(form.span.start));
    return callWithThunk(expander, contractLibrary, "%evaluate-contract", expression, scope,
                         {site});
  };
  auto* const uses = std::exchange(expander.globalUses, nullptr);
  Node* node = nullptr;
  try {
    node = attempt(headOf(tailOf(form)));
  } catch (const Error& error) {
    expander.globalUses = uses;
    if (error.kind != ErrorKind::Syntax && error.kind != ErrorKind::Unsupported) throw;
    expander.runtime.warn("this contract is not checked", error.span.orElse(form.span),
                          error.message);
    node = attempt(ContractUse(expander, form, scope).id("any/c"));
  }
  expander.globalUses = uses;
  return node;
}

Node* expandWithoutSteps(Expander& expander, const Form& form, Scope* scope) {
  return callWithThunk(expander, contractLibrary, "%call-muted", headOf(tailOf(form)), scope);
}

/// The definition stays as it was written, for the steps and the diagrams that know its shape.
Form defineWithContract(MacroUse& outer) {
  ContractUse use(outer.expander, outer.form, outer.scope);
  auto parts = elementsOf(use.form, "(define/contract (name parameter ...) contract body ...)", 4);
  const Form contract = parts[2];
  parts.erase(parts.begin() + 2);
  parts[0] = use.id("define");
  Form name = parts[1];
  while (name.datum.isPair()) name = headOf(name);
  const Form blame =
      use.blame(parts[1].datum.isPair() ? "function" : "definition", name, use.form.span);
  const Form guarded = use.list({use.id("%monitor"), use.contract(contract), name, blame});
  return use.list({use.id("begin"), makeList(use.runtime.heap, use.form, parts),
                   use.quietly(use.list({use.id("set!"), name, guarded}))});
}

constexpr SpecialForm forms[] = {{"%contract", expandContract},
                                 {"%without-steps", expandWithoutSteps}};
constexpr NativeMacro macros[] = {{"define/contract", defineWithContract}};

constexpr Primitive primitives[] = {
    // Gives the old setting.
    {"%mute!", 1, 1,
     [](Call& c) {
       return Value::boolean(std::exchange(c.runtime.service<Tracer>().muted, c[0].isTrue()));
     }},
    // (%warn-at site message hint)
    {"%warn-at", 3, 3,
     [](Call& c) {
       const auto site = static_cast<std::uint32_t>(c.count(0));
       c.runtime.warn(c.text(1), {site, site + 1}, c.text(2));
       return Value::unspecified();
     }},
};

}  // namespace

Node* callWithThunk(Expander& expander, std::string_view library, std::string_view procedure,
                    const Form& body, Scope* scope, std::initializer_list<Node*> more) {
  Runtime& runtime = expander.runtime;
  Scope* inner = Expander::openBlock(scope);
  auto* thunk = makeNode<LambdaNode>({});
  thunk->block = inner->block;
  thunk->body = expander.expand(body, inner);
  std::vector<Node*> arguments = {thunk};
  arguments.insert(arguments.end(), more);
  const Value callee =
      runtime.service<Evaluator>().libraryValue(procedure, namespaceOf(runtime, library));
  return makeCall({}, makeConstant({}, callee), arguments);
}

void bindWrappedCall(LibraryBuilder& builder, std::string_view name, std::string_view procedure,
                     std::string_view wrapper) {
  Runtime& runtime = builder.runtime;
  builder.library->bind(
      runtime.intern(name),
      gcNew<WrappedCall>(builder.library, runtime.intern(procedure), runtime.intern(wrapper)));
}

ContractUse::ContractUse(Expander& expander, const Form& form, Scope* scope)
    : MacroUse(expander, form, scope, namespaceOf(expander.runtime, contractLibrary), Way::Head) {}

Form ContractUse::blame(std::string_view party, const Form& name, Span home) {
  return list({id("%blame-for"), quote(runtime.intern(party)), quote(name.datum),
               datum(Value::fixnum(name.span.start)), datum(Value::fixnum(home.start)),
               datum(Value::fixnum(home.end))});
}

}  // namespace consbox::classes

namespace consbox {

void addContracts(LibraryBuilder& builder) {
  using namespace classes;
  builder.add(forms).add(macros).add(primitives).add(guardPrimitives());
  for (const std::string_view name : splitWords(combinators))
    bindWrappedCall(builder, name, "%" + std::string(name), "%contract");
}

}  // namespace consbox
