#include "languages/racket/numbers.hpp"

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

constexpr Primitive primitives[] = {
    {"*", 0, Primitive::any, product, Inline::Multiply},
    {"/", 1, Primitive::any, quotient, Inline::Divide},
    {"expt", 2, 2, exponentiate},
};

}  // namespace

Primitives exactZeroPrimitives() { return primitives; }

}  // namespace consbox::classes
