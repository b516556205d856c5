// The primitives under control.scm.
#include "library/base/control/control.hpp"

#include "library/base/topics.hpp"
#include "runtime/values/equality.hpp"
#include "vm/callable_records.hpp"

namespace consbox {
namespace {

constexpr int any = Primitive::any;

Value apply(Call& call) {
  const std::size_t last = call.size() - 1;
  if (listLength(call.heap, call[last]) < 0) call.wrongType(last, "a list as its last argument");
  return call.vm.tailCall(call[0], call.arguments.subspan(1, last - 1), call[last]);
}

Value callWithContinuation(Call& call) { return call.vm.callWithContinuation(call.procedure(0)); }

template <Value DynamicState::*member>
Value accessDynamic(Call& call) {
  return call.has(0) ? std::exchange(call.vm.dynamic.*member, call[0]) : call.vm.dynamic.*member;
}

Value makeCaseLambda(Call& call) {
  for (std::size_t i = 0; i < call.size(); ++i) call.as<Closure>(i);
  return call.heap.makeSequence<CaseLambda>(call.arguments);
}

/// (%named name procedure): a copy of a closure or a primitive that goes by another name.
Value named(Call& call) {
  Symbol* name = call.as<Symbol>(0);
  if (const auto* builtin = call[1].to<Builtin>()) {
    // The copy's name points into the symbol, so it holds the symbol too.
    struct Renamed : Primitive {
      Symbol* symbol;
    };
    auto* primitive = gcNew<Renamed>(Renamed{*builtin->primitive, name});
    primitive->name = name->name();
    auto* copy = call.heap.make<Builtin>();
    copy->primitive = primitive;
    return copy;
  }
  auto* copy = call.heap.make<Closure>(*call.as<Closure>(1));
  auto* code = gcNew<Code>(*copy->code);
  code->name = name;
  copy->code = code;
  return copy;
}

/// (%promise-state value [new-state]): #f for anything but a promise.
Value promiseState(Call& call) {
  auto* promise = call[0].to<Promise>();
  if (promise == nullptr) return Value::boolean(false);
  if (call.has(1)) promise->state = call.pair(1);
  return promise->state;
}

constexpr Primitive primitives[] = {
    {"procedure?", 1, 1, [](Call& c) { return Value::boolean(isCallable(c.runtime, c[0])); }},
    {"apply", 2, any, apply, Inline::Apply},
    {"call-with-current-continuation", 1, 1, callWithContinuation},
    {"call/cc", 1, 1, callWithContinuation},
    {"values", 0, any, [](Call& c) { return c.heap.values(c.arguments); }},
    // These two take what `values` returned as one argument.
    {"%apply-values", 2, 2, [](Call& c) { return c.vm.tailCall(c[0], valuesIn(c.arguments[1])); },
     Inline::ApplyValues},
    {"%values->list", 1, 1, [](Call& c) { return c.heap.list(valuesIn(c.arguments[0])); }},
    // With an argument, each of these stores it and gives the old value.
    {"%winders", 0, 1, accessDynamic<&DynamicState::winders>},
    {"%handlers", 0, 1, accessDynamic<&DynamicState::handlers>},
    {"%parameters", 0, 1, accessDynamic<&DynamicState::parameters>},
    {"%make-parameter", 2, 2, [](Call& c) -> Value { return c.heap.make<Parameter>(c[0], c[1]); }},
    {"%parameter-converter", 1, 1,
     [](Call& c) {
       if (!c[0].is<Parameter>())
         throw errorIn("parameterize", ErrorKind::Type,
                       c.runtime.show(c[0]) + " is not a parameter");
       return c[0].as<Parameter>()->converter;
     }},
    {"promise?", 1, 1, [](Call& c) { return Value::boolean(c[0].is<Promise>()); }},
    {"%make-promise", 2, 2,
     [](Call& c) -> Value { return c.heap.make<Promise>(c.heap.cons(c[0], c[1])); }},
    {"%promise-state", 1, 2, promiseState},
    {"%case-lambda", 0, any, makeCaseLambda},
    {"%named", 2, 2, named},
};

}  // namespace

Value Parameter::apply(Call& call) {
  if (call.size() > 0)
    throw Error(ErrorKind::Arity, "a parameter takes no arguments", {},
                "Use parameterize to give it a value.");
  return current(call.vm);
}

Value Parameter::current(const Machine& vm) const {
  for (Value rest = vm.dynamic.parameters; rest.isPair(); rest = cdr(rest)) {
    if (car(car(rest)) == Value(this)) return cdr(car(rest));
  }
  return initial;
}

Primitives controlPrimitives() { return primitives; }

}  // namespace consbox
