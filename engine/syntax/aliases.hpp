// The aliases that one use of a macro makes are siblings: each can find the others, long after the
// use is over. That is how `datum->syntax` makes a name that looks as if it came with another.
#pragma once

#include "syntax/scope.hpp"

namespace consbox {

/// An alias that has no siblings yet.
Alias* makeAlias(Heap& heap, Value name, Scope* scope);
/// The sibling of `alias` for `name` in `scope`, made if need be. `alias` came from this file.
Alias* siblingOf(Heap& heap, Alias* alias, Value name, Scope* scope);
/// The identifier spelled `name` that has been through the same macros as `context`.
Value renameLike(Heap& heap, Value context, Symbol* name);

}  // namespace consbox
