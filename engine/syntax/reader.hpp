#pragma once

#include <optional>

#include "syntax/form.hpp"
#include "syntax/lexer.hpp"
#include "syntax/transcript.hpp"

namespace consbox {

/// Reads one datum after another. It does not recurse, and may be stored in a collected object.
class Reader {
 public:
  /// Reads a program, with places; pasted transcripts and curly quotes are understood.
  Reader(Runtime& runtime, const Source* source);
  /// Reads text that has no place, and that must outlive the reader.
  Reader(Runtime& runtime, const Notation& notation, std::string_view text);

  /// Nothing at the end of the text. Throws ErrorKind::Unfinished if it ends inside a datum.
  std::optional<Form> next();

  Lexer& lexer() { return lexer_; }

 private:
  Runtime& runtime_;
  const Notation& notation_;
  Lexer lexer_;
  std::optional<Transcript> transcript_;
};

}  // namespace consbox
