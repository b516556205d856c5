// What the procedural macros of `racket` and `mzscheme` need from C++. The rest of them, from
// `syntax-case` on, is the fetched library `syntax/case`.
#pragma once

#include "library/base/topics.hpp"
#include "syntax/expander.hpp"

namespace consbox {

/// A form as a value. Its parts are plain forms, and are wrapped only when they are asked for.
struct Syntax final : Extension {
  static constexpr std::string_view description = "a syntax object";

  Syntax(const Runtime& runtime, const Form& form) : runtime(runtime), form(form) {}

  std::string noun() const override { return "syntax"; }
  void print(Pieces& out) const override;

  const Runtime& runtime;
  const Form form;
};

Primitives syntaxObjectPrimitives();

/// Lets `define-syntax` take any expression.
void allowProceduralMacros(Runtime& runtime);
/// The top level of the macros' own code beside `top`, made if need be.
Namespace* forSyntaxNamespace(Runtime& runtime, const Namespace* top);

}  // namespace consbox
