#pragma once

#include "vm/machine.hpp"

namespace consbox::berkeley {

/// Rewords an error, or gives it a hint, where the object system knows better than the VM.
void adviseOnObjects(Runtime& runtime, Error& error, const Machine& machine);
/// Says how to declare a variable that a method lacks, unless the error has a better hint.
void suggestDeclaring(Runtime& runtime, Error& error, const Machine& machine);

}  // namespace consbox::berkeley
