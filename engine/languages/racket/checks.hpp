// rackunit's checks are procedures. A program gets each as a form too, which evaluates the
// arguments inside the check, so that a failure or an error among them ends the check.
#pragma once

#include "library/builder.hpp"

namespace consbox::classes {

/// Binds `%form:NAME` for each check.
void addCheckForms(LibraryBuilder& builder);

}  // namespace consbox::classes
