#pragma once

#include "runtime/runtime.hpp"

namespace consbox {

/// Whether the program runs in the default language only because nothing chose one. It is a service
/// of the Runtime. A host says so by leaving Options::language empty, and the language clears it
/// once it has seen its own forms, or has warned.
struct DefaultChoice {
  explicit DefaultChoice(Runtime& /*runtime*/) {}

  bool isInDoubt = false;
};

}  // namespace consbox
