// What to tell a student about an error.
#pragma once

#include "languages/objectlisp/world.hpp"
#include "vm/machine.hpp"

namespace consbox::objectlisp {

/// The standard operator that the program called, while the library is running on its behalf.
std::string blame(const Runtime& runtime, const Machine& machine);

/// Whether it is a well-known form of Common Lisp or Scheme that this language lacks.
bool isForeignSyntax(const Name& name);

/// Puts an error in Lisp's terms, and adds what the objects have to say about it. `operators` are
/// the names of the language's own.
void adviseOnLisp(World& world, Error& error, const Machine& machine,
                  std::vector<std::string> operators);

}  // namespace consbox::objectlisp
