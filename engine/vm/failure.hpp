// The wording of the VM's own errors, and the call trace that goes with any error.
#pragma once

#include "runtime/runtime.hpp"
#include "vm/stack.hpp"

namespace consbox {

Error unboundVariable(const Runtime& runtime, const Instruction& at);
Error unassignedVariable(const Instruction& at);
Error endlessRecursion(Activation innermost);

/// The trace has the user's own procedures alone, with repeats folded.
Diagnostic diagnose(const Runtime& runtime, const Error& error, Activation innermost);

}  // namespace consbox
