#include "languages/racket/checks.hpp"

#include "classes/contracts.hpp"
#include "runtime/test_host.hpp"
#include "runtime/text/words.hpp"

namespace consbox::classes {
namespace {

constexpr std::string_view checkNames =
    "check check-equal? check-eq? check-eqv? check-not-equal? check-not-eq? check-= check-within "
    "check-true check-false check-not-false check-pred check-exn check-not-exn check-regexp-match "
    "check-not-eqv?";

/// (%as-check call)
Node* expandCheck(Expander& expander, const Form& form, Scope* scope) {
  const Form call = headOf(tailOf(form));
  Node* name = makeConstant({}, symbolOf(car(call.datum)));
  Node* site = makeConstant({}, Value::fixnum(form.span.start));
  // At the top level, printing the value is a step only if the form has a place.
  auto* node = makeNode<SequenceNode>(form);
  node->steps.push_back(
      callWithThunk(expander, "rackunit", "%around-check", call, scope, {name, site}));
  // A procedure that ends with a check returns from here.
  node->steps.push_back(makeConstant(form, Value::unspecified()));
  return node;
}

Value countTest(Call& call) {
  if (auto* host = dynamic_cast<TestHost*>(&call.runtime.host)) {
    ++host->testsRun;
    host->testsFailed += call[0].isTrue() ? 0 : 1;
  }
  return Value::unspecified();
}

constexpr SpecialForm forms[] = {{"%as-check", expandCheck}};
constexpr Primitive primitives[] = {{"%count-test", 1, 1, countTest}};

}  // namespace

void addCheckForms(LibraryBuilder& builder) {
  builder.add(forms).add(primitives);
  for (const std::string_view name : splitWords(checkNames))
    bindWrappedCall(builder, "%form:" + std::string(name), name, "%as-check");
}

}  // namespace consbox::classes
