// What the engine does for contracts. The checks are in library/fetched/racket/contract/.
//
// A procedure under a contract is replaced by a guard, which checks and then calls the original.
// A class is replaced by a copy, and an object by a record without slots. Each has a GuardedType,
// through which `send` and `get-field` find guards in place of members. All three are wrappers, as
// runtime/values/wrappers.hpp describes, so whoever holds the original is not checked. Calls by
// bare name use the method table, where only the clauses of `class/c` for subclasses put guards.
//
// Contracts have no steps. They are made and checked while the tracer is muted, and the calls that
// lead there have no place in the source.
#pragma once

#include "classes/object_system.hpp"
#include "library/builder.hpp"

namespace consbox::classes {

/// The ways to reach a member, which have guards of their own.
enum class Access { Send, Super, Field, InheritField, Subclass };

/// A field's guard takes the object; or the object, a value to store and a result to give. One for
/// Access::Subclass is given each new subclass, as an interface's guarder is.
struct MemberGuard {
  Access access;
  const Symbol* name;
  Value procedure;
};

/// The type of an object that has contracts. Each change makes a new one, since inline caches
/// remember what a type answered.
struct GuardedType : RecordType {
  /// The latest comes last.
  GcVector<MemberGuard> guards;
};

/// No value if the member has none.
Value guardOf(const RecordType* type, const Symbol* name, Access access);
/// What a subclass of `parent` calls through `super`. The method must exist.
Value superMethod(const Class& parent, const Symbol* name);
/// Gives a new class the guards of the members that it inherits, and those that its interfaces ask
/// for. It is the result of a primitive.
Value guardNewClass(Call& call, Class& made);

/// A call, which is never a step, of a library's procedure with a thunk for `body`, then `more`.
Node* callWithThunk(Expander& expander, std::string_view library, std::string_view procedure,
                    const Form& body, Scope* scope, std::initializer_list<Node*> more = {});
/// Makes `(name x ...)` mean `(wrapper (procedure x ...))`, and `name` alone mean `procedure`.
void bindWrappedCall(LibraryBuilder& builder, std::string_view name, std::string_view procedure,
                     std::string_view wrapper);

/// Builds forms out of the contract library's names. This fetches the library.
class ContractUse : public MacroUse {
 public:
  ContractUse(Expander& expander, const Form& form, Scope* scope);

  /// Evaluates `expression` without steps.
  Form quietly(const Form& expression) { return list({id("%without-steps"), expression}); }
  Form contract(const Form& expression) { return list({id("%contract"), expression}); }
  /// Who promises what `name` holds: a `function`, a `definition`, a `module` or an `interface`.
  /// Calls from inside `home` are not checked.
  Form blame(std::string_view party, const Form& name, Span home);
};

}  // namespace consbox::classes
