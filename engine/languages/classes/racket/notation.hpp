#pragma once

#include "languages/classes/notation.hpp"

namespace consbox::classes {

/// Racket's `print` shows a value as an expression that would make it.
class RacketNotation final : public PltNotation {
 public:
  Value readSymbol(Runtime& runtime, std::string_view name) const override;
  std::string_view sharpQuote() const override { return "syntax"; }
  void print(Value value, Pieces& out) const override;
  std::string spellFlonum(double x) const override;
};

}  // namespace consbox::classes
