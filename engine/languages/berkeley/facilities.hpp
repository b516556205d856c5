// What the course's Scheme has and Consbox lacks, or binds only for the programs that use it.
#pragma once

#include <optional>

#include "runtime/runtime.hpp"
#include "runtime/text/outline.hpp"

namespace consbox::berkeley {

/// The error for calling `name`, if it belongs to a missing facility.
std::optional<Error> missingFacility(std::string_view name);

/// For a call of an unbound name that the turtle or the painters have; otherwise empty.
std::string_view drawingHint(std::string_view name);

/// Binds the turtle's names if the source draws with it. They are otherwise left unbound, because
/// `left`, `home` and `pos` are far more often a slip.
void allowForTurtle(Runtime& runtime, const Outline& outline);

}  // namespace consbox::berkeley
