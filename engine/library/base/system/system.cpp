// The clock, random numbers and leaving. A program sees nothing else of the machine that runs it.
#include <cmath>

#include "library/base/system/screen.hpp"
#include "library/base/system/seeded_random.hpp"
#include "library/base/topics.hpp"
#include "library/modules/modules.hpp"
#include "runtime/numbers/numbers.hpp"
#include "vm/machine.hpp"

namespace consbox {
namespace {

double readClock(const Call& call) { return call.runtime.service<Screen>().readClock(); }

double randomFraction(Runtime& runtime) {
  if (auto& seeded = runtime.service<SeededRandom>(); seeded.isSeeded()) return seeded.fraction();
  return std::ldexp(static_cast<double>(runtime.random() >> 11), -53);
}

/// From 0 up to the argument, which it matches in exactness.
Value random(Call& call) {
  Heap& heap = call.heap;
  const Value limit = call[0];
  if (!(isExactInteger(limit) || isFlonum(limit)) || !(toDouble(limit) > 0))
    call.wrongType(0, "a positive number");
  if (isFlonum(limit)) return heap.flonum(randomFraction(call.runtime) * flonumValue(limit));
  auto& seeded = call.runtime.service<SeededRandom>();
  if (seeded.isSeeded() && limit.isFixnum() && limit.asFixnum() <= SeededRandom::range)
    return Value::fixnum(seeded.below(limit.asFixnum()));
  constexpr int chunkBits = 60;
  const auto chunk = [&] {
    if (seeded.isSeeded()) {
      constexpr std::int64_t half = std::int64_t{1} << (chunkBits / 2);
      const std::int64_t high = seeded.below(half);
      return Value::fixnum(high * half + seeded.below(half));
    }
    return Value::fixnum(static_cast<std::int64_t>(call.runtime.random() >> (64 - chunkBits)));
  };
  // With 28 bits to spare, the remainder has no bias that a program could notice.
  Value n = chunk();
  for (std::size_t bits = chunkBits - 28; bits < bitLength(limit); bits += chunkBits) {
    n = add(heap, multiply(heap, n, Value::fixnum(std::int64_t{1} << chunkBits)), chunk());
  }
  return floorDivide(heap, n, limit).remainder;
}

Value seedRandom(Call& call) {
  if (!call[0].isFixnum() || call[0].asFixnum() < 0 || call[0].asFixnum() > INT32_MAX)
    call.wrongType(0, "an exact integer from 0 to 2147483647");
  call.runtime.service<SeededRandom>().seed(static_cast<std::uint32_t>(call[0].asFixnum()));
  return Value::unspecified();
}

Value exit(Call& call) {
  if (call.has(0) && call[0].isFixnum())
    return call.vm.exit(static_cast<int>(call[0].asFixnum() & 0xff));
  return call.vm.exit(call.has(0) && !call[0].isTrue() ? 1 : 0);
}

Value features(Call& call) {
  ListBuilder result(call.heap);
  for (const std::string_view name : splitWords(featureNames))
    result.add(call.runtime.intern(name));
  return result.finish();
}

constexpr Primitive primitives[] = {
    {"current-second", 0, 0, [](Call& c) { return c.heap.flonum(readClock(c) / 1000); }},
    {"current-jiffy", 0, 0,
     [](Call& c) { return integerFromDouble(c.heap, std::floor(readClock(c))); }},
    {"jiffies-per-second", 0, 0, [](Call& /*call*/) { return Value::fixnum(1000); }},
    {"features", 0, 0, features},
    {"emergency-exit", 0, 1, exit},
    {"%random", 1, 1, random},
    {"%random-seed", 1, 1, seedRandom},
};

}  // namespace

Primitives systemPrimitives() { return primitives; }

}  // namespace consbox
