#include "classes/object_system.hpp"

namespace consbox::classes {
namespace {

Class* classOfObjectAt(const Call& call, std::size_t i) {
  Class* owner = classOf(call[i]);
  if (owner == nullptr) call.wrongType(i, "an object");
  return owner;
}

Value isA(Call& call) {
  const Class* owner = classOf(call[0]);
  if (const auto* ancestor = call[1].to<Class>())
    return Value::boolean(owner != nullptr && owner->derivesFrom(ancestor));
  if (!call[1].is<Interface>()) call.wrongType(1, "a class or an interface");
  return Value::boolean(owner != nullptr && owner->interface->extends(call[1].as<Interface>()));
}

Value isSubclass(Call& call) {
  const Class* ancestor = call.as<Class>(1);
  return Value::boolean(call[0].is<Class>() && call[0].as<Class>()->derivesFrom(ancestor));
}

Value isImplementation(Call& call) {
  const Interface* interface = call.as<Interface>(1);
  return Value::boolean(call[0].is<Class>() && call[0].as<Class>()->interface->extends(interface));
}

Value isExtension(Call& call) {
  const Interface* ancestor = call.as<Interface>(1);
  if (!call[0].is<Interface>() && !call.runtime.service<ClassSystem>().isRacket())
    return Value::boolean(false);
  return Value::boolean(call.as<Interface>(0)->extends(ancestor));
}

Value methodNames(Call& call) {
  Value names = Value::null();
  for (const Symbol* name : call.as<Interface>(0)->methods) {
    if (name->interned) names = call.heap.cons(name, names);
  }
  return names;
}

Value fieldNames(Call& call) {
  ListBuilder names(call.heap);
  for (const Class* each = classOfObjectAt(call, 0); each != nullptr; each = each->parent) {
    for (std::size_t i = 0; i < each->members.size(); ++i) {
      const Declaration& declaration = each->source->declarations[i];
      if (declaration.isOwnField() && !declaration.isPrivate() && each->members[i].name->interned)
        names.add(each->members[i].name);
    }
  }
  return names.finish();
}

constexpr Primitive primitives[] = {
    {"object?", 1, 1, [](Call& c) { return Value::boolean(classOf(c[0]) != nullptr); }},
    {"class?", 1, 1, [](Call& c) { return Value::boolean(c[0].is<Class>()); }},
    {"interface?", 1, 1, [](Call& c) { return Value::boolean(c[0].is<Interface>()); }},
    {"class->interface", 1, 1, [](Call& c) -> Value { return c.as<Class>(0)->interface; }},
    {"object-interface", 1, 1, [](Call& c) -> Value { return classOfObjectAt(c, 0)->interface; }},
    {"is-a?", 2, 2, isA},
    {"subclass?", 2, 2, isSubclass},
    {"implementation?", 2, 2, isImplementation},
    {"interface-extension?", 2, 2, isExtension},
    {"method-in-interface?", 2, 2,
     [](Call& c) { return Value::boolean(c.as<Interface>(1)->has(c.as<Symbol>(0))); }},
    {"interface->method-names", 1, 1, methodNames},
    {"%field-names", 1, 1, fieldNames},
    {"%unwrapped", 1, 1, [](Call& c) { return unwrapped(c[0]); }},
    {"%class-of", 1, 1, [](Call& c) -> Value { return classOfObjectAt(c, 0); }},
    {"%library-class?", 1, 1,
     [](Call& c) { return Value::boolean(c.as<Class>(0)->source->isLibrary); }},
    {"%class-name", 1, 1,
     [](Call& c) -> Value {
       return c[0].is<Class>() ? c[0].as<Class>()->type->name : c.as<Interface>(0)->name;
     }},
    {"%superclass", 1, 1, [](Call& c) -> Value { return c.as<Class>(0)->parent; }},
};

}  // namespace

Primitives reflectionPrimitives() { return primitives; }

}  // namespace consbox::classes
