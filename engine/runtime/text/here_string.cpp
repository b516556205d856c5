#include "runtime/text/here_string.hpp"

#include <algorithm>
#include <utility>

namespace consbox {

std::string_view takeHereString(std::string_view text, std::size_t& position) {
  const auto takeLine = [&] {
    const std::size_t start =
        std::exchange(position, std::min(text.find('\n', position), text.size()));
    return text.substr(start, position - start);
  };
  const std::string_view marker = takeLine();
  const std::size_t first = position + 1;
  while (position < text.size()) {
    const std::size_t end = position++;
    if (takeLine() == marker) return text.substr(first, std::max(end, first) - first);
  }
  return {};
}

}  // namespace consbox
