#include "classes/parameters.hpp"

#include <algorithm>

#include "classes/contracts.hpp"
#include "runtime/values/equality.hpp"
#include "vm/evaluator.hpp"

namespace consbox::classes {
namespace {

struct Keywords {
  explicit Keywords(Runtime& /*runtime*/) {}
  GcMap<const Symbol*, Keyword*> byName;
};

/// The library is read as R7RS, so it writes a keyword as a symbol between bars.
const Keyword* keywordIn(Runtime& runtime, Value datum) {
  if (datum.is<Symbol>() && datum.as<Symbol>()->name().starts_with("#:"))
    return internKeyword(runtime, datum.as<Symbol>()->name().substr(2));
  return datum.to<Keyword>();
}

struct Formal {
  Form name;
  std::optional<Form> fallback;
};

/// Fills in the signature's parameters too.
std::vector<Formal> parseFormals(Runtime& runtime, std::span<const Form> items,
                                 Signature& signature) {
  std::vector<Formal> formals;
  bool afterOptional = false;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const Keyword* keyword = keywordIn(runtime, items[i].datum);
    if (keyword != nullptr) {
      for (const Signature::Parameter& earlier : signature.parameters) {
        if (earlier.keyword == keyword)
          throw syntaxError(items[i], "the keyword " + keyword->spelling() + " is used twice here");
      }
      if (++i == items.size())
        throw malformed(items[i - 1], "#:keyword name or #:keyword [name default]");
    }
    Formal formal{items[i], std::nullopt};
    if (items[i].datum.isPair()) {
      const auto parts = elementsOf(items[i], "[name default]", 2, 2);
      formal = {parts[0], parts[1]};
    }
    if (keyword == nullptr && std::exchange(afterOptional, formal.fallback.has_value()) &&
        !formal.fallback)
      throw syntaxError(items[i], "a parameter after an optional one needs a default too");
    signature.parameters.push_back({keyword, formal.fallback.has_value()});
    formals.push_back(formal);
  }
  return formals;
}

Node* expandPlain(MacroUse& use, Form formals, std::span<const Form> body, Scope* scope,
                  Symbol* receiver) {
  if (receiver != nullptr) formals = formals.with(use.runtime.heap.cons(receiver, formals.datum));
  LambdaNode* node = use.expander.expandLambda(use.form, formals, body, scope);
  if (receiver != nullptr) node->mark = use.runtime.service<ClassSystem>().takesObject;
  return node;
}

/// Gives a procedure that works out each parameter's value, then calls one that has them all as
/// plain parameters. Only that one is the user's, so a call is one step and draws one frame.
Node* expandSorting(MacroUse& use, const Form& list, std::span<const Form> body, Symbol* receiver) {
  Expander& expander = use.expander;
  const auto [items, rest] = splitList(list);
  auto* signature = use.runtime.heap.make<Signature>();
  signature->name = use.form.name;
  signature->hasRest = !rest.datum.isNull();
  signature->text = spellFormals(use.runtime, list);
  std::vector<Formal> formals = parseFormals(use.runtime, items, *signature);
  if (signature->hasRest) formals.push_back({rest, std::nullopt});
  const Expander::Nesting nesting(expander, use.form, formals.size());

  const Form plumbing = use.datum({});
  Scope* scope = Expander::openBlock(use.scope, use.form.name);
  auto* outer = makeNode<LambdaNode>(plumbing);
  outer->block = scope->block;
  outer->hasRest = true;
  outer->mark = signature;
  std::vector<Node*> arguments;
  if (receiver != nullptr)
    arguments.push_back(
        makeReference(plumbing, Expander::addParameter(use.datum(receiver), scope)));
  Expander::addParameter(use.id("arguments"), scope);

  Node** hole = &outer->body;
  const auto bind = [&](const Form& name, const Form& value) {
    auto* let = makeNode<LetNode>(plumbing);
    let->values.push_back(expander.expand(value, scope));
    scope = Expander::openBlock(scope);
    let->block = scope->block;
    Variable* variable = Expander::addParameter(name, scope);
    variable->hidden = true;
    *std::exchange(hole, &let->body) = let;
    return variable;
  };
  bind(use.id("given"),
       use.list({use.id("%sort-arguments"), use.datum(signature), use.id("arguments")}));
  std::vector<Form> names;
  for (const Formal& formal : formals) {
    const auto position = static_cast<std::int64_t>(names.size());
    Form value =
        use.list({use.id("vector-ref"), use.id("given"), use.datum(Value::fixnum(position))});
    if (formal.fallback) {
      value = use.list({use.id("if"), use.list({use.id("eq?"), value, use.datum(signature)}),
                        *formal.fallback, value});
    }
    arguments.push_back(makeReference(plumbing, bind(formal.name, value)));
    names.push_back(formal.name);
  }
  *hole = makeCall(plumbing, expandPlain(use, use.list(names), body, scope, receiver), arguments);
  // An error in the arguments belongs to the call, which is what a call without a place reports.
  outer->body->as<LetNode>().values[0]->span = {};
  return outer;
}

[[noreturn]] void refuseCall(const Signature& signature, const std::string& problem) {
  const std::string name = signature.name != nullptr ? signature.name->text() : "this procedure";
  throw Error(ErrorKind::Arity, name + " " + problem, {},
              "Its parameters are (" + std::string(signature.text) + ").");
}

/// (%sort-arguments signature arguments): a vector with each parameter's argument, or with the
/// signature where there is none.
Value sortArguments(Call& call) {
  const Signature& signature = *call.as<Signature>(0);
  const auto& parameters = signature.parameters;
  Vector* result = call.heap.makeVector(parameters.size() + 1, call[0]);
  const auto given = result->items();
  ListBuilder extra(call.heap);
  std::size_t next = 0;
  for (Value rest = call[1]; rest.isPair(); rest = cdr(rest)) {
    if (const auto* keyword = car(rest).to<Keyword>(); keyword != nullptr && cdr(rest).isPair()) {
      const auto found =
          std::find_if(parameters.begin(), parameters.end(),
                       [keyword](const auto& each) { return each.keyword == keyword; });
      if (found == parameters.end())
        refuseCall(signature, "does not take the keyword " + keyword->spelling());
      rest = cdr(rest);
      if (std::exchange(given[found - parameters.begin()], car(rest)) != call[0])
        refuseCall(signature, "was given " + keyword->spelling() + " twice");
      continue;
    }
    while (next < parameters.size() && parameters[next].keyword != nullptr) ++next;
    if (next < parameters.size()) {
      given[next++] = car(rest);
    } else if (signature.hasRest) {
      extra.add(car(rest));
    } else {
      refuseCall(signature, "was given too many arguments");
    }
  }
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (parameters[i].optional || given[i] != call[0]) continue;
    const Keyword* keyword = parameters[i].keyword;
    refuseCall(signature, keyword != nullptr ? "needs the keyword " + keyword->spelling()
                                             : "was given too few arguments");
  }
  given.back() = extra.finish();
  return result;
}

Value apply(Call& call);

/// The library's closures are trusted to pass a keyword on or to refuse it.
void checkTakesKeywords(Value procedure, Value keyword) {
  const auto* closure = procedure.to<Closure>();
  if (closure != nullptr && closure->code->tag.exists() &&
      isNamed(closure->code->tag, "explaining")) {
    // A traced run must refuse what a plain one does, so this looks through %explaining.
    procedure = *findVariable(closure->frame, "method");
  }
  procedure = unwrapped(procedure);
  closure = procedure.to<Closure>();
  const bool takes = closure != nullptr ? !closure->code->written
                     : procedure.is<Builtin>()
                         ? procedure.as<Builtin>()->primitive->function == apply
                         : !isProcedure(procedure);
  if (takes) return;
  const std::string name(procedureName(procedure));
  throw Error(ErrorKind::Arity, (name.empty() ? "this procedure" : name) +
                                    " does not take the keyword " +
                                    keyword.as<Keyword>()->spelling());
}

/// `apply`, with keyword arguments anywhere among its own.
Value apply(Call& call) {
  std::vector<Value> positional;
  std::vector<Value> named;
  for (std::size_t i = 0; i < call.size(); ++i) {
    // Where only the list is left to come, a keyword is a value like any other.
    const bool isNamed = call[i].is<Keyword>() && call.has(positional.size() < 2 ? i + 2 : i + 1);
    if (isNamed) named.push_back(call[i++]);
    (isNamed ? named : positional).push_back(call[i]);
  }
  if (positional.size() < 2) call.fail(ErrorKind::Arity, "expects a procedure and a list");
  const Value last = positional.back();
  if (listLength(call.heap, last) < 0) call.wrongValue(last, "a list as its last argument");
  if (!named.empty()) checkTakesKeywords(positional[0], named[0]);
  positional.pop_back();
  positional.insert(positional.end(), named.begin(), named.end());
  return call.vm.tailCall(positional[0], std::span(positional).subspan(1), last);
}

constexpr Primitive primitives[] = {
    {"%sort-arguments", 2, 2, sortArguments},
    {"%taking-keywords", 2, 2,
     [](Call& c) {
       checkTakesKeywords(c[0], c.as<Keyword>(1));
       return c[0];
     }},
    {"%apply", 2, Primitive::any, apply},
    {"%keyword->symbol", 1, 1,
     [](Call& c) { return c[0].is<Keyword>() ? c[0].as<Keyword>()->name : Value::boolean(false); }},
};

}  // namespace

Keyword* internKeyword(Runtime& runtime, std::string_view name) {
  Symbol* symbol = runtime.intern(name);
  Keyword*& keyword = runtime.service<Keywords>().byName[symbol];
  if (keyword == nullptr) keyword = runtime.heap.make<Keyword>(symbol);
  return keyword;
}

bool isKeywordNamed(Value value, std::string_view name) {
  return value.is<Keyword>() && value.as<Keyword>()->name->name() == name;
}

std::string spellFormals(Runtime& runtime, const Form& formals) {
  const auto [items, rest] = splitList(formals);
  std::string text;
  for (const Form& item : items) {
    std::string part = item.written ? std::string(runtime.sources.textOf(item.span)) : "";
    if (part.empty() || part.find('\n') != std::string::npos)
      part = runtime.show(item.datum, 40, Style::Write);
    text += (text.empty() ? "" : " ") + part;
  }
  if (isIdentifier(rest.datum))
    text += (text.empty() ? ". " : " . ") + symbolOf(rest.datum)->text();
  return text;
}

Node* expandProcedure(Expander& expander, const Form& origin, const Form& formals,
                      std::span<const Form> body, Scope* scope, Symbol* receiver) {
  Runtime& runtime = expander.runtime;
  const ClassSystem& system = runtime.service<ClassSystem>();
  MacroUse use(expander, origin, scope, system.library, MacroUse::Way::Head);
  const std::vector<Form> items = splitList(formals).items;
  const bool plain =
      !system.isRacket() || std::none_of(items.begin(), items.end(), [&](const Form& item) {
        return item.datum.isPair() || keywordIn(runtime, item.datum) != nullptr;
      });
  return plain ? expandPlain(use, formals, body, scope, receiver)
               : expandSorting(use, formals, body, receiver);
}

Node* expandLambdaForm(Expander& expander, const Form& form, Scope* scope) {
  const auto parts = elementsOf(form, "(lambda (parameter ...) body ...)", 2);
  return expandProcedure(expander, form, parts[1], std::span(parts).subspan(2), scope);
}

Definition splitDefinition(MacroUse& use, const Form& form) {
  const std::string keyword = symbolOf(car(form.datum))->text();
  const std::string usage =
      "(" + keyword + " name value) or (" + keyword + " (name parameter ...) body ...)";
  const auto parts = elementsOf(form, usage, 2);
  Form target = parts[1];
  std::vector<Form> body(parts.begin() + 2, parts.end());
  for (std::size_t levels = 1; target.datum.isPair(); target = headOf(target)) {
    const Expander::Nesting nesting(use.expander, form, levels++);
    body.insert(body.begin(), {use.id("%procedure"), tailOf(target)});
    body = {makeList(use.runtime.heap, form, body)};
  }
  if (!isIdentifier(target.datum) || body.size() != 1) throw malformed(form, usage);
  body[0].name = symbolOf(target.datum);
  return {target, body[0]};
}

Primitives parameterPrimitives() { return primitives; }

}  // namespace consbox::classes
