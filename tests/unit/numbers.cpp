#include "runtime/numbers.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <limits>

#include "consbox.hpp"

using namespace consbox;

TEST_CASE("a double survives being held in a Value") {
  collector::start();
  Heap heap({Limits().heapBytes, false, false});
  using Double = std::numeric_limits<double>;
  for (const double x : {0.0, -0.0, 1.0, -2.5, 1e-77, 1e-78, 1e77, 1e78, Double::denorm_min(),
                         Double::max(), Double::infinity()}) {
    CHECK(bitCast<std::uint64_t>(flonumValue(heap.flonum(x))) == bitCast<std::uint64_t>(x));
  }
  CHECK(std::isnan(flonumValue(heap.flonum(std::nan("")))));
  CHECK(heap.flonum(1.5).isSmallFlonum());
}
