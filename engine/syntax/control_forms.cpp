#include "syntax/special_forms.hpp"

namespace consbox {
namespace {

Node* unspecified(const Form& form) { return makeConstant(form, Value::unspecified()); }

Node* expandSequence(Expander& expander, const Form& form, std::span<const Form> forms,
                     Scope* scope) {
  return makeSequence(form, expander.expandEach(forms, scope));
}

Node* makeIf(const Form& form, Node* test, Node* consequent, Node* alternative) {
  auto* node = makeNode<ConditionalNode>(form);
  node->clauses.push_back({test, consequent});
  node->otherwise = alternative;
  return node;
}

/// A `let` of one variable that the program cannot name. Its body is left to the caller.
std::pair<LetNode*, Variable*> holdValue(Expander& expander, const Form& form, Node* value,
                                         Scope* scope) {
  Scope* inner = Expander::openBlock(scope);
  auto* node = makeNode<LetNode>(form.with({}));
  node->block = inner->block;
  node->values.push_back(value);
  return {node, expander.addTemporary(inner)};
}

bool isArrowClause(Expander& expander, std::span<const Form> parts, Scope* scope) {
  return parts.size() == 3 && expander.isKeyword(parts[1].datum, scope, "=>");
}

Node* callReceiver(Expander& expander, const Form& receiver, Variable* held, Scope* scope) {
  Node* argument = makeReference(receiver, held);
  return makeCall(receiver.with({}), expander.expand(receiver, scope), {&argument, 1});
}

Node* expandIf(Expander& expander, const Form& form, Scope* scope) {
  const auto parts = elementsOf(form, "(if test consequent alternative)", 3);
  if (parts.size() > 4) {
    throw syntaxError(parts[4], "an if has a test and at most two more parts",
                      "To do several things in one branch, wrap them in (begin ...).");
  }
  const auto nodes = expander.expandEach(std::span(parts).subspan(1), scope);
  return makeIf(form, nodes[0], nodes[1], nodes.size() > 2 ? nodes[2] : unspecified(form));
}

Node* expandClauses(Expander& expander, const Form& form, std::span<const Form> clauses,
                    Scope* scope) {
  const Expander::Nesting nesting(expander, form);
  auto* node = makeNode<ConditionalNode>(form);
  node->otherwise = unspecified(form);
  for (std::size_t i = 0; i < clauses.size(); ++i) {
    if (!clauses[i].datum.isPair()) {
      throw syntaxError(clauses[i], "each clause of a cond needs parentheses of its own",
                        "Write (cond ((= a b) result) (else other)).");
    }
    const auto parts = elementsOf(clauses[i], "(test expression ...)", 1);
    const auto body = std::span(parts).subspan(1);
    if (expander.isKeyword(parts[0].datum, scope, "else")) {
      if (i + 1 < clauses.size()) {
        expander.runtime.warn("this clause comes after else, so it can never be chosen",
                              clauses[i + 1].span);
      }
      node->otherwise = expandSequence(expander, clauses[i], body, scope);
      break;
    }
    Node* test = expander.expand(parts[0], scope);
    if (isArrowClause(expander, parts, scope)) {
      const auto [let, held] = holdValue(expander, form, test, scope);
      Node* call = callReceiver(expander, parts[2], held, scope);
      let->body = makeIf(form, makeReference(form, held), call,
                         expandClauses(expander, form, clauses.subspan(i + 1), scope));
      node->otherwise = let;
      break;
    }
    node->clauses.push_back(
        {test, body.empty() ? nullptr : expandSequence(expander, clauses[i], body, scope)});
  }
  return node;
}

Node* expandCond(Expander& expander, const Form& form, Scope* scope) {
  const auto parts = elementsOf(form, "(cond (test expression ...) ...)");
  return expandClauses(expander, form, std::span(parts).subspan(1), scope);
}

Node* makeOr(const Form& form, std::span<Node* const> operands) {
  auto* node = makeNode<ConditionalNode>(form);
  node->otherwise = operands.empty() ? makeConstant(form, Value::boolean(false)) : operands.back();
  for (std::size_t i = 0; i + 1 < operands.size(); ++i)
    node->clauses.push_back({operands[i], nullptr});
  return node;
}

Node* expandCase(Expander& expander, const Form& form, Scope* scope) {
  const auto parts = elementsOf(form, "(case key ((datum ...) expression ...) ...)", 2);
  const auto [let, key] = holdValue(expander, form, expander.expand(parts[1], scope), scope);
  auto* node = makeNode<ConditionalNode>(form);
  node->otherwise = unspecified(form);
  let->body = node;
  for (const Form& clause : std::span(parts).subspan(2)) {
    const auto items = elementsOf(clause, "((datum ...) expression ...)", 1);
    Node* body = isArrowClause(expander, items, scope)
                     ? callReceiver(expander, items[2], key, scope)
                     : expandSequence(expander, clause, std::span(items).subspan(1), scope);
    if (expander.isKeyword(items[0].datum, scope, "else")) {
      node->otherwise = body;
      break;
    }
    std::vector<Node*> tests;
    for (const Form& datum : elementsOf(items[0], "(datum ...), in parentheses")) {
      Node* const operands[] = {
          makeReference(form, key),
          makeConstant(datum, stripAliases(expander.runtime.heap, datum.datum))};
      tests.push_back(expander.callLibrary(datum, "eqv?", operands));
    }
    node->clauses.push_back({makeOr(clause, tests), body});
  }
  return let;
}

Node* expandAnd(Expander& expander, const Form& form, Scope* scope) {
  const auto parts = elementsOf(form, "(and test ...)");
  if (parts.size() == 1) return makeConstant(form, Value::boolean(true));
  auto* node = makeNode<AllNode>(form);
  for (const Form& operand : std::span(parts).subspan(1))
    node->operands.push_back(expander.expand(operand, scope));
  return node;
}

Node* expandOr(Expander& expander, const Form& form, Scope* scope) {
  const auto parts = elementsOf(form, "(or test ...)");
  return makeOr(form, expander.expandEach(std::span(parts).subspan(1), scope));
}

template <bool sense>
Node* expandWhen(Expander& expander, const Form& form, Scope* scope) {
  const auto parts = elementsOf(form, sense ? "(when test body ...)" : "(unless test body ...)", 2);
  Node* test = expander.expand(parts[1], scope);
  Node* body = expandSequence(expander, form, std::span(parts).subspan(2), scope);
  return sense ? makeIf(form, test, body, unspecified(form))
               : makeIf(form, test, unspecified(form), body);
}

Node* expandDo(Expander& expander, const Form& form, Scope* scope) {
  const auto parts = elementsOf(form, "(do ((name start step) ...) (test result ...) body ...)", 3);
  MacroUse use(expander, form, scope, expander.base, MacroUse::Way::Head);
  // An alias of `do` names the loop, so that its frames are labelled with what the user wrote.
  const Form loop = use.id("do");
  std::vector<Form> starts;
  std::vector<Form> steps;
  for (const Form& variable : elementsOf(parts[1], "((name start step) ...)")) {
    const auto items = elementsOf(variable, "(name start step)", 2, 3);
    starts.push_back(use.list({items[0], items[1]}));
    steps.push_back(items[items.size() == 3 ? 2 : 0]);
  }
  const auto exit = elementsOf(parts[2], "(test result ...)", 1);
  std::vector<Form> body(parts.begin() + 3, parts.end());
  body.push_back(use.list({loop}, steps));
  const Form turn =
      use.list({use.id("if"), exit[0], use.list({use.id("begin")}, std::span(exit).subspan(1)),
                use.list({use.id("begin")}, body)});
  return expander.expand(use.list({use.id("let"), loop, use.list(starts), turn}), scope);
}

constexpr SpecialForm forms[] = {
    {"if", expandIf},
    {"cond", expandCond},
    {"case", expandCase},
    {"and", expandAnd},
    {"or", expandOr},
    {"when", expandWhen<true>},
    {"unless", expandWhen<false>},
    {"do", expandDo},
    {"else", nullptr},
    {"=>", nullptr},
    // Chooses while expanding, so that ordinary runs do not pay for stepping.
    {"%if-tracing",
     [](Expander& expander, const Form& form, Scope* scope) {
       const auto parts = elementsOf(form, "(%if-tracing traced plain)", 3, 3);
       return expander.expand(parts[expander.runtime.tracing != Tracing::Off ? 1 : 2], scope);
     }},
};

}  // namespace

std::span<const SpecialForm> controlForms() { return forms; }

}  // namespace consbox
