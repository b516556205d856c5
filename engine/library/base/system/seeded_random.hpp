// The generator of a program that has chosen its own seed. It is L'Ecuyer's MRG32k3a, seeded as in
// Racket, so that such a program draws the numbers that its author saw.
#pragma once

#include <array>

#include "runtime/runtime.hpp"

namespace consbox {

/// A service of the Runtime.
class SeededRandom {
 public:
  /// How many different numbers one draw can give.
  static constexpr std::int64_t range = 4294967087;

  explicit SeededRandom(Runtime& /*runtime*/) {}

  void seed(std::uint32_t seed);
  bool isSeeded() const { return seeded_; }
  /// From 0 up to `limit`, which is at most `range`.
  std::int64_t below(std::int64_t limit);
  /// Between 0 and 1.
  double fraction();

 private:
  std::int64_t next();

  bool seeded_ = false;
  /// The last three terms of each of the two recurrences, the latest first.
  std::array<std::array<std::int64_t, 3>, 2> terms_{};
};

}  // namespace consbox
