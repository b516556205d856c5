// The parts of the library that a program gets only when its text calls for them.
#pragma once

#include "runtime/runtime.hpp"

namespace consbox {

/// Gives the program's top level the definitions in library/optional/`file`, apart from names that
/// the program has defined. They build on library/sicp.
void admit(Runtime& runtime, std::string_view file);

/// Lets processes interrupt one another in `source` and all later code, if it may start any.
void allowForProcesses(Runtime& runtime, const Source& source);

}  // namespace consbox
