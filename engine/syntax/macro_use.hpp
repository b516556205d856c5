#pragma once

#include <initializer_list>

#include "syntax/core.hpp"

namespace consbox {

/// One use of a macro, with the means to build its expansion.
class MacroUse {
 public:
  /// Only a macro that acts as a variable is used in the last two ways.
  enum class Way { Head, Reference, Assignment };

  MacroUse(Expander& expander, const Form& form, Scope* scope, Scope* home, Way way);

  /// What `identifier` means where the macro was defined. Within a use, the same in gives the same
  /// out.
  Value rename(Value identifier);
  Form id(std::string_view name) { return form.with(rename(runtime.intern(name))); }
  /// Whether `identifier` means what `name` does where the macro was defined.
  bool is(Value identifier, std::string_view name);

  Form datum(Value value) const { return form.with(value); }
  Form quote(Value value) { return list({id("quote"), datum(value)}); }
  Form list(std::span<const Form> items, Value tail = Value::null()) const;
  /// `first`, then `rest`, as one list.
  Form list(std::initializer_list<Form> first, std::span<const Form> rest = {}) const;
  /// The same list, but standing for what the user wrote, so that stepping stops at it.
  Form asWritten(Form expansion) const;
  Form embed(Node* node) const;
  Form embed(Binding* binding) const;

  Expander& expander;
  Runtime& runtime;
  /// The whole form: `(name ...)`, `name`, or `(set! name value)`.
  const Form form;
  Scope* const scope;
  Scope* const home;
  const Way way;

 private:
  std::vector<Alias*> aliases_;
};

/// A macro written in C++. Tables of these are constant data.
struct NativeMacro {
  std::string_view name;
  Form (*transform)(MacroUse& use);
};

}  // namespace consbox
