#pragma once

#include "library/base/topics.hpp"

namespace consbox::classes {

/// The byte string `#"text"`, or no value if a character does not fit in a byte.
Value readBytes(Heap& heap, const String& text);
Primitives bytesPrimitives();

}  // namespace consbox::classes
