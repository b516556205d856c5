// Making objects, giving them bindings and inspecting them. The rest is in objects.scm.
#include <algorithm>

#include "languages/objectlisp/primitives.hpp"
#include "runtime/sorting.hpp"

namespace consbox::objectlisp {
namespace {

std::vector<LispObject*> objectsFrom(Call& call, std::size_t first) {
  std::vector<LispObject*> objects;
  for (std::size_t i = first; i < call.size(); ++i) objects.push_back(call.as<LispObject>(i));
  return objects;
}

Value makeObject(Call& call) {
  auto* object = call.heap.make<LispObject>(worldOf(call), objectsFrom(call, 0));
  object->source = call.vm.place();
  return object;
}

Value remake(Call& call) {
  auto* object = call.as<LispObject>(0);
  const std::vector<LispObject*> bases = objectsFrom(call, 1);
  for (const LispObject* base : bases) {
    if (!base->inheritsFrom(*object)) continue;
    throw Error(ErrorKind::Object, call.runtime.show(object) + " cannot have the base " +
                                       call.runtime.show(base) + ": it would inherit from itself");
  }
  object->remake(bases);
  return object;
}

void checkShadowable(const Name& name) {
  if (name.isShadowable()) return;
  throw Error(ErrorKind::Object,
              name.text() + " is unshadowable, so an object cannot have a function of that name",
              {}, "The names of Lisp's and ObjectLisp's own operators are taken. Choose another.");
}

Value have(Call& call) {
  World& world = worldOf(call);
  auto* object = world.current->value.to<LispObject>();
  for (std::size_t i = 0; i < call.size(); i += 2) checkAssignable(nameAt(call, i));
  for (std::size_t i = 0; i < call.size(); i += 2) {
    const Value value = call.has(i + 1) ? call[i + 1] : nil;
    object != nullptr ? object->have(variables, nameAt(call, i), value)
                      : world.setValue(nameAt(call, i), value);
  }
  return call[0];
}

Value functionHave(Call& call) {
  auto* object = worldOf(call).current->value.to<LispObject>();
  if (call.size() % 2 != 0)
    call.fail(ErrorKind::Arity, "no function follows " + call.runtime.show(call.arguments.back()));
  for (std::size_t i = 0; i < call.size(); i += 2) {
    if (object != nullptr) checkShadowable(nameAt(call, i));
    if (!isProcedure(call[i + 1])) call.wrongType(i + 1, "a function");
  }
  for (std::size_t i = 0; i < call.size(); i += 2) {
    object != nullptr ? object->have(functions, nameAt(call, i), call[i + 1])
                      : setGlobalFunction(call, nameAt(call, i), call[i + 1]);
  }
  return call[0];
}

/// (%DEFOBFUN object name function)
Value defineIn(Call& call) {
  Name& name = nameAt(call, 1);
  if (objectAt(call, 0) == nil) {
    setGlobalFunction(call, name, call[2]);
  } else {
    checkShadowable(name);
    call[0].as<LispObject>()->have(functions, name, call[2]);
  }
  return nil;
}

template <Space space>
Value unhave(Call& call) {
  const auto* object = worldOf(call).current->value.to<LispObject>();
  const Name& name = nameAt(call, 0);
  if (object == nullptr) {
    call.fail(ErrorKind::Object,
              "the global object's binding of " + name.text() + " cannot be removed",
              "Use it inside an ask.");
  }
  (object->own().*space).remove(&name);
  return call[0];
}

template <Space space>
Value ownNames(Call& call) {
  const Value frames = framesOf(objectAt(call, 0));
  if (frames == nil) return nil;
  ListBuilder names(call.heap);
  for (const auto& item : (frameAt(frames).*space).items) names.add(item.name->symbol);
  return names.finish();
}

template <Space space>
Found lookUpArguments(Call& call) {
  return lookUp(call.heap, framesOf(objectAt(call, 1)), space, nameAt(call, 0));
}

template <Space space>
Value isOwn(Call& call) {
  const Found found = lookUpArguments<space>(call);
  return Value::boolean(found.value != nullptr && found.frames == framesOf(objectAt(call, 1)));
}

Value isVariableThere(Call& call) {
  return Value::boolean(lookUpArguments<variables>(call).value != nullptr ||
                        nameAt(call, 0).hasValue());
}

Value isFunctionThere(Call& call) {
  Name& name = nameAt(call, 0);
  return Value::boolean(lookUpArguments<functions>(call).value != nullptr || name.isMacro() ||
                        name.specialOperator != nullptr || worldOf(call).hasFunction(name));
}

Value where(Call& call) {
  const Found found = lookUpArguments<variables>(call);
  return found.value != nullptr ? frameAt(found.frames).owner : nil;
}

Value functionWhere(Call& call) {
  ListBuilder owners(call.heap);
  for (Found found = lookUpArguments<functions>(call); found.value != nullptr;
       found = lookUp(call.heap, cdr(found.frames), functions, nameAt(call, 0))) {
    owners.add(frameAt(found.frames).owner);
  }
  return owners.finish();
}

Value listOf(Heap& heap, std::span<LispObject* const> objects) {
  ListBuilder list(heap);
  for (const LispObject* object : objects) list.add(object);
  return list.finish();
}

Value baseObjects(Call& call) {
  const auto* object = objectAt(call, 0).to<LispObject>();
  return object != nullptr ? listOf(call.heap, object->bases) : nil;
}

Value inheritedObjects(Call& call) {
  const Value frames = framesOf(objectAt(call, 0));
  if (frames == nil) return nil;
  ListBuilder owners(call.heap);
  for (Value rest = cdr(frames); rest != nil; rest = cdr(rest)) owners.add(frameAt(rest).owner);
  return owners.finish();
}

Value specializations(Call& call) {
  const auto* object = objectAt(call, 0).to<LispObject>();
  if (object == nullptr) return nil;
  std::vector<LispObject*> found = object->descendants();
  heapSort(found, [](const LispObject* a, const LispObject* b) { return a->id < b->id; });
  return listOf(call.heap, found);
}

/// (%declare-instance-variable object name form thunk)
Value declare(Call& call) {
  auto& declarations = call.as<LispObject>(0)->declarations;
  const LispObject::Declaration declaration{&nameAt(call, 1), call[2], call[3], call.vm.place()};
  checkAssignable(*declaration.name);
  const auto earlier =
      std::find_if(declarations.begin(), declarations.end(),
                   [&](const auto& other) { return other.name == declaration.name; });
  (earlier != declarations.end() ? *earlier : declarations.emplace_back()) = declaration;
  return call[1];
}

Value undeclare(Call& call) {
  const Name* name = &nameAt(call, 0);
  std::erase_if(call.as<LispObject>(1)->declarations,
                [name](const auto& declaration) { return declaration.name == name; });
  return call[0];
}

/// A list of (name form thunk), from the object's own frame alone or from all of them.
template <bool inherited>
Value declarations(Call& call) {
  ListBuilder list(call.heap);
  for (Value rest = framesOf(objectAt(call, 0)); rest != nil; rest = inherited ? cdr(rest) : nil) {
    call.heap.spend(1);
    for (const auto& each : frameAt(rest).owner->declarations)
      list.add(call.heap.list({each.name->symbol, each.form, each.thunk}));
  }
  return list.finish();
}

Value ask(Call& call) {
  World& world = worldOf(call);
  if (call[0] != nil && !call[0].is<LispObject>()) {
    Error error(ErrorKind::Type,
                "only an object or nil can be asked, not " + call.runtime.show(call[0]));
    error.subject = call[0];
    throw std::move(error);
  }
  world.bind(world.current, call[0]);
  return nil;
}

Value talkTo(Call& call) {
  return worldOf(call).current->value = call.has(0) ? objectAt(call, 0) : nil;
}

constexpr Primitive primitives[] = {
    {"%ask", 1, 1, ask},
    {"lisp:talkto", 0, 1, talkTo},
    {"lisp:current-obj", 0, 0, [](Call& c) { return worldOf(c).current->value; }},
    {"lisp:kindof", 0, any, makeObject},
    {"lisp:make-obj", 0, any, makeObject},
    {"lisp:remake-obj", 1, any, remake},
    {"lisp:have", 1, any, have},
    {"lisp:fhave", 1, any, functionHave},
    {"lisp:unhave", 1, 1, unhave<variables>},
    {"lisp:unfhave", 1, 1, unhave<functions>},
    {"%DEFOBFUN", 3, 3, defineIn},
    {"lisp:own", 0, 1, ownNames<variables>},
    {"lisp:fown", 0, 1, ownNames<functions>},
    {"test:own?", 1, 2, isOwn<variables>},
    {"test:fown?", 1, 2, isOwn<functions>},
    {"test:there?", 1, 2, isVariableThere},
    {"test:fthere?", 1, 2, isFunctionThere},
    {"lisp:where", 1, 2, where},
    {"lisp:fwhere", 1, 2, functionWhere},
    {"lisp:base-objs", 0, 1, baseObjects},
    {"lisp:inherited-objs", 0, 1, inheritedObjects},
    {"lisp:specializations", 0, 1, specializations},
    {"test:object?", 1, 1, [](Call& c) { return Value::boolean(c[0].is<LispObject>()); }},
    {"test:obj-equal", 2, 2,
     [](Call& c) { return Value::boolean(objectAt(c, 0) == objectAt(c, 1)); }},
    {"%declare-instance-variable", 4, 4, declare},
    {"lisp:undef-instancevar", 2, 2, undeclare},
    {"%own-declarations", 0, 1, declarations<false>},
    {"%all-declarations", 0, 1, declarations<true>},
    {"%default-form", 1, 1,
     [](Call& c) { return c.heap.list(c.as<LispObject>(0)->defaultForm()); }},
};

}  // namespace

Primitives objectPrimitives() { return primitives; }

}  // namespace consbox::objectlisp
