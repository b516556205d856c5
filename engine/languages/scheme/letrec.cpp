// R7RS's `letrec` stores its values only when it has them all. A correct program can tell that from
// `letrec*` in one way: a continuation that comes back into a later value stores the earlier ones
// again. So this is `letrec*`, which also remembers its values and stores them on each return but
// the first.
#include "languages/scheme/letrec.hpp"

#include <algorithm>

namespace consbox::scheme {
namespace {

Node* makeAssignment(const Form& place, Variable* variable, Node* value, bool defines = false) {
  auto* node = makeNode<AssignNode>(place);
  node->variable = variable;
  node->value = value;
  node->defines = defines;
  variable->assigned = true;
  return node;
}

bool mayCapture(Node* definition) {
  const Node::Type type = definition->as<AssignNode>().value->type;
  return type != Node::Type::Lambda && type != Node::Type::Constant;
}

}  // namespace

Node* expandLetrec(Expander& expander, const Form& form, Scope* scope) {
  const Binding* sequential = expander.base->find(expander.runtime.intern("letrec*"));
  auto& let =
      static_cast<const Special*>(sequential)->form.expand(expander, form, scope)->as<LetNode>();
  auto* sequence = let.body->to<SequenceNode>();
  if (sequence == nullptr) return &let;
  const auto definitions = std::span(sequence->steps).first(sequence->steps.size() - 1);
  if (std::none_of(definitions.begin() + 1, definitions.end(), mayCapture)) return &let;

  const Form place = form.with({});
  Scope* outer = gcNew<Scope>(scope, let.block);
  Variable* hasReturned = expander.addTemporary(outer);
  --let.block->parameters;
  Scope* inner = Expander::openBlock(outer);
  auto* remembering = makeNode<LetNode>(place);
  remembering->block = inner->block;
  std::vector<Node*> stores;
  for (Node* definition : definitions) {
    Variable* variable = definition->as<AssignNode>().variable;
    Node* const steps[] = {definition, makeReference(place, variable)};
    remembering->values.push_back(makeSequence(place, steps));
    stores.push_back(
        makeAssignment(place, variable, makeReference(place, expander.addTemporary(inner))));
  }
  auto* choice = makeNode<ConditionalNode>(place);
  choice->clauses.push_back({makeReference(place, hasReturned), makeSequence(place, stores)});
  choice->otherwise = makeAssignment(place, hasReturned, makeConstant(place, Value::boolean(true)));
  remembering->body = choice;
  sequence->steps = {
      makeAssignment(place, hasReturned, makeConstant(place, Value::boolean(false)), true),
      remembering, sequence->steps.back()};
  return &let;
}

}  // namespace consbox::scheme
