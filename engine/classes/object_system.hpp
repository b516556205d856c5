// An object is a Record whose type is owned by its Class. Slot 0 holds the class's method table,
// and the fields follow, the superclass's first. A subclass's table starts as a copy of its
// superclass's, so an index means the same method all the way down.
//
// An augmentable method has one more table slot, for what its `inner` calls; it holds #f until a
// subclass augments the method.
#pragma once

#include "classes/class_template.hpp"
#include "library/base/topics.hpp"
#include "runtime/values/wrappers.hpp"

namespace consbox::classes {

struct Class;

struct Interface final : Extension {
  static constexpr std::string_view description = "an interface";

  std::string noun() const override { return "interface:" + name->text(); }
  bool extends(const Interface* other) const;
  bool has(const Symbol* method) const;

  Symbol* name = nullptr;
  Span span;
  GcVector<Interface*> parents;
  /// Itself, and all that it extends.
  GcVector<const Interface*> ancestors;
  /// The inherited ones come first.
  GcVector<Symbol*> methods;
  std::size_t inheritedCount = 0;
  /// What an implementation must be derived from, if anything.
  const Class* requirement = nullptr;
  /// If its methods have contracts: takes a class to guard, and a list of more such procedures.
  Value guarder;
};

/// One that has an `original` is a copy of that class under a contract; see contracts.hpp.
struct Class final : Wrapper {
  static constexpr std::string_view description = "a class";

  struct Method {
    /// What a send calls.
    std::size_t slot;
    /// What a subclass replaces or fills in.
    std::size_t openSlot;
    Openness openness;
    bool abstract;
  };
  /// What one of the template's declarations became.
  struct Member {
    Symbol* name;
    std::size_t slot;
    Value procedure;
  };

  std::string noun() const override { return "class:" + name(); }
  std::string name() const { return type->name->text(); }
  bool derivesFrom(const Class* other) const { return type->extends(other->type); }
  /// Whether it only holds code that a library's classes share. Programs never see such a class.
  bool isHelper() const { return source->isLibrary && type->name->name().starts_with('%'); }
  /// The nearest superclass that is no helper.
  const Class* shownParent() const;

  const ClassTemplate* source = nullptr;
  Class* parent = nullptr;
  /// The superclass as it was given: `parent`, or a copy of that under a contract.
  Class* givenParent = nullptr;
  RecordType* type = nullptr;
  /// What its new objects get: `type`, or a GuardedType.
  RecordType* objectType = nullptr;
  /// The one that `class->interface` gives. Its first parent is the superclass's.
  Interface* interface = nullptr;
  GcVector<Member> members;
  Vector* table = nullptr;
  /// The public ones, inherited or not.
  GcMap<const Symbol*, Method> methods;
  GcMap<const Symbol*, std::size_t> fields;
  /// One of its abstract methods, if it has any.
  Symbol* abstractMethod = nullptr;
  /// Takes the object and an Initialization.
  Value initializer;
  /// Not counting those of its subclasses.
  std::int64_t objectCount = 0;
};

/// An object's place among those of its class, as a fixnum. It is kept after the last field.
inline Value& numberOf(const Record& object) { return trailing<Value>(&object)[object.size]; }

/// Null unless `value` is an object.
inline Class* classOf(Value value) {
  const auto* record = value.to<Record>();
  return record != nullptr ? record->type->owner.as<Class>() : nullptr;
}

enum class Dialect { MzScheme, Racket };

/// One interpreter's class system, as a service of the Runtime.
class ClassSystem {
 public:
  explicit ClassSystem(Runtime& runtime);

  bool isRacket() const { return dialect == Dialect::Racket; }

  Dialect dialect = Dialect::MzScheme;
  /// What both languages have.
  Namespace* library = nullptr;
  /// How `print` and `~v` spell values, if not as the running language does.
  const Notation* printNotation = nullptr;
  Class* const root;
  /// What a field holds until it is initialized.
  Value undefined;
  /// The tag of methods and initializers, whose first parameter is the object.
  Symbol* const takesObject;
  /// A class's scope binds this to the class.
  Symbol* const enclosingClass;
  /// For each identifier given to `define-local-member-name`, the variable for its hidden name.
  GcMap<const Object*, Symbol*> localNames;
  /// The hidden name of each member that a library spells with a `%`.
  GcMap<const Symbol*, Symbol*> libraryNames;
  /// The class that last declared each public method or field, for hints.
  GcMap<const Symbol*, const ClassTemplate*> declarers;
};

Error objectError(std::string message, std::string hint = {}, Span span = {});
/// Suggests the nearest of `known` to `name`, and lists them after `introduction`.
std::string suggest(const Symbol* name, std::vector<std::string> known,
                    std::string_view introduction);
std::string hintForMethod(Runtime& runtime, const Class& owner, const Symbol* name);
std::string hintForField(const Class& owner, const Symbol* name);

Primitives creationPrimitives();
Primitives instantiationPrimitives();
Primitives dispatchPrimitives();
Primitives reflectionPrimitives();
Primitives guardPrimitives();

}  // namespace consbox::classes
