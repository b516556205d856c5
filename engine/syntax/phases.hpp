// In the languages that have procedural macros, a macro's own code runs before the program does,
// and has a top level of its own: the for-syntax namespace beside each of the program's.
#pragma once

#include "syntax/scope.hpp"

namespace consbox {

/// A service of the Runtime.
struct Phases {
  explicit Phases(Runtime& /*runtime*/) {}

  /// Null if no macro's code has been expanded beside `top`. A for-syntax namespace gives itself.
  Namespace* forSyntax(const Namespace* top) const {
    for (const auto& [program, beside] : namespaces) {
      if (program == top || beside == top) return beside;
    }
    return nullptr;
  }
  bool isForSyntax(const Scope* scope) const { return forSyntax(scope->top) == scope->top; }

  /// Runs the right-hand side of a `define-syntax`. Null where it can only be `syntax-rules`.
  Binding* (*evaluateTransformer)(Expander& expander, const Form& form, Scope* scope) = nullptr;
  GcVector<std::pair<const Namespace*, Namespace*>> namespaces;
  /// The scope of the program that holds the macro's code that is being expanded. The names in its
  /// templates mean what they do there.
  Scope* site = nullptr;
};

}  // namespace consbox
