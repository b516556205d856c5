#pragma once

#include "syntax/core.hpp"

namespace consbox {

/// Decides which named `let`s are plain loops and which frames must be on the heap.
///
/// A frame that diagrams show is on the heap if any procedure is made inside it, whether or not
/// that procedure uses its variables: the picture is of the real frame. One with an assigned
/// variable is too, because continuations copy the stack. When `stepping`, every frame that
/// diagrams show is on the heap and there are no loops.
void analyse(Node& root, bool stepping);

/// Whether diagrams show the block's frames.
bool isVisible(const Block& block);

bool mentions(Node& node, const Variable* variable);

}  // namespace consbox
