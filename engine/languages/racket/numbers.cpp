#include "languages/racket/numbers.hpp"

#include "runtime/numbers/integers.hpp"
#include "runtime/numbers/numbers.hpp"

namespace consbox::classes {
namespace {

constexpr Value zero = Value::fixnum(0);
constexpr Value one = Value::fixnum(1);

Value product(Call& call) {
  Value result = call.has(0) ? call.number(0) : one;
  for (std::size_t i = 1; i < call.size(); ++i) {
    const Value factor = call.number(i);
    result = result == zero || factor == zero ? zero : multiply(call.heap, result, factor);
  }
  return result;
}

Value quotient(Call& call) {
  Value result = call.number(0);
  if (!call.has(1)) return divide(call.heap, one, result);
  for (std::size_t i = 1; i < call.size(); ++i) {
    const Value divisor = call.number(i);
    if (result != zero || divisor == zero) result = divide(call.heap, result, divisor);
  }
  return result;
}

Value exponentiate(Call& call) {
  const Value base = call.number(0);
  const Value exponent = call.number(1);
  if (exponent == zero || base == one) return one;
  if (base == zero && !isExact(exponent)) {
    const double size = toDouble(realPart(exponent));
    if (size > 0) return zero;
    if (size < 0) return divide(call.heap, one, zero);
  }
  return power(call.heap, base, exponent);
}

/// `quotient`, `remainder` and `modulo`.
template <auto divider, auto part>
Value divideWhole(Call& call) {
  for (const std::size_t i : {0U, 1U}) {
    if (!isInteger(call[i])) call.wrongType(i, "an integer");
  }
  const Value result =
      divider(call.heap, toExact(call.heap, call[0]), toExact(call.heap, call[1])).*part;
  const bool staysExact = call[0] == zero || (isExact(call[0]) && isExact(call[1]));
  return staysExact ? result : toInexact(call.heap, result);
}

constexpr Primitive primitives[] = {
    {"*", 0, Primitive::any, product, Inline::Multiply},
    {"/", 1, Primitive::any, quotient, Inline::Divide},
    {"expt", 2, 2, exponentiate},
    {"quotient", 2, 2, divideWhole<truncateDivide, &Division::quotient>, Inline::Quotient},
    {"remainder", 2, 2, divideWhole<truncateDivide, &Division::remainder>, Inline::Remainder},
    {"modulo", 2, 2, divideWhole<floorDivide, &Division::remainder>, Inline::Modulo},
};

}  // namespace

Primitives exactZeroPrimitives() { return primitives; }

}  // namespace consbox::classes
