#pragma once

#include "vm/machine.hpp"

namespace consbox::berkeley {

/// Rewords an error, or gives it a hint, where the object system knows better than the VM.
void adviseOnObjects(Runtime& runtime, Error& error, const Machine& machine);

}  // namespace consbox::berkeley
