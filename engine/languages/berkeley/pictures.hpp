// Objects and classes above the line. Below it they are ordinary procedures and frames.
#pragma once

#include "inspect/model.hpp"

namespace consbox::berkeley {

/// Nothing unless `value` is a class or an instance that `define-class` made.
std::optional<Description> describeAboveTheLine(const Runtime& runtime, Value value);

/// See ObjectModel::standIn.
std::optional<Subject> standInAboveTheLine(const Frame& frame);

}  // namespace consbox::berkeley
