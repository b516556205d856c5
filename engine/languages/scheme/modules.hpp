// Files for `#lang sicp` are modules: what one defines never disturbs another.
//
// Many such programs also lean on a name that its file forgot to provide, and the REPL should reach
// every file. So the files share the program's top level for as long as they agree. The first file
// to define a name owns the shared variable. A later file that defines the same name gets a private
// one, as does any file that redefines a name of the language. Importing binds the importer's name
// to whichever of the two the exporter has. A use of another file's variable that was not imported
// still works, and is reported.
//
// Each file is read and run one form at a time, so what it defines is taken from its outline.
#pragma once

#include "languages/language.hpp"
#include "library/base/topics.hpp"

namespace consbox::scheme {

/// Runs a source at the program's top level.
Program* openMain(Runtime& runtime, const Source* source, const Outline& outline);
/// Adds the variables that required files keep apart from the top level.
void addPrivateVariables(Runtime& runtime, std::vector<Entry>& entries);

/// Records what a `#%provide` exports.
Form provide(MacroUse& use);
/// What modules.scm needs.
Primitives modulePrimitives();

}  // namespace consbox::scheme
