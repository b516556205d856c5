// Languages whose files share one top level get some libraries only when a program calls for them.
#pragma once

#include "library/libraries.hpp"
#include "runtime/text/outline.hpp"

namespace consbox {

/// Binds the name at the program's top level, unless the program has given it a value.
void borrow(Runtime& runtime, const NamedBinding& import);
/// The same for each export of a library in the table.
void borrowAll(Runtime& runtime, std::string_view library);

/// The same for a require spec. Of Racket itself, whose `define` and `if` would replace the
/// language's own, it takes only what the spec picks out or renames and the language lacks.
/// With `keepsBuiltIns`, no other library replaces a name of the language unless the spec picks it.
void borrowRequired(Runtime& runtime, const Form& spec, bool keepsBuiltIns = false);

/// Lets processes interrupt one another from now on, if the outlined source may start any.
void allowForProcesses(Runtime& runtime, const Outline& outline);

}  // namespace consbox
