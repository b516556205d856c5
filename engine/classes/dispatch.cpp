// Finding methods and fields by name, and saying which class a method came from.
#include <algorithm>

#include "classes/contracts.hpp"
#include "vm/machine.hpp"

namespace consbox::classes {
namespace {

/// A method's name, for the objects that implement one interface.
struct Generic final : Extension {
  static constexpr std::string_view description = "a generic";

  Generic(const Interface* interface, Symbol* name) : interface(interface), name(name) {}

  std::string noun() const override { return "generic:" + name->text(); }

  const Interface* interface;
  Symbol* name;
};

Error unfitReceiver(Call& call, const Symbol* name, const std::string& reason) {
  const bool racket = call.runtime.service<ClassSystem>().isRacket();
  std::string hint;
  if (const auto* owner = call[0].to<Class>()) {
    hint = "That is a class. Make an object of it first: (" +
           std::string(racket ? "new " : "make-object ") + owner->name() + ").";
  }
  return {racket ? ErrorKind::Object : ErrorKind::Type,
          "cannot send " + name->text() + " to " + call.runtime.show(call[0]) + ", which " + reason,
          {},
          hint};
}

Value findMethod(Value object, const Symbol* name) {
  const Class* owner = classOf(object);
  if (owner == nullptr) return {};
  const Value guard = guardOf(object.as<Record>()->type, name, Access::Send);
  if (guard.exists()) return guard;
  const auto found = owner->methods.find(name);
  return found == owner->methods.end() ? Value()
                                       : unwrapped(owner->table->items()[found->second.slot]);
}

/// Adds to the cache of a call that is an Inline::InlineCache, unless that is #f. The cache holds
/// the first class itself; from the second on, its car is a list with a pair for each.
Value remember(const Call& call, Value answer) {
  constexpr int mostClasses = 8;
  if (!call[1].isPair()) return answer;
  Pair& cache = *call[1].pair();
  const Value type = call[0].as<Record>()->type;
  if (!cache.car.isTrue() || cache.car == type) {
    cache = {type, answer};
    return answer;
  }
  if (!cache.car.isPair()) cache.car = call.heap.list({call.heap.cons(cache.car, cache.cdr)});
  int known = 0;
  for (Value rest = cache.car; rest.isPair(); rest = cdr(rest), ++known) {
    if (car(car(rest)) == type) return answer;
  }
  if (known < mostClasses) cache.car = call.heap.cons(call.heap.cons(type, answer), cache.car);
  return answer;
}

/// (%method object cache name)
Value method(Call& call) {
  const Symbol* name = call.as<Symbol>(2);
  if (const Value found = findMethod(call[0], name); found.exists()) return remember(call, found);
  const Class* owner = classOf(call[0]);
  if (owner == nullptr) throw unfitReceiver(call, name, "is not an object");
  throw objectError("an object of " + owner->name() + " has no method " + name->text(),
                    hintForMethod(call.runtime, *owner, name));
}

Value slotOfField(const Class& owner, const Symbol* name) {
  const auto found = owner.fields.find(name);
  if (found == owner.fields.end()) {
    throw objectError(owner.name() + " has no public field " + name->text(),
                      hintForField(owner, name));
  }
  return Value::fixnum(static_cast<std::int64_t>(found->second));
}

/// (%field-slot object cache name): an index, or the guard of a field that has a contract.
Value fieldSlot(Call& call) {
  const Symbol* name = call.as<Symbol>(2);
  const Class* owner = classOf(call[0]);
  if (owner == nullptr) {
    throw Error(
        ErrorKind::Type,
        call.runtime.show(call[0]) + " is not an object, so it has no field " + name->text(), {},
        "The field's name comes first: (get-field name object), (set-field! name object value).");
  }
  const Value guard = guardOf(call[0].as<Record>()->type, name, Access::Field);
  return remember(call, guard.exists() ? guard : slotOfField(*owner, name));
}

Value& field(Call& call) {
  const auto slots = unwrapped(call.as<Record>(0)).as<Record>()->items();
  return slots[call.index(1, slots.size())];
}

Value& initializedField(Call& call, std::string_view use) {
  Value& slot = field(call);
  if (slot != Value::unassigned()) return slot;
  const Symbol* name = call[0].as<Record>()->type->fields[call[1].asFixnum()];
  throw Error(ErrorKind::Unbound,
              "the field " + name->text() + " is " + std::string(use) + " before it is initialized",
              {},
              "A class's clauses run from top to bottom, and inherited fields get their values "
              "in (super-new).");
}

Value readField(Call& call) {
  return call[1].isFixnum() ? initializedField(call, "used") : call.vm.tailCall(call[1], {call[0]});
}

Value assignField(Call& call, Value result) {
  if (!call[1].isFixnum()) return call.vm.tailCall(call[1], {call[0], call[2], result});
  initializedField(call, "assigned") = call[2];
  return result;
}

Value makeGeneric(Call& call) {
  const auto* owner = call[0].to<Class>();
  const Interface* interface = owner != nullptr ? owner->interface : call[0].to<Interface>();
  if (interface == nullptr) call.wrongType(0, "a class or an interface");
  Symbol* name = call.as<Symbol>(1);
  if (!interface->has(name)) {
    throw objectError(interface->name->text() + " has no method " + name->text(),
                      owner != nullptr ? hintForMethod(call.runtime, *owner, name) : "");
  }
  return call.heap.make<Generic>(interface, name);
}

/// (%send-generic object generic): the name of the method, if the object is fit for it.
Value nameOfGeneric(Call& call) {
  const auto* generic = call.as<Generic>(1);
  const Class* owner = classOf(call[0]);
  if (owner == nullptr || !owner->interface->extends(generic->interface))
    throw unfitReceiver(call, generic->name,
                        "is not an instance of " + generic->interface->name->text());
  return generic->name;
}

bool defines(const Class& owner, Value procedure) {
  return std::any_of(owner.members.begin(), owner.members.end(),
                     [procedure](const Class::Member& m) { return m.procedure == procedure; });
}

/// (%look-up-trail class name method): each class from the given one up to the one that defines
/// the method that dispatch chose, or to the top if that is #f. Those that only augment it come
/// later, through `inner`, so they are left out.
Value trailUpwards(Call& call) {
  ListBuilder trail(call.heap);
  Value attempt;
  for (const Class* each = call.as<Class>(0); each != nullptr; each = each->parent) {
    call.heap.spend(each->members.size());
    const bool found = defines(*each, unwrapped(call[2]));
    const auto augments = [&](const Class::Member& member) {
      const Declaration& declaration = each->source->declarations[&member - each->members.data()];
      return call[2].isTrue() && declaration.role == Role::Method && Value(member.name) == call[1];
    };
    if (!found && std::any_of(each->members.begin(), each->members.end(), augments)) continue;
    // What a helper defines counts as a method of the library's class that is built on it.
    if (!each->isHelper()) {
      attempt = call.heap.cons(each, each);
      trail.add(attempt);
    }
    if (attempt.exists()) attempt.pair()->cdr = call.runtime.intern(found ? "found" : "missing");
    if (found) break;
  }
  return trail.finish();
}

/// (%inner-trail object class method): the same, from below the class towards the object's.
Value trailDownwards(Call& call) {
  const auto attempt = [&call](const Class* owner, std::string_view outcome, Value later) {
    return call.heap.cons(call.heap.cons(owner, call.runtime.intern(outcome)), later);
  };
  const Class* caller = call.as<Class>(1);
  Value trail = attempt(caller, "default", Value::null());
  for (const Class* each = classOf(call[0]); each != caller; each = each->parent) {
    if (each->isHelper()) continue;
    trail = defines(*each, unwrapped(call[2])) ? attempt(each, "found", Value::null())
                                               : attempt(each, "missing", trail);
  }
  return trail;
}

constexpr Primitive primitives[] = {
    {"%method", 3, 3, method, Inline::InlineCache},
    {"%find-method", 2, 2,
     [](Call& c) {
       const Value found = findMethod(c[0], c.as<Symbol>(1));
       return found.exists() ? found : Value::boolean(false);
     }},
    {"%field-slot", 3, 3, fieldSlot, Inline::InlineCache},
    {"%class-field-slot", 2, 2,
     [](Call& c) { return slotOfField(*c.as<Class>(0), c.as<Symbol>(1)); }},
    {"%field-bound?", 2, 2,
     [](Call& c) {
       if (classOf(c[0]) == nullptr) c.wrongType(0, "an object");
       return Value::boolean(classOf(c[0])->fields.contains(c.as<Symbol>(1)));
     }},
    {"%field-ref", 2, 2, readField, Inline::SlotRef},
    {"%field-set!", 3, 3, [](Call& c) { return assignField(c, Value::unspecified()); },
     Inline::SlotSet},
    // These two give the value, for a traced run to show.
    {"%field-assign", 3, 3, [](Call& c) { return assignField(c, c[2]); }},
    {"%field-initialize", 3, 3, [](Call& c) { return field(c) = c[2]; }},
    {"make-generic", 2, 2, makeGeneric},
    {"generic?", 1, 1, [](Call& c) { return Value::boolean(c[0].is<Generic>()); }},
    {"%send-generic", 2, 2, nameOfGeneric},
    {"%look-up-trail", 3, 3, trailUpwards},
    {"%inner-trail", 3, 3, trailDownwards},
};

}  // namespace

Primitives dispatchPrimitives() { return primitives; }

}  // namespace consbox::classes
