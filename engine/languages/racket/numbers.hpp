// In Racket an exact zero stays exact whatever it meets: (* 0 1.5) is 0, and (expt 1.5 0) is 1.
#pragma once

#include "library/base/topics.hpp"

namespace consbox::classes {

/// `*`, `/` and `expt`.
Primitives exactZeroPrimitives();

}  // namespace consbox::classes
