// What the diagrams are told. Above the line an object is a card, or a class if others inherit
// from it; below, it is its list of frames.
#pragma once

#include "inspect/model.hpp"
#include "languages/objectlisp/object.hpp"

namespace consbox::objectlisp {

/// Its own class name or object name, or else the global variable that holds it, or its number.
std::string labelOf(const LispObject& object);

std::optional<Description> describeLisp(const World& world, Value value, const View& view);
std::vector<Entry> globalRows(const World& world);

}  // namespace consbox::objectlisp
