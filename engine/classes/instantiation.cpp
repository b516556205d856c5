// Making objects: matching arguments to init variables, and handing the rest to the superclass.
#include <algorithm>

#include "classes/object_system.hpp"
#include "runtime/text/spelling.hpp"
#include "vm/machine.hpp"

namespace consbox::classes {
namespace {

using Extra = ClassTemplate::ExtraArguments;

struct Argument {
  /// Null for one that is bound for an `init-rest` variable.
  const Symbol* name;
  Value value;
};

/// One class's share in initializing an object.
struct Initialization final : Extension {
  static constexpr std::string_view description = "an initialization";

  std::string noun() const override { return "initialization"; }

  Record* object = nullptr;
  const Class* owner = nullptr;
  /// The owner's, or one that first checks the arguments against a contract.
  Value initializer;
  /// Where the object was asked for.
  Span origin;
  /// What the class does not take, as a list of (name . value).
  Value leftovers = Value::null();
  bool superclassCalled = false;

  /// For each of the class's declarations, what was supplied, if anything.
  Value* supplied() const { return trailing<Value>(this); }
};

std::string initNamesHint(const Class* owner, const Symbol* name) {
  std::vector<std::string> known;
  for (const Class* each = owner; each != nullptr; each = each->parent) {
    for (std::size_t i = 0; i < each->members.size(); ++i) {
      if (!each->source->declarations[i].isInit()) continue;
      if (each->members[i].name == name) {
        return each->name() + " takes " + name->text() +
               ", but it was given twice, or a subclass supplies it or does not pass it on.";
      }
      known.push_back(each->members[i].name->text());
    }
  }
  if (owner->fields.contains(name))
    return name->text() + " is a field. Declare it with init-field to set it in this way.";
  return known.empty() ? "It takes no arguments." : suggest(name, known, "It takes ");
}

/// Gives each by-position argument the name of the init variable that it falls to.
std::vector<Argument> namePositions(const Class* first, std::span<const Value> values) {
  std::vector<Argument> arguments;
  for (const Class* each = first; arguments.size() < values.size(); each = each->parent) {
    for (std::size_t i = 0; i < each->members.size() && arguments.size() < values.size(); ++i) {
      if (each->source->declarations[i].isInit())
        arguments.push_back({each->members[i].name, values[arguments.size()]});
    }
    while (each->source->extraArguments == Extra::Collected && arguments.size() < values.size())
      arguments.push_back({nullptr, values[arguments.size()]});
    if (each->source->extraArguments == Extra::Refused && arguments.size() < values.size()) {
      throw objectError(first->name() + " takes at most " +
                        counted(arguments.size(), "initialization argument") + ", but was given " +
                        std::to_string(values.size()));
    }
  }
  return arguments;
}

/// The call's arguments are: anything, a list by position, then names and values in turn.
Initialization* prepare(Call& call, Record* object, const Class* owner, Span origin,
                        Value handedOn) {
  std::vector<Argument> arguments = namePositions(owner, call.list(1));
  for (std::size_t i = 2; i + 1 < call.size(); i += 2)
    arguments.push_back({call.as<Symbol>(i), call[i + 1]});
  for (; handedOn.isPair(); handedOn = cdr(handedOn))
    arguments.push_back({car(car(handedOn)).as<Symbol>(), cdr(car(handedOn))});

  const auto& declarations = owner->source->declarations;
  auto* result = call.heap.makeSized<Initialization>(declarations.size() * sizeof(Value));
  result->object = object;
  result->owner = unwrapped(owner).as<Class>();
  result->initializer = owner->initializer;
  result->origin = origin;
  const auto take = [&](const Argument& argument) {
    for (std::size_t i = 0; i < declarations.size(); ++i) {
      if (owner->members[i].name != argument.name || !declarations[i].isInit()) continue;
      if (result->supplied()[i].exists()) return false;
      result->supplied()[i] = argument.value;
      return true;
    }
    return false;
  };
  const bool collects = owner->source->extraArguments == Extra::Collected;
  ListBuilder rest(call.heap);
  for (const Argument& argument : arguments) {
    if (take(argument)) continue;
    if ((collects || owner->parent == nullptr) && argument.name != nullptr) {
      throw objectError(classOf(object)->name() + " has no use for the initialization argument " +
                            argument.name->text(),
                        initNamesHint(classOf(object), argument.name), origin);
    }
    rest.add(collects ? argument.value : call.heap.cons(argument.name, argument.value));
  }
  const auto variable = std::find_if(declarations.begin(), declarations.end(),
                                     [](const Declaration& d) { return d.role == Role::InitRest; });
  (collects ? result->supplied()[variable - declarations.begin()] : result->leftovers) =
      rest.finish();
  return result;
}

/// (%new class by-position name value ...)
Value makeObject(Call& call) {
  auto* owner = call[0].to<Class>();
  if (owner == nullptr) {
    throw Error(ErrorKind::Type,
                "cannot make an object of " + call.runtime.show(call[0]) + ", which is not a class",
                {}, isProcedure(call[0]) ? "If it is a mixin, apply it to a class first." : "");
  }
  if (const Symbol* method = owner->abstractMethod) {
    throw objectError("cannot make an object of " + owner->name() + ": its method " +
                          method->text() + " is abstract",
                      "Make an object of a subclass that overrides " + method->text() + ".");
  }
  auto* object = call.heap.makeSequence<Record>(owner->type->fields.size() + 1);
  object->type = owner->objectType;
  --object->size;
  std::fill_n(object->items().data(), object->size, call.runtime.service<ClassSystem>().undefined);
  object->items()[0] = owner->table;
  numberOf(*object) = Value::fixnum(++classOf(object)->objectCount);
  return prepare(call, object, owner, call.vm.place(), Value::null());
}

/// (%super-new initialization by-position name value ...)
Value handOver(Call& call) {
  auto* from = call.as<Initialization>(0);
  if (std::exchange(from->superclassCalled, true))
    throw objectError(from->owner->name() + " initializes its superclass more than once");
  return prepare(call, from->object, from->owner->givenParent, from->origin, from->leftovers);
}

Value outcomeOf(const Initialization& done) {
  return classOf(done.object) == done.owner ? done.object : Value::unspecified();
}

Value runInitializer(Call& call) {
  const auto* next = call.as<Initialization>(0);
  if (next->owner->parent == nullptr) return outcomeOf(*next);
  return call.vm.tailCall(next->initializer, {next->object, next});
}

Value endInitializer(Call& call) {
  const auto* done = call.as<Initialization>(0);
  if (!done->superclassCalled) {
    const bool racket = call.runtime.service<ClassSystem>().isRacket();
    throw objectError(done->owner->name() + " never initializes its superclass",
                      std::string("Add ") + (racket ? "(super-new)" : "(super-instantiate ())") +
                          " to the body of the class.");
  }
  return outcomeOf(*done);
}

Value& suppliedAt(Call& call) {
  const auto* current = call.as<Initialization>(0);
  return current->supplied()[call.index(1, current->owner->members.size())];
}

/// (%supplied initialization declaration-index)
Value supplied(Call& call) {
  if (const Value value = suppliedAt(call); value.exists()) return value;
  const auto* current = call.as<Initialization>(0);
  const std::string name = current->owner->members[call[1].asFixnum()].name->text();
  std::string hint = "Supply it, or give it a default in the class.";
  std::vector<std::string> unused;
  for (Value rest = current->leftovers; rest.isPair(); rest = cdr(rest)) {
    if (car(car(rest)).exists()) unused.push_back(car(car(rest)).as<Symbol>()->text());
  }
  if (const std::string slip = nearestName(name, unused); !slip.empty())
    hint = "Did you mean " + name + " instead of " + slip + "?";
  throw objectError(current->owner->name() + " needs the initialization argument " + name, hint,
                    current->origin);
}

/// (object class value ...), for a traced run to show.
Value describeInitialization(Call& call) {
  const auto* current = call.as<Initialization>(0);
  ListBuilder result(call.heap);
  result.add(current->object);
  result.add(current->owner);
  for (const Value value : std::span(current->supplied(), current->owner->members.size())) {
    if (value.exists()) result.add(value);
  }
  for (Value rest = current->leftovers; rest.isPair(); rest = cdr(rest)) result.add(cdr(car(rest)));
  return result.finish();
}

/// (%init-argument initialization name [value]): a list of what was supplied by that name, which
/// may be empty. With a value, it replaces what was supplied.
Value initArgument(Call& call) {
  const auto* current = call.as<Initialization>(0);
  Value* place = nullptr;
  for (std::size_t i = 0; i < current->owner->members.size(); ++i) {
    if (Value(current->owner->members[i].name) == call[1] && current->supplied()[i].exists())
      place = &current->supplied()[i];
  }
  for (Value rest = current->leftovers; place == nullptr && rest.isPair(); rest = cdr(rest)) {
    if (car(car(rest)) == call[1]) place = &car(rest).pair()->cdr;
  }
  if (place == nullptr) return Value::null();
  if (call.has(2)) *place = call[2];
  return call.heap.list({*place});
}

/// (%initializer class [procedure]): with a procedure, it replaces the class's.
Value initializer(Call& call) {
  Value& procedure = call.as<Class>(0)->initializer;
  if (call.has(1)) procedure = call[1];
  return procedure.exists() ? procedure : Value::boolean(false);
}

constexpr Primitive primitives[] = {
    {"%new", 2, Primitive::any, makeObject},
    {"%super-new", 2, Primitive::any, handOver},
    {"%run-initializer", 1, 1, runInitializer},
    {"%end-initializer", 1, 1, endInitializer},
    {"%supplied?", 2, 2, [](Call& c) { return Value::boolean(suppliedAt(c).exists()); }},
    {"%supplied", 2, 2, supplied},
    {"%describe-initialization", 1, 1, describeInitialization},
    {"%init-argument", 2, 3, initArgument},
    {"%initializer", 1, 2, initializer},
};

}  // namespace

Primitives instantiationPrimitives() { return primitives; }

}  // namespace consbox::classes
