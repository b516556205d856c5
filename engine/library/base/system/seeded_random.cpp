#include "library/base/system/seeded_random.hpp"

namespace consbox {
namespace {

constexpr std::int64_t moduli[] = {SeededRandom::range, 4294944443};

std::int64_t modulo(std::int64_t n, std::int64_t modulus) {
  return (n % modulus + modulus) % modulus;
}

/// Sixteen bits from Marsaglia's multiply-with-carry generator.
std::uint32_t stir(std::uint32_t& state) {
  const std::uint32_t low = state & 0xffff;
  state = 30903 * low + (state >> 16);
  return low;
}

}  // namespace

void SeededRandom::seed(std::uint32_t seed) {
  seeded_ = true;
  terms_ = {{{1062452522, 2961816100, 342112271}, {2854655037, 3321940838, 3542344109}}};
  for (std::uint32_t state : {seed & 0xffff, seed >> 16}) {
    for (std::size_t i = 0; i < terms_.size(); ++i) {
      for (std::int64_t& term : terms_[i]) {
        // A recurrence must not start from nothing but zeros.
        const std::uint32_t least = &term == terms_[i].data() ? 1 : 0;
        const std::uint32_t count = static_cast<std::uint32_t>(moduli[i]) - least;
        const std::uint32_t high = stir(state) << 16;
        const std::uint32_t offset = (high + stir(state)) % count;
        term = least + (static_cast<std::uint32_t>(term) + offset) % count;
      }
    }
  }
}

std::int64_t SeededRandom::next() {
  auto& [x, y] = terms_;
  x = {modulo(1403580 * x[1] - 810728 * x[2], moduli[0]), x[0], x[1]};
  y = {modulo(527612 * y[0] - 1370589 * y[2], moduli[1]), y[0], y[1]};
  return modulo(x[0] - y[0], range);
}

std::int64_t SeededRandom::below(std::int64_t limit) {
  const std::int64_t share = range / limit;
  while (true) {
    if (const std::int64_t n = next() / share; n < limit) return n;
  }
}

double SeededRandom::fraction() {
  return static_cast<double>(next() + 1) * (1 / static_cast<double>(range + 1));
}

}  // namespace consbox
