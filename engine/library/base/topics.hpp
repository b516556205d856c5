// The tables that make up the base library; each is in the file named after its topic.
#pragma once

#include "syntax/macro_use.hpp"
#include "vm/call.hpp"

namespace consbox {

using Primitives = std::span<const Primitive>;

Primitives arithmeticPrimitives();
Primitives transcendentalPrimitives();
Primitives listPrimitives();
Primitives symbolPrimitives();
Primitives characterPrimitives();
Primitives stringPrimitives();
Primitives vectorPrimitives();
Primitives recordPrimitives();
Primitives tablePrimitives();
Primitives controlPrimitives();
Primitives errorPrimitives();
Primitives portPrimitives();
Primitives inputPrimitives();
Primitives outputPrimitives();
Primitives evaluationPrimitives();
Primitives macroPrimitives();
Primitives systemPrimitives();
Primitives screenPrimitives();
Primitives sendPrimitives();

std::span<const NativeMacro> proceduralMacroForms();
std::span<const NativeMacro> moduleForms();

/// Whether each argument stands in `relation` to the next, once `key` has checked and converted it.
template <class Key, class Relation>
Value areOrdered(Call& call, Key key, Relation relation) {
  bool ordered = true;
  auto previous = key(0);
  for (std::size_t i = 1; i < call.size(); ++i) {
    auto next = key(i);
    ordered = ordered && relation(previous, next);
    previous = std::move(next);
  }
  return Value::boolean(ordered);
}

}  // namespace consbox
