// What is special to the course's editions and projects. Each is recognised by its forms.
#pragma once

#include "runtime/runtime.hpp"
#include "runtime/text/outline.hpp"

namespace consbox::berkeley {

/// Whether the source was written for one of the course's ports to Racket.
bool usesRacketPort(const Outline& outline);
/// Readies the program's top level for a source, and gives what to run: the source itself, or an
/// empty one in place of a copy of a library that is built in.
const Source* prepareFor(Runtime& runtime, const Source& source, const Outline& outline,
                         bool isLoaded);

}  // namespace consbox::berkeley
