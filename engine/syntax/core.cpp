#include "syntax/core.hpp"

namespace consbox {

Node* makeConstant(const Form& form, Value value) {
  auto* node = makeNode<ConstantNode>(form);
  node->value = value;
  return node;
}

Node* makeReference(const Form& form, Variable* variable) {
  auto* node = makeNode<LocalNode>(form);
  node->variable = variable;
  ++variable->references;
  return node;
}

Node* makeCall(const Form& form, Node* callee, std::span<Node* const> arguments) {
  auto* node = makeNode<CallNode>(form);
  node->callee = callee;
  node->arguments.assign(arguments.begin(), arguments.end());
  return node;
}

Node* makeSequence(const Form& form, std::span<Node* const> steps) {
  if (steps.empty()) return makeConstant(form, Value::unspecified());
  if (steps.size() == 1) return steps[0];
  auto* node = makeNode<SequenceNode>(form);
  node->steps.assign(steps.begin(), steps.end());
  return node;
}

}  // namespace consbox
