// Program text is ordinary data, so that `eval` and `define-macro` need no conversion. The pairs
// that the reader and macros make are larger than others, and say where their text was.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "runtime/runtime.hpp"

namespace consbox {

/// A datum that is being treated as program text.
struct Form {
  Value datum;
  Span span;
  /// The user wrote this very text. Otherwise `span` is that of the macro use that it came from.
  bool written = false;
  /// The variable that directly holds this expression, if any.
  Symbol* name = nullptr;

  /// Another datum that stands in this form's place.
  Form with(Value other) const { return {other, span}; }
};

/// The first element of a form that is a pair.
Form headOf(const Form& pair);
Form tailOf(const Form& pair);
/// `datum`, with its own place if it has one and else `fallback`.
Form formOf(Value datum, Span fallback);

struct Elements {
  std::vector<Form> items;
  /// The empty list, unless the list is dotted.
  Form tail;
};
/// Throws if the list is circular.
Elements splitList(const Form& list);
/// Throws a syntax error that quotes `usage` unless `list` is a proper list of a fitting length.
std::vector<Form> elementsOf(const Form& list, std::string_view usage, std::size_t minimum = 0,
                             std::size_t maximum = SIZE_MAX);

/// A list with the place of `origin`, whose elements keep their own places.
Form makeList(Heap& heap, const Form& origin, std::span<const Form> items,
              Value tail = Value::null());

inline bool isIdentifier(Value value) { return value.is<Symbol>() || value.is<Alias>(); }
/// The symbol that an identifier was renamed from.
Symbol* symbolOf(Value identifier);
/// Whether `value` is an identifier spelled `name`, however it is bound.
bool isNamed(Value value, std::string_view name);
/// `datum` with symbols in place of its aliases. Without any, it is the same datum.
Value stripAliases(Heap& heap, Value datum);

Error syntaxError(const Form& form, std::string message, std::string hint = {});
/// A syntax error that shows how the form should look.
Error malformed(const Form& form, std::string_view usage);

}  // namespace consbox
