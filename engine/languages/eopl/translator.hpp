#pragma once

#include "languages/eopl/parser.hpp"
#include "syntax/core.hpp"

namespace consbox::eopl {

/// Declares the program's classes, and gives the core form that defines their methods and then
/// evaluates its expression. `library` holds dispatch.scm and the primitives.
Node* translate(Runtime& runtime, Namespace& library, const Source& source,
                const ProgramTree& tree);

}  // namespace consbox::eopl
