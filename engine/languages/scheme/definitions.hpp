#pragma once

#include "runtime/runtime.hpp"
#include "runtime/text/outline.hpp"

namespace consbox::scheme {

/// The symbol that the reader will make of a word.
Symbol* symbolFor(Runtime& runtime, const Outline::Item& word);
/// The names that a source defines at its top level with the language's own forms.
std::vector<Symbol*> definedNames(Runtime& runtime, const Outline& outline);

}  // namespace consbox::scheme
