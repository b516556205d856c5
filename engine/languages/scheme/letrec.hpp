#pragma once

#include "syntax/expander.hpp"

namespace consbox::scheme {

/// R7RS's `letrec`, in place of the base library's.
Node* expandLetrec(Expander& expander, const Form& form, Scope* scope);

}  // namespace consbox::scheme
