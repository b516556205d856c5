#pragma once

#include <cstddef>
#include <string_view>

namespace consbox {

/// The rest of the line at `position` is a marker, and the string runs up to a line that repeats
/// it. Its data is null if no line does.
std::string_view takeHereString(std::string_view text, std::size_t& position);

}  // namespace consbox
