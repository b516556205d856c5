#pragma once

#include "runtime/runtime.hpp"

namespace consbox {

/// Whether a top-level `(define new old)` gives a macro a second name, as it does in a Scheme whose
/// macros are values. It is a service of the Runtime.
struct MacroAliases {
  explicit MacroAliases(Runtime& /*runtime*/) {}

  bool areAllowed = false;
};

}  // namespace consbox
