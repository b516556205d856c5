// The parts of the language that are written in C++; each is in the file named after its topic.
#pragma once

#include "library/library.hpp"
#include "library/topics.hpp"

namespace consbox::berkeley {

std::span<const SpecialForm> defineClassForms();
std::span<const SpecialForm> specialForms();
Primitives specialFormPrimitives();
Primitives messagePrimitives();
Primitives wordPrimitives();
Primitives loadingPrimitives();

/// Readies the program for a file that defines a variable with the name of a macro; see
/// loading.cpp.
void expectRedefinitions(Runtime& runtime, const Source& source);

/// Replaces the base library's arithmetic by STk's.
void addNumbers(Runtime& runtime, LibraryBuilder& builder);

}  // namespace consbox::berkeley
