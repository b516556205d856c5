// The forms of the class system, and the pieces of expansion that they share.
#pragma once

#include "classes/object_system.hpp"
#include "library/libraries.hpp"

namespace consbox::classes {

/// `class` and its kin, and their clauses.
void addClassForms(LibraryBuilder& builder, Dialect dialect);
/// `this`, `super` and the other words that refer to the class around them.
void addMemberForms(LibraryBuilder& builder, Runtime& runtime);
/// What makes and uses objects from outside.
void addObjectForms(LibraryBuilder& builder, Dialect dialect);

/// The `trait` form; see traits.cpp.
Form expandTrait(MacroUse& use);

/// Binds in a class's scope the names of its members.
void bindMembers(MacroUse& use, const ClassTemplate& source);
/// Binds the names for `this`, `super-instantiate` and `super-make-object`: first the `chosen`
/// ones, then the usual ones. It also makes `source` the class that such words refer to.
void bindClassWords(MacroUse& use, const ClassTemplate& source, std::span<const Form> chosen);

inline bool isInLibrary(const MacroUse& use) {
  return use.scope->top->role == Namespace::Role::Library;
}
/// A library's own sends have no steps. It calls a program's methods through %method-named.
inline bool isTraced(const MacroUse& use) {
  return use.runtime.tracing != Tracing::Off && !isInLibrary(use);
}

/// An expression for the symbol that names a method, a field or an init argument from outside.
Form externalName(MacroUse& use, const Form& identifier);
/// A call of `method` on `receiver`, with what follows the first `skipped` elements of `message`.
/// A dotted tail, or with `spreads` the last element, is a list of more arguments.
Form callMethod(MacroUse& use, const Form& method, const Form& receiver, const Form& message,
                std::size_t skipped, bool spreads = false);
/// Runs the initialization that the primitive `maker` prepares from `subject` and the arguments.
Form initialize(MacroUse& use, std::string_view maker, const Form& subject, const Form& byPosition,
                std::span<const Form> byName);
/// Turns `(expression ...)` into an expression for the list of their values.
Form listOfValues(MacroUse& use, const Form& expressions);

enum class Store { Initialize, Assign };
/// Stores in a field. In a traced run it is the step that defining or assigning a variable is.
Form storeField(MacroUse& use, Store store, const Form& clause, const Form& object,
                const Form& slot, Symbol* name, const Form& value);

}  // namespace consbox::classes
