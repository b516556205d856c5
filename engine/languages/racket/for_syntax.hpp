// `for-syntax` in `require` and `provide`.
#pragma once

#include "library/modules/import_sets.hpp"

namespace consbox::classes {

/// The same imports or exports, marked as being for macros' own code.
Bindings markedForSyntax(Bindings bindings);
/// If the import is so marked, binds it beside `top` and gives true.
bool bindForSyntax(Runtime& runtime, const Namespace& top, const NamedBinding& import);
/// What `(for-syntax spec ...)` imports. The files that it names run at once.
Bindings requireForSyntax(Runtime& runtime, const Form& form, ExportFinder exportsAt);

}  // namespace consbox::classes
