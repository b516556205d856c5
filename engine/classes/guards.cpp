// Guards at run time; see contracts.hpp.
#include "classes/contracts.hpp"
#include "vm/machine.hpp"

namespace consbox::classes {
namespace {

/// The tag of a guard's code.
struct Guard final : Wrapper {
  Guard(Value procedure, Value contract) : contract(contract) { original = procedure; }

  std::string noun() const override { return "guard"; }

  Value contract;
};

const Guard* guardIn(Value value) {
  const auto* closure = value.to<Closure>();
  return closure != nullptr && closure->code->tag.exists() ? closure->code->tag.to<Guard>()
                                                           : nullptr;
}

/// Called, it is the predicate that its first part is. Diagrams do not look inside it.
struct Contract final : Applicable {
  explicit Contract(Vector* parts) : parts(parts) {}

  std::string noun() const override { return "contract"; }
  Value apply(Call& call) override { return call.vm.tailCall(parts->items()[0], call.arguments); }

  Vector* parts;
};

/// (%make-guard original contract closure)
Value makeGuard(Call& call) {
  auto* guard = call.heap.make<Closure>(*call.as<Closure>(2));
  auto* code = gcNew<Code>(*guard->code);
  const std::string_view name = procedureName(call[0]);
  code->name = name.empty() ? nullptr : call.runtime.intern(name);
  code->tag = call.heap.make<Guard>(call[0], call[1]);
  // The steps around a call depend on whether the procedure has steps of its own.
  code->stepped = call[0].is<Closure>() && call[0].as<Closure>()->code->stepped;
  guard->code = code;
  return guard;
}

/// (%guarded-by? procedure contract)
Value isGuardedBy(Call& call) {
  const Guard* guard = guardIn(call[0]);
  while (guard != nullptr && guard->contract != call[1]) guard = guardIn(guard->original);
  return Value::boolean(guard != nullptr);
}

const GuardedType* guardsIn(const RecordType* type) {
  return type != type->owner.as<Class>()->type ? static_cast<const GuardedType*>(type) : nullptr;
}

Value guardIn(const RecordType* type, const Symbol* name, bool isField) {
  const GuardedType* guarded = guardsIn(type);
  if (guarded == nullptr) return {};
  for (Value rest = isField ? guarded->fieldGuards : guarded->methodGuards; rest.isPair();
       rest = cdr(rest)) {
    if (car(car(rest)) == Value(name)) return cdr(car(rest));
  }
  return {};
}

GuardedType* copyOf(Heap& heap, const RecordType* type) {
  if (const GuardedType* earlier = guardsIn(type)) return heap.make<GuardedType>(*earlier);
  auto* made = heap.make<GuardedType>();
  static_cast<RecordType&>(*made) = *type;
  return made;
}

void addGuard(Heap& heap, RecordType*& type, const Symbol* name, bool isField, Value guard) {
  GuardedType* made = copyOf(heap, type);
  Value& guards = isField ? made->fieldGuards : made->methodGuards;
  guards = heap.cons(heap.cons(name, guard), guards);
  type = made;
}

/// (%wrapper-of class-or-object): a new one, with the guards that it has so far.
Value makeWrapper(Call& call) {
  if (const auto* given = call[0].to<Class>()) {
    auto* copy = call.heap.make<Class>(*given);
    copy->original = unwrapped(given);
    return copy;
  }
  auto* wrapper = call.heap.makeSequence<Record>(1);
  wrapper->items()[0] = unwrapped(call[0]);
  // Without slots, each use of a field takes the slow path, which finds the original.
  wrapper->size = 0;
  wrapper->type = copyOf(call.heap, call.as<Record>(0)->type);
  wrapper->type->transparent = false;
  return wrapper;
}

/// (%public-member class-or-object name field? [guard]): the method, the field's slot, or the guard
/// of either; #f if there is no such member. With a guard, it puts that in the member's place.
Value member(Call& call) {
  RecordType*& type =
      call[0].is<Class>() ? call[0].as<Class>()->objectType : call.as<Record>(0)->type;
  const Class& owner = *type->owner.as<Class>();
  const Symbol* name = call.as<Symbol>(1);
  const bool isField = call[2].isTrue();
  if (call.has(3)) addGuard(call.heap, type, name, isField, call[3]);
  if (const Value guard = guardIn(type, name, isField); guard.exists()) return guard;
  if (const auto field = owner.fields.find(name); isField && field != owner.fields.end())
    return Value::fixnum(static_cast<std::int64_t>(field->second));
  if (const auto method = owner.methods.find(name); !isField && method != owner.methods.end())
    return owner.table->items()[method->second.slot];
  return Value::boolean(false);
}

constexpr Primitive primitives[] = {
    {"%make-guard", 3, 3, makeGuard},
    {"%guarded-by?", 2, 2, isGuardedBy},
    {"%wrapper-of", 1, 1, makeWrapper},
    {"%public-member", 3, 4, member},
    {"%make-contract", 1, 1,
     [](Call& c) -> Value { return c.heap.make<Contract>(c.as<Vector>(0)); }},
    {"%contract-parts", 1, 1,
     [](Call& c) {
       return c[0].is<Contract>() ? c[0].as<Contract>()->parts : Value::boolean(false);
     }},
};

}  // namespace

Value guardOf(Value object, const Symbol* name, bool isField) {
  return guardIn(object.as<Record>()->type, name, isField);
}

Value guardNewClass(Call& call, Class& made) {
  if (const RecordType* inherited = guardsIn(made.givenParent->objectType)) {
    for (const auto& [name, slot] : made.fields) {
      if (const Value guard = guardIn(inherited, name, true); guard.exists())
        addGuard(call.heap, made.objectType, name, true, guard);
    }
    for (const auto& [name, method] : made.methods) {
      const Value guard = guardIn(inherited, name, false);
      if (guard.exists() && made.table->items()[method.slot] == unwrapped(guard))
        addGuard(call.heap, made.objectType, name, false, guard);
    }
  }
  Value guarders = Value::null();
  for (const Interface* interface : made.interface->ancestors) {
    if (interface->guarder.exists()) guarders = call.heap.cons(interface->guarder, guarders);
  }
  return guarders.isPair() ? call.vm.tailCall(car(guarders), {&made, cdr(guarders)}) : &made;
}

Primitives guardPrimitives() { return primitives; }

}  // namespace consbox::classes
