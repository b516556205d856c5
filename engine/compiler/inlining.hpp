// Calls of primitives as instructions. Each has a real call behind it, which takes over for
// unusual arguments, for errors, and for good if the program redefines the name.
#pragma once

#include "compiler/assembler.hpp"
#include "syntax/core.hpp"

namespace consbox {

/// Inline::None unless `node` is a call that can be inlined.
Inline inlineKind(Node& node);
bool isPredicate(Inline kind);

/// Emits the operation, and its fallback, whose target says where the value goes.
void emitInlined(Assembler& out, Inline kind, const Assembler::Fallback& call);
/// Emits a predicate as a jump to the fallback's branch.
void emitInlinedTest(Assembler& out, Inline kind, const Assembler::Fallback& call);

}  // namespace consbox
