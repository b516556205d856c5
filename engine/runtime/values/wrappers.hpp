// A wrapper stands for another value and watches how it is used, as a contract's does. Only `eq?`
// and `eqv?` tell the two apart: `equal?`, tables and diagrams see the original.
//
// It is a Wrapper; or a closure whose code has one as its tag; or a record that has no slots though
// its type has fields, and that keeps the original where the first would be.
#pragma once

#include "runtime/values/procedures.hpp"

namespace consbox {

struct Wrapper : Extension {
  /// No value in one that stands for itself.
  Value original;
};

/// What `value` stands for, through any number of wrappers.
Value unwrapped(Value value);

}  // namespace consbox
