#pragma once

#include "languages/eopl/objects.hpp"
#include "languages/eopl/parser.hpp"

namespace consbox::eopl {

/// The place of a part of a tree that was parsed from `source`.
inline Span spanOf(const Source& source, std::string_view part) {
  const auto start = static_cast<std::size_t>(part.data() - source.text.data());
  return source.span(start, start + part.size());
}

struct MethodBody {
  Method* method;
  const Expression* text;
};

/// Makes the classes and adds them to the World. Gives the methods that can ever be called, which
/// are still to be translated.
std::vector<MethodBody> declareClasses(Runtime& runtime, const Source& source,
                                       const std::vector<ClassDeclaration>& declarations);

}  // namespace consbox::eopl
