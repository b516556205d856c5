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

GuardedType* copyOf(Heap& heap, const RecordType* type) {
  if (const GuardedType* earlier = guardsIn(type)) return heap.make<GuardedType>(*earlier);
  auto* made = heap.make<GuardedType>();
  static_cast<RecordType&>(*made) = *type;
  return made;
}

void addGuard(Heap& heap, RecordType*& type, const MemberGuard& guard) {
  GuardedType* made = copyOf(heap, type);
  made->guards.push_back(guard);
  type = made;
}

Value index(std::size_t slot) { return Value::fixnum(static_cast<std::int64_t>(slot)); }

/// The method itself, without any guard. No value if there is none.
Value methodFor(const Class& owner, const Symbol* name, Access access) {
  const auto found = owner.methods.find(name);
  if (found == owner.methods.end()) return {};
  const Class::Method& method = found->second;
  return unwrapped(owner.table->items()[access == Access::Send ? method.slot : method.openSlot]);
}

Access accessNamed(Value name) {
  if (isNamed(name, "method")) return Access::Send;
  if (isNamed(name, "super")) return Access::Super;
  if (isNamed(name, "field")) return Access::Field;
  return isNamed(name, "inherit-field") ? Access::InheritField : Access::Subclass;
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

/// (%public-member class-or-object name access [guard]): the method, the field's slot, or the guard
/// of either; #f if there is no such member. With a guard, it puts that in the member's place.
Value member(Call& call) {
  RecordType*& type =
      call[0].is<Class>() ? call[0].as<Class>()->objectType : call.as<Record>(0)->type;
  const Class& owner = *type->owner.as<Class>();
  const Symbol* name = call.as<Symbol>(1);
  const Access access = accessNamed(call[2]);
  if (call.has(3)) addGuard(call.heap, type, {access, name, call[3]});
  Value found = guardOf(type, name, access);
  if (found.exists()) return found;
  if (access <= Access::Super) {
    found = methodFor(owner, name, access);
  } else if (const auto field = owner.fields.find(name); field != owner.fields.end()) {
    found = index(field->second);
  }
  return found.exists() ? found : Value::boolean(false);
}

/// (%table-slot class name inner?): where the method is, or what its `inner` calls. #f if the
/// method has never been augmentable, and so has no such slot.
Value tableSlot(Call& call) {
  const Class::Method& method = call.as<Class>(0)->methods[call.as<Symbol>(1)];
  if (!call[2].isTrue()) return index(method.slot);
  return method.openSlot != method.slot ? index(method.openSlot) : Value::boolean(false);
}

/// (%written-in? site class): whether the site is in the text of the class or of a superclass.
Value isWrittenIn(Call& call) {
  const std::size_t site = call.count(0);
  const Class* each = call.as<Class>(1);
  while (each->parent != nullptr &&
         (site < each->source->span.start || site >= each->source->span.end))
    each = each->parent;
  return Value::boolean(each->parent != nullptr);
}

Value publicFields(Call& call) {
  Value names = Value::null();
  for (const auto& [name, slot] : call.as<Class>(0)->fields) names = call.heap.cons(name, names);
  return names;
}

constexpr Primitive primitives[] = {
    {"%make-guard", 3, 3, makeGuard},
    {"%guarded-by?", 2, 2, isGuardedBy},
    {"%wrapper-of", 1, 1, makeWrapper},
    {"%public-member", 3, 4, member},
    {"%public-fields", 1, 1, publicFields},
    {"%table-of", 1, 1, [](Call& c) -> Value { return c.as<Class>(0)->table; }},
    {"%table-slot", 3, 3, tableSlot},
    {"%written-in?", 2, 2, isWrittenIn},
    {"%make-contract", 1, 1,
     [](Call& c) -> Value { return c.heap.make<Contract>(c.as<Vector>(0)); }},
    {"%contract-parts", 1, 1,
     [](Call& c) {
       return c[0].is<Contract>() ? c[0].as<Contract>()->parts : Value::boolean(false);
     }},
};

}  // namespace

Value guardOf(const RecordType* type, const Symbol* name, Access access) {
  Value latest;
  if (const GuardedType* guarded = guardsIn(type)) {
    for (const MemberGuard& guard : guarded->guards) {
      if (guard.name == name && guard.access == access) latest = guard.procedure;
    }
  }
  return latest;
}

Value superMethod(const Class& parent, const Symbol* name) {
  const Value guard = guardOf(parent.objectType, name, Access::Super);
  return guard.exists() ? guard : methodFor(parent, name, Access::Super);
}

Value guardNewClass(Call& call, Class& made) {
  Value guarders = Value::null();
  if (const GuardedType* inherited = guardsIn(made.givenParent->objectType)) {
    for (const MemberGuard& guard : inherited->guards) {
      // A method's guard lasts until the method is overridden.
      if (guard.access > Access::Super ||
          methodFor(made, guard.name, guard.access) == unwrapped(guard.procedure))
        addGuard(call.heap, made.objectType, guard);
      if (guard.access == Access::Subclass) guarders = call.heap.cons(guard.procedure, guarders);
    }
  }
  for (const Interface* interface : made.interface->ancestors) {
    if (interface->guarder.exists()) guarders = call.heap.cons(interface->guarder, guarders);
  }
  return guarders.isPair() ? call.vm.tailCall(car(guarders), {&made, cdr(guarders)}) : &made;
}

Primitives guardPrimitives() { return primitives; }

}  // namespace consbox::classes
