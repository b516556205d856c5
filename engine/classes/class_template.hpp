// What one `class` expression declares. Each evaluation of it makes a new class from this.
#pragma once

#include "syntax/scope.hpp"

namespace consbox::classes {

enum class Role {
  Init,
  InitField,
  InitRest,
  Field,
  PrivateField,
  InheritField,
  Method,
  PrivateMethod,
  Inherit,
  InheritSuper,
  /// Another name for the superclass's method.
  Rename,
  /// A name for what `inner` would call.
  RenameInner,
};

/// How a public method relates to the superclass, and what subclasses may do with it.
enum class Origin { New, Abstract, Override, Augment };
enum class Openness { Overridable, Augmentable, Final };

// Both are compared with `<=`: init variables come before fields, and fields before methods.
static_assert(isNumberedInOrder({Role::Init, Role::InitField, Role::InitRest, Role::Field,
                                 Role::PrivateField, Role::InheritField, Role::Method,
                                 Role::PrivateMethod, Role::Inherit, Role::InheritSuper,
                                 Role::Rename, Role::RenameInner}));
static_assert(isNumberedInOrder({Origin::New, Origin::Abstract, Origin::Override,
                                 Origin::Augment}));

struct ClassTemplate;

struct Declaration {
  bool isInit() const { return role == Role::Init || role == Role::InitField; }
  bool isOwnField() const {
    return role == Role::InitField || role == Role::Field || role == Role::PrivateField;
  }
  bool isField() const { return isOwnField() || role == Role::InheritField; }
  bool isOwnMethod() const { return role == Role::Method || role == Role::PrivateMethod; }
  bool isMethod() const { return role >= Role::Method; }
  bool isPrivate() const {
    return role == Role::PrivateField || role == Role::PrivateMethod || role == Role::InitRest;
  }

  Role role;
  Origin origin = Origin::New;
  Openness openness = Openness::Overridable;
  /// Identifiers.
  Value internal{};
  Value external{};
  Span span{};
  /// A method's, as text.
  GcString parameters{};
  /// The trait that first had it, if any.
  const ClassTemplate* trait = nullptr;

  // The variables through which the class's code reaches the member; null where there is none.
  /// Holds an init variable's value or a private method's procedure.
  Symbol* variable = nullptr;
  /// These three are bound once the superclass is known. They hold the index of a field in the
  /// object or of a method in the table, the superclass's method, and the index of what `inner`
  /// calls.
  Symbol* slotVariable = nullptr;
  Symbol* superVariable = nullptr;
  Symbol* innerVariable = nullptr;
};

struct ClassTemplate final : Extension {
  static constexpr std::string_view description = "a class expression";
  enum class ExtraArguments { GoUp, Collected, Refused };

  std::string noun() const override { return isTrait() ? "trait" : "class-expression"; }
  bool isTrait() const { return traitMembers.exists(); }

  /// The variable that directly holds the expression; else the procedure that it is in, if any.
  Symbol* name = nullptr;
  Symbol* maker = nullptr;
  Span span;
  GcVector<Declaration> declarations;
  ExtraArguments extraArguments = ExtraArguments::GoUp;
  /// It has `(inspect #f)`.
  bool transparent = false;
  /// In a trait, what its library makes the members from; see traits.cpp.
  Value traitMembers;
  /// A library wrote it, so the diagrams show none of its members.
  bool isLibrary = false;

  /// The variables that hold the object, the class, and the Initialization in progress.
  Symbol* self = nullptr;
  Symbol* classVariable = nullptr;
  Symbol* initialization = nullptr;
};

}  // namespace consbox::classes
