#pragma once

#include "runtime/notation.hpp"

namespace consbox::berkeley {

/// How STk reads and prints: symbols fold to lower case, and every number is an integer or a
/// double.
class StkNotation final : public Notation {
 public:
  std::optional<unicode::Case> symbolCase() const override { return unicode::Case::Lower; }
  Value readNumber(Runtime& runtime, std::string_view token, int radix) const override;
  Value readSymbol(Runtime& runtime, std::string_view name) const override;
  bool forgivesSurplusBracket() const override { return true; }

  void print(Value value, Pieces& out) const override;
  std::string spellFlonum(double x) const override;
  bool needsBars(std::string_view name) const override;
};

}  // namespace consbox::berkeley
