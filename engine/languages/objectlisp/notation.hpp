// How Lisp's data sits on the engine's. NIL is the empty list and T is #t; both count as symbols.
// A keyword is a symbol whose name starts with a colon. #f is no Lisp value: it is only what a
// test gives on its way to a branch, and it prints as NIL.
#pragma once

#include "runtime/runtime.hpp"

namespace consbox::objectlisp {

constexpr Value nil = Value::null();
constexpr Value t = Value::boolean(true);

inline bool isSymbol(Value value) { return value == nil || value == t || value.is<Symbol>(); }
inline bool isKeyword(Value value) {
  return value.is<Symbol>() && value.as<Symbol>()->name().starts_with(':');
}
/// Whether `name` is one of `words`, which has a space on each side of each.
inline bool isAmong(std::string_view name, std::string_view words) {
  return words.find(" " + std::string(name) + " ") != std::string_view::npos;
}
/// The symbol with this name, which may be NIL or T.
Value symbolNamed(Runtime& runtime, std::string_view name);

class LispNotation : public Notation {
 public:
  std::optional<unicode::Case> symbolCase() const override { return unicode::Case::Upper; }
  Value readNumber(Runtime& runtime, std::string_view token, int radix) const override;
  Value readSymbol(Runtime& runtime, std::string_view name) const override;
  std::string_view sharpQuote() const override { return "function"; }
  bool hasLetterEscapes() const override { return false; }

  void print(Value value, Pieces& out) const override;
  std::string spellFlonum(double x) const override;
  bool needsBars(std::string_view name) const override;

 private:
  std::string spellSymbol(const Symbol& symbol, Style style) const;
};

}  // namespace consbox::objectlisp
