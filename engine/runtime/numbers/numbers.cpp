#include "runtime/numbers/numbers.hpp"

#include <cmath>

#include "runtime/error.hpp"
#include "runtime/numbers/complex_doubles.hpp"

namespace consbox {
namespace {

constexpr Value zero = Value::fixnum(0);
constexpr Value one = Value::fixnum(1);

/// The first level of the tower that holds both numbers.
enum class Level { Integer, Ratio, Flonum, Complex };

Level levelOf(Value a, Value b) {
  if (isExactInteger(a) && isExactInteger(b)) return Level::Integer;
  if (a.is<Complex>() || b.is<Complex>()) return Level::Complex;
  return isFlonum(a) || isFlonum(b) ? Level::Flonum : Level::Ratio;
}

/// a's numerator times b's denominator.
Value cross(Heap& heap, Value a, Value b) {
  return b.is<Ratio>() ? multiplyIntegers(heap, numerator(a), denominator(b)) : numerator(a);
}

/// By algebra, since going through the angle loses the last digit of parts that doubles can hold.
std::complex<double> complexRoot(std::complex<double> z) {
  const double square = (std::abs(z.real()) + std::abs(z)) / 2;
  if (!std::isnormal(square)) return std::sqrt(z);
  const double larger = std::sqrt(square);
  const double smaller = std::abs(z.imag()) / (2 * larger);
  return z.real() >= 0 ? std::complex(larger, std::copysign(smaller, z.imag()))
                       : std::complex(smaller, std::copysign(larger, z.imag()));
}

/// No value unless the root is exact.
Value exactSquareRoot(Heap& heap, Value q) {
  const Value root = makeRatio(heap, integerSquareRoot(heap, numerator(q)),
                               integerSquareRoot(heap, denominator(q)));
  return areEqualNumbers(heap, multiply(heap, root, root), q) ? root : Value();
}

/// The same for x + yi, where y is not zero.
Value exactComplexRoot(Heap& heap, Value x, Value y) {
  const Value two = Value::fixnum(2);
  const Value size = exactSquareRoot(heap, add(heap, multiply(heap, x, x), multiply(heap, y, y)));
  if (!size.exists()) return {};
  const Value real = exactSquareRoot(heap, divide(heap, add(heap, size, x), two));
  if (!real.exists()) return {};
  return makeRectangular(heap, real, divide(heap, y, multiply(heap, two, real)));
}

Value integerPower(Heap& heap, Value base, Value exponent) {
  if (isNegative(exponent))
    return divide(heap, one, integerPower(heap, base, negate(heap, exponent)));
  if (isExactRational(base)) {
    return makeRatio(heap, powerOfInteger(heap, numerator(base), exponent),
                     powerOfInteger(heap, denominator(base), exponent));
  }
  Value result = one;
  while (exponent != zero) {
    if (isOddInteger(exponent)) result = multiply(heap, result, base);
    exponent = truncateDivide(heap, exponent, Value::fixnum(2)).quotient;
    if (exponent != zero) base = multiply(heap, base, base);
  }
  return result;
}

}  // namespace

bool isInteger(Value value) {
  if (!isFlonum(value)) return isExactInteger(value);
  const double x = flonumValue(value);
  return std::isfinite(x) && x == std::floor(x);
}

Value makeRatio(Heap& heap, Value top, Value bottom) {
  if (bottom == one) return top;
  if (bottom == zero) throw Error(ErrorKind::DivideByZero, "division by zero");
  Value divisor = gcdOfIntegers(heap, top, bottom);
  if (isNegative(bottom)) divisor = negate(heap, divisor);
  if (divisor != one) {
    top = truncateDivide(heap, top, divisor).quotient;
    bottom = truncateDivide(heap, bottom, divisor).quotient;
  }
  if (bottom == one) return top;
  auto* ratio = heap.make<Ratio>();
  ratio->numerator = top;
  ratio->denominator = bottom;
  return ratio;
}

Value makeRectangular(Heap& heap, Value real, Value imaginary) {
  if (imaginary == zero) return real;
  const bool exact = isExact(real) && isExact(imaginary);
  auto* z = heap.make<Complex>();
  z->real = exact ? real : toInexact(heap, real);
  z->imaginary = exact ? imaginary : toInexact(heap, imaginary);
  return z;
}

double toDouble(Value real) {
  if (real.isFixnum()) return static_cast<double>(real.asFixnum());
  return isFlonum(real) ? flonumValue(real) : quotientAsDouble(numerator(real), denominator(real));
}

Value toInexact(Heap& heap, Value z) {
  if (!isExact(z)) return z;
  return z.is<Complex>() ? fromComplexDouble(heap, toComplexDouble(z)) : heap.flonum(toDouble(z));
}

Value toExact(Heap& heap, Value z) {
  if (isExact(z)) return z;
  if (z.is<Complex>()) {
    return makeRectangular(heap, toExact(heap, realPart(z)), toExact(heap, imaginaryPart(z)));
  }
  const double x = flonumValue(z);
  if (!std::isfinite(x)) throw Error(ErrorKind::Type, "an infinity or a NaN has no exact form");
  if (isInteger(z)) return integerFromDouble(heap, x);
  int exponent = 0;
  const Value mantissa = integerFromDouble(heap, std::ldexp(std::frexp(x, &exponent), 53));
  return makeRatio(heap, mantissa,
                   powerOfInteger(heap, Value::fixnum(2), Value::fixnum(53 - exponent)));
}

Value add(Heap& heap, Value a, Value b) {
  switch (levelOf(a, b)) {
    case Level::Integer: return addIntegers(heap, a, b);
    case Level::Ratio:
      return makeRatio(heap, addIntegers(heap, cross(heap, a, b), cross(heap, b, a)),
                       multiplyIntegers(heap, denominator(a), denominator(b)));
    case Level::Flonum: return heap.flonum(toDouble(a) + toDouble(b));
    case Level::Complex: break;
  }
  return makeRectangular(heap, add(heap, realPart(a), realPart(b)),
                         add(heap, imaginaryPart(a), imaginaryPart(b)));
}

Value subtract(Heap& heap, Value a, Value b) {
  switch (levelOf(a, b)) {
    case Level::Integer: return subtractIntegers(heap, a, b);
    case Level::Flonum: return heap.flonum(toDouble(a) - toDouble(b));
    default: return add(heap, a, negate(heap, b));
  }
}

Value negate(Heap& heap, Value z) { return multiply(heap, Value::fixnum(-1), z); }

Value multiply(Heap& heap, Value a, Value b) {
  switch (levelOf(a, b)) {
    case Level::Integer: return multiplyIntegers(heap, a, b);
    case Level::Ratio:
      return makeRatio(heap, multiplyIntegers(heap, numerator(a), numerator(b)),
                       multiplyIntegers(heap, denominator(a), denominator(b)));
    case Level::Flonum: return heap.flonum(toDouble(a) * toDouble(b));
    case Level::Complex: break;
  }
  const Value p = realPart(a);
  const Value q = imaginaryPart(a);
  const Value r = realPart(b);
  const Value s = imaginaryPart(b);
  return makeRectangular(heap, subtract(heap, multiply(heap, p, r), multiply(heap, q, s)),
                         add(heap, multiply(heap, p, s), multiply(heap, q, r)));
}

Value divide(Heap& heap, Value a, Value b) {
  if (b == zero) throw Error(ErrorKind::DivideByZero, "division by zero");
  switch (levelOf(a, b)) {
    case Level::Flonum: return heap.flonum(toDouble(a) / toDouble(b));
    case Level::Complex: break;
    default: return makeRatio(heap, cross(heap, a, b), cross(heap, b, a));
  }
  if (b.is<Complex>()) {
    const Value conjugate = makeRectangular(heap, realPart(b), negate(heap, imaginaryPart(b)));
    a = multiply(heap, a, conjugate);
    b = realPart(multiply(heap, b, conjugate));
  }
  return makeRectangular(heap, divide(heap, realPart(a), b), divide(heap, imaginaryPart(a), b));
}

std::partial_ordering compareReals(Heap& heap, Value a, Value b) {
  const Level level = levelOf(a, b);
  if (level == Level::Integer) return compareIntegers(a, b) <=> 0;
  if (level == Level::Ratio) return compareIntegers(cross(heap, a, b), cross(heap, b, a)) <=> 0;
  if (isFlonum(a) && isFlonum(b)) return flonumValue(a) <=> flonumValue(b);
  if (isFlonum(b)) return 0 <=> compareReals(heap, b, a);
  const double x = flonumValue(a);
  if (!std::isfinite(x)) return x <=> 0.0;
  if (b.isFixnum() && bitLength(b) <= 53) return x <=> toDouble(b);
  return compareReals(heap, toExact(heap, a), b);
}

bool areEqualNumbers(Heap& heap, Value a, Value b) {
  return compareReals(heap, realPart(a), realPart(b)) == 0 &&
         compareReals(heap, imaginaryPart(a), imaginaryPart(b)) == 0;
}

bool isZero(Value z) {
  if (z.is<Complex>()) return isZero(realPart(z)) && isZero(imaginaryPart(z));
  return z == zero || (isFlonum(z) && flonumValue(z) == 0);
}

bool isNegative(Value real) {
  return isFlonum(real) ? flonumValue(real) < 0 : compareIntegers(numerator(real), zero) < 0;
}

Value roundReal(Heap& heap, Value real, Rounding rounding) {
  if (isFlonum(real)) {
    const double x = flonumValue(real);
    switch (rounding) {
      case Rounding::Floor: return heap.flonum(std::floor(x));
      case Rounding::Ceiling: return heap.flonum(std::ceil(x));
      case Rounding::Truncate: return heap.flonum(std::trunc(x));
      case Rounding::Nearest: return heap.flonum(std::nearbyint(x));
    }
  }
  if (isExactInteger(real)) return real;
  const auto [below, excess] = floorDivide(heap, numerator(real), denominator(real));
  const int fromHalf = compareIntegers(addIntegers(heap, excess, excess), denominator(real));
  const bool up =
      rounding == Rounding::Ceiling || (rounding == Rounding::Truncate && isNegative(real)) ||
      (rounding == Rounding::Nearest && (fromHalf > 0 || (fromHalf == 0 && isOddInteger(below))));
  return up ? addIntegers(heap, below, one) : below;
}

Value squareRoot(Heap& heap, Value z) {
  if (z.is<Complex>()) {
    const Value exact =
        isExact(z) ? exactComplexRoot(heap, realPart(z), imaginaryPart(z)) : Value();
    return exact.exists() ? exact : fromComplexDouble(heap, complexRoot(toComplexDouble(z)));
  }
  if (isNegative(z)) return makeRectangular(heap, zero, squareRoot(heap, negate(heap, z)));
  if (isExact(z)) {
    if (const Value root = exactSquareRoot(heap, z); root.exists()) return root;
    if (z.is<Bignum>() && bitLength(z) > 1000) return toInexact(heap, integerSquareRoot(heap, z));
  }
  return heap.flonum(std::sqrt(toDouble(z)));
}

Value power(Heap& heap, Value base, Value exponent) {
  if (isExactInteger(exponent) && !isFlonum(base)) return integerPower(heap, base, exponent);
  if (isExactRational(base) && exponent.is<Ratio>() && denominator(exponent) == Value::fixnum(2)) {
    if (const Value root = squareRoot(heap, base); isExact(root))
      return integerPower(heap, root, numerator(exponent));
  }
  if (isReal(base) && isReal(exponent) && (!isNegative(base) || isInteger(exponent))) {
    return heap.flonum(std::pow(toDouble(base), toDouble(exponent)));
  }
  if (isZero(base)) return base;
  return fromComplexDouble(heap,
                           std::exp(toComplexDouble(exponent) * std::log(toComplexDouble(base))));
}

}  // namespace consbox
