#pragma once

#include <cstdint>

namespace consbox {

/// A range of bytes in the text that an interpreter has been given. All of its sources share one
/// range of offsets, starting from 1. Library code has empty spans, so nothing points into it.
struct Span {
  std::uint32_t start = 0;
  std::uint32_t end = 0;

  explicit operator bool() const { return start != 0; }
  bool operator==(const Span&) const = default;
  Span orElse(Span other) const { return *this ? *this : other; }
};

}  // namespace consbox
