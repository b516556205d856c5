#pragma once

#include "library/topics.hpp"

namespace consbox::classes {

/// MzScheme's spelling of data, which Racket's builds on.
class PltNotation : public Notation {
 public:
  void print(Value value, Pieces& out) const override;
};

/// `format` and `printf`.
Primitives formatPrimitives();

}  // namespace consbox::classes
