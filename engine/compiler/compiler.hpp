#pragma once

#include "syntax/core.hpp"

namespace consbox {

/// Compiles a top-level form into a procedure of no arguments.
Closure* compileTopLevel(Heap& heap, Node& form, Tracing tracing);

}  // namespace consbox
