#include "runtime/memory/collector.hpp"

#include <doctest/doctest.h>

using namespace consbox;

TEST_CASE("a pointer just past a block does not keep its neighbour") {
  collector::start();
  constexpr std::size_t count = 64;
  constexpr std::size_t bytes = 128;
  constexpr std::size_t load = std::size_t{1} << 20;
  const std::size_t before = collector::collect();
  // Every other block is kept as a vector keeps it. The rest hold much, and are garbage.
  auto** root = static_cast<char**>(collector::allocateRoot(2 * count * sizeof(char*)));
  for (std::size_t i = 0; i < count; ++i) {
    root[2 * i] = static_cast<char*>(collector::allocate(bytes));
    root[2 * i + 1] = root[2 * i] + bytes;
    *static_cast<void**>(collector::allocate(bytes)) = collector::allocateData(load);
  }
  CHECK(collector::collect() < before + count * load / 4);
  collector::release(static_cast<void*>(root));
}
