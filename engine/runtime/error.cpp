#include "runtime/error.hpp"

#include <algorithm>
#include <array>

namespace consbox {
namespace {

constexpr std::array<std::string_view, 13> kindNames = {
    "error",  "type", "arity",      "range", "divide-by-zero", "unbound", "object",
    "syntax", "read", "unfinished", "file",  "unsupported",    "limit",
};
static_assert(kindNames.size() == static_cast<std::size_t>(ErrorKind::Limit) + 1);

}  // namespace

std::string_view nameOf(ErrorKind kind) { return kindNames[static_cast<std::size_t>(kind)]; }

ErrorKind errorKindNamed(std::string_view name) {
  const auto* found = std::find(kindNames.begin(), kindNames.end(), name);
  return found == kindNames.end() ? ErrorKind::General
                                  : static_cast<ErrorKind>(found - kindNames.begin());
}

Error outOfMemory() {
  return {ErrorKind::Limit,
          "the program ran out of memory",
          {},
          "Look for something that grows without end, or for one very large value."};
}

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

}  // namespace consbox
