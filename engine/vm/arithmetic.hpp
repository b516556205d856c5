// The fast paths of arithmetic: fixnums, and doubles that need no allocation. Each function returns
// no value for any other case, or if it overflows, and the inner loop then takes the slow path.
//
// The fixnum n is stored as 4n + 1. So fixnums can be compared as they are, and added after taking
// one tag away.
#pragma once

#include <functional>

#include "runtime/numbers/numbers.hpp"

namespace consbox::fast {

inline bool areFixnums(Value a, Value b) {
  return (((static_cast<std::uint32_t>(a.bits()) - 1) |
           (static_cast<std::uint32_t>(b.bits()) - 1)) &
          3) == 0;
}

/// The fixnum's bits, tag and all, as a signed integer.
inline std::int64_t tagged(Value n) { return static_cast<std::int64_t>(n.bits()); }

inline bool fits32(Value n) { return tagged(n) == static_cast<std::int32_t>(n.bits()); }

/// Languages disagree on a product or a quotient of an exact zero and a flonum, so those operations
/// leave it to the primitive.
enum class ExactZero { Converted, Refused };

/// Whether `x` is a flonum, or a fixnum that a double holds exactly.
template <ExactZero zero = ExactZero::Converted>
inline bool asDouble(Value x, double& out) {
  if (x.isSmallFlonum()) [[likely]] {
    out = x.asSmallFlonum();
  } else if (x.isFixnum() && fits32(x) && (zero == ExactZero::Converted || x.asFixnum() != 0)) {
    out = static_cast<double>(x.asFixnum());
  } else if (x.is<Flonum>()) {
    out = x.as<Flonum>()->value;
  } else {
    return false;
  }
  return true;
}

/// At least one of `a` and `b` must not be a fixnum.
template <class Operation, ExactZero zero = ExactZero::Converted>
inline Value onFlonums(Heap& heap, Value a, Value b) {
  double x = 0;
  double y = 0;
  return asDouble<zero>(a, x) && asDouble<zero>(b, y) ? heap.smallFlonumOrZero(Operation()(x, y))
                                                      : Value();
}

inline Value add(Heap& heap, Value a, Value b) {
  if (!areFixnums(a, b)) [[unlikely]] {
    return onFlonums<std::plus<>>(heap, a, b);
  }
  std::int64_t sum = 0;
  return __builtin_add_overflow(tagged(a), tagged(b) - 1, &sum) ? Value() : Value::fromBits(sum);
}

inline Value subtract(Heap& heap, Value a, Value b) {
  if (!areFixnums(a, b)) [[unlikely]] {
    return onFlonums<std::minus<>>(heap, a, b);
  }
  std::int64_t difference = 0;
  return __builtin_sub_overflow(tagged(a), tagged(b) - 1, &difference)
             ? Value()
             : Value::fromBits(difference);
}

inline Value multiply(Heap& heap, Value a, Value b) {
  if (!areFixnums(a, b)) return onFlonums<std::multiplies<>, ExactZero::Refused>(heap, a, b);
  // WebAssembly has no overflow flag, so a double estimates the size of the product.
  const bool fits =
      (fits32(a) && fits32(b)) ||
      __builtin_fabs(static_cast<double>(a.asFixnum()) * static_cast<double>(b.asFixnum())) < 2e18;
  return fits ? Value::fixnum(a.asFixnum() * b.asFixnum()) : Value();
}

inline Value divide(Heap& heap, Value a, Value b) {
  return areFixnums(a, b) ? Value() : onFlonums<std::divides<>, ExactZero::Refused>(heap, a, b);
}

/// For a positive divisor. Division in 32 bits is several times faster on many processors.
template <class Operation>
inline Value divideFixnums(Value a, Value b) {
  if (!areFixnums(a, b) || b.asFixnum() <= 0) return {};
  if (fits32(a) && fits32(b)) {
    return Value::fixnum(Operation()(static_cast<std::int32_t>(a.asFixnum()),
                                     static_cast<std::int32_t>(b.asFixnum())));
  }
  return Value::fixnum(Operation()(a.asFixnum(), b.asFixnum()));
}

struct FloorRemainder {
  template <class Integer>
  Integer operator()(Integer a, Integer b) const {
    const Integer remainder = a % b;
    return remainder < 0 ? remainder + b : remainder;
  }
};

template <class Wins>
inline Value extreme(Value a, Value b) {
  if (!areFixnums(a, b)) return {};
  return Wins()(tagged(a), tagged(b)) ? a : b;
}

inline Value abs(Value n) {
  if (!n.isFixnum() || n.asFixnum() == Value::minFixnum) return {};
  return n.asFixnum() < 0 ? Value::fixnum(-n.asFixnum()) : n;
}

}  // namespace consbox::fast
