// STk's arithmetic is the base library's without ratios and complex numbers, and with strings such
// as "082", which taking words apart gives, counting as numbers.
#include "runtime/numbers/numbers.hpp"

#include <algorithm>

#include "languages/berkeley/topics.hpp"
#include "library/default_choice.hpp"
#include "library/modules/modules.hpp"

namespace consbox::berkeley {
namespace {

using Function = Value (*)(Call& call);

/// A primitive of the base library, which `function` calls on our terms.
struct Adapted : Primitive {
  Function original;
};

Value original(Call& call) {
  return static_cast<const Adapted*>(call.callee.as<Builtin>()->primitive)->original(call);
}

/// Calls `inner` with a number in place of each string that spells one, among the arguments from
/// `first` to `last`.
template <Function inner, std::size_t first = 0, std::size_t last = Primitive::any>
Value readingStrings(Call& call) {
  std::vector<Value> changed;
  for (std::size_t i = first; i <= last && i < call.size(); ++i) {
    if (!call[i].is<String>()) continue;
    const Value number = call.runtime.notation->readNumber(call.runtime, call.text(i), 10);
    if (!number.exists()) continue;
    if (changed.empty()) changed.assign(call.arguments.begin(), call.arguments.end());
    changed[i] = number;
  }
  if (changed.empty()) return inner(call);
  Call withNumbers{call.vm, call.runtime, call.heap, call.callee, changed};
  return inner(withNumbers);
}

Value real(Call& call) {
  const Value result = original(call);
  if (result.is<Complex>())
    call.fail(ErrorKind::Range, "there is no real result for " + call.runtime.show(call[0]));
  return result.is<Ratio>() ? toInexact(call.heap, result) : result;
}

Value inexact(Call& call) { return toInexact(call.heap, real(call)); }

Value nearestInteger(Call& call, Value number) {
  return toExact(call.heap, roundReal(call.heap, number, Rounding::Nearest));
}

Value exact(Call& call) { return toExact(call.heap, original(call)); }
Value rounded(Call& call) { return nearestInteger(call, call.number(0)); }

/// A plain Scheme file may have been written for a Scheme that has fractions.
Value inPlaceOfFraction(Call& call, Value decimal) {
  if (std::exchange(call.runtime.service<DefaultChoice>().isInDoubt, false)) {
    call.runtime.warn(
        "this division gives a decimal, because the default language, berkeley, has no fractions",
        call.vm.place(),
        "For exact fractions, choose the language scheme or start the file with #lang scheme.");
  }
  return decimal;
}

Value divided(Call& call) {
  for (std::size_t i = call.size() > 1 ? 1 : 0; i < call.size(); ++i) {
    if (isZero(call.number(i))) call.fail(ErrorKind::DivideByZero, "division by zero");
  }
  // Spares the usual case the greatest common divisor of a ratio.
  constexpr std::int64_t exactInADouble = std::int64_t{1} << 53;
  const auto isSmall = [](Value n) {
    return n.isFixnum() && std::abs(n.asFixnum()) < exactInADouble;
  };
  if (call.size() != 2 || !isSmall(call[0]) || !isSmall(call[1])) {
    const Value result = original(call);
    return result.is<Ratio>() ? inPlaceOfFraction(call, toInexact(call.heap, result)) : result;
  }
  const std::int64_t top = call[0].asFixnum();
  const std::int64_t bottom = call[1].asFixnum();
  return top % bottom == 0
             ? Value::fixnum(top / bottom)
             : inPlaceOfFraction(
                   call, call.heap.flonum(static_cast<double>(top) / static_cast<double>(bottom)));
}

Value spelled(Call& call) { return call[0].is<String>() ? call[0] : original(call); }

Value random(Call& call) {
  if (isFlonum(call[0])) {
    call.fail(ErrorKind::Type, "expected a positive integer, but got " + call.runtime.show(call[0]),
              "For random fractions, start the file with #lang sicp.");
  }
  if (!isExactInteger(call[0]) || isNegative(call[0]) || isZero(call[0]))
    call.wrongType(0, "a positive integer");
  return original(call);
}

struct Family {
  /// Separated by spaces. `ours=theirs` gives a primitive another name.
  std::string_view names;
  Function function;
};

constexpr Family families[] = {
    {"+ - * = < > <= >= 1+=%increment -1+=%decrement 1-=%decrement number? complex? real? "
     "rational? integer? exact? inexact? zero? positive? negative? odd? even? max min abs modulo "
     "gcd lcm floor ceiling square inexact exact->inexact",
     readingStrings<original>},
    {"sqrt expt", readingStrings<real>},
    {"exp log sin cos tan asin acos atan", readingStrings<inexact>},
    {"round truncate quotient div=quotient remainder", readingStrings<exact>},
    {"exact inexact->exact", readingStrings<rounded>},
    {"/", readingStrings<divided>},
    {"number->string", spelled},
    {"random=%random", readingStrings<random>},
    {"list-ref vector-ref vector-set!", readingStrings<original, 1, 1>},
    {"make-vector", readingStrings<original, 0, 0>},
};

}  // namespace

void addNumbers(Runtime& runtime, LibraryBuilder& builder) {
  for (const auto& [names, function] : families) {
    for (const std::string_view entry : splitWords(names)) {
      const std::size_t mark = entry.size() > 2 ? entry.find('=') : std::string_view::npos;
      const Value base = runtime.service<Evaluator>().libraryValue(entry.substr(mark + 1));
      const Primitive& primitive = *base.as<Builtin>()->primitive;
      auto* adapted = gcNew<Adapted>(Adapted{primitive, primitive.function});
      adapted->name = entry.substr(0, mark);
      adapted->function = function;
      auto* builtin = runtime.heap.make<Builtin>();
      builtin->primitive = adapted;
      builder.add(adapted->name, builtin);
    }
  }
}

}  // namespace consbox::berkeley
