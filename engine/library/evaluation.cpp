#include "library/evaluation.hpp"

#include "library/files.hpp"
#include "library/modules.hpp"
#include "library/topics.hpp"
#include "vm/evaluator.hpp"

namespace consbox {
namespace {

Namespace* topLevelAt(Call& call, std::size_t i) {
  return call.has(i) ? call.as<Environment>(i)->top : call.runtime.service<Evaluator>().program;
}

Value eval(Call& call) {
  // Code that the user quoted keeps its own place; any other takes that of this call.
  const Form form = formOf(call[0], call.vm.place());
  return call.vm.tailCall(call.runtime.service<Evaluator>().compile(form, topLevelAt(call, 1)), {});
}

Value environment(Call& call) {
  auto* top = gcNew<Namespace>(Namespace::Role::Program, nullptr);
  for (const Value set : call.arguments) importInto(call.runtime, *top, formOf(set, {}));
  return call.heap.make<Environment>(top);
}

/// #f if the file is neither in the working directory nor beside the file that asks for it.
Value openFile(Call& call) {
  const std::string path = call.text(0);
  const Source* source =
      openSource(call.runtime, {path, pathBeside(call.runtime, call.vm.place(), path)});
  return source == nullptr ? Value::boolean(false) : call.heap.make<OpenFile>(call.runtime, source);
}

/// The file's next form as a thunk, or #f.
Value compileNext(Call& call) {
  const auto form = call.as<OpenFile>(0)->reader.next();
  return form ? call.runtime.service<Evaluator>().compile(*form, topLevelAt(call, 1))
              : Value::boolean(false);
}

constexpr Primitive primitives[] = {
    {"eval", 1, 2, eval},
    {"environment", 0, Primitive::any, environment},
    {"interaction-environment", 0, 0,
     [](Call& c) -> Value { return c.heap.make<Environment>(topLevelAt(c, 0)); }},
    {"%open-source", 1, 1, openFile},
    {"%compile-next", 2, 2, compileNext},
};

}  // namespace

Primitives evaluationPrimitives() { return primitives; }

}  // namespace consbox
