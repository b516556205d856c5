#include "library/base/control/evaluation.hpp"

#include "library/base/syntax/syntax_objects.hpp"
#include "library/modules/files.hpp"
#include "library/modules/modules.hpp"
#include "vm/evaluator.hpp"

namespace consbox {
namespace {

Namespace* topLevelAt(Call& call, std::size_t i) {
  return call.has(i) ? call.as<Environment>(i)->top : call.runtime.service<Evaluator>().program;
}

Value eval(Call& call) {
  // Code that the user quoted keeps its own place; any other takes that of this call.
  const Form form =
      formOf(call[0].is<Syntax>() ? call[0].as<Syntax>()->form.datum : call[0], call.vm.place());
  return call.vm.tailCall(call.runtime.service<Evaluator>().compile(form, topLevelAt(call, 1)), {});
}

Value environment(Call& call) {
  auto* top = gcNew<Namespace>(Namespace::Role::Program, nullptr);
  for (const Value set : call.arguments) importInto(call.runtime, *top, formOf(set, {}));
  return call.heap.make<Environment>(top);
}

/// #f if there is no such file.
Value openFile(Call& call) {
  const Source* source = openToLoad(call.runtime, call.vm.place(), call.text(0));
  return source == nullptr ? Value::boolean(false) : call.heap.make<OpenFile>(call.runtime, source);
}

/// The file's next form as a thunk, or #f.
Value compileNext(Call& call) {
  const auto form = call.as<OpenFile>(0)->reader.next();
  return form ? call.runtime.service<Evaluator>().compile(*form, topLevelAt(call, 1))
              : Value::boolean(false);
}

/// A procedure's parameter list, as it would be written.
Value formals(Call& call) {
  const auto* closure = call[0].to<Closure>();
  if (closure == nullptr) return call.runtime.intern("args");
  const Code& code = *closure->code;
  const auto& slots = code.parameters->slots;
  ListBuilder names(call.heap);
  for (int i = 0; i < code.required; ++i) names.add(slots[i].name);
  return names.finish(code.hasRest() ? slots[code.required].name : Value::null());
}

/// #f for anything but an open file or a procedure that the program wrote.
Value sourceText(Call& call) {
  if (const auto* file = call[0].to<OpenFile>())
    return call.heap.string(std::string_view(file->source->text));
  const auto* closure = call[0].to<Closure>();
  if (closure == nullptr || !closure->code->span) return Value::boolean(false);
  return call.heap.string(call.runtime.sources.textOf(closure->code->span));
}

constexpr Primitive primitives[] = {
    {"eval", 1, 2, eval},
    {"environment", 0, Primitive::any, environment},
    {"interaction-environment", 0, 0,
     [](Call& c) -> Value { return c.heap.make<Environment>(topLevelAt(c, 0)); }},
    {"%open-source", 1, 1, openFile},
    {"%path-beside", 1, 1,
     [](Call& c) -> Value {
       return c.heap.string(pathBeside(c.runtime, c.vm.place(), c.text(0)));
     }},
    {"%compile-next", 2, 2, compileNext},
    {"%formals", 1, 1, formals},
    {"%source-text", 1, 1, sourceText},
    {"%procedure-name", 1, 1,
     [](Call& c) -> Value { return c.runtime.intern(procedureName(c[0])); }},
};

}  // namespace

Primitives evaluationPrimitives() { return primitives; }

}  // namespace consbox
