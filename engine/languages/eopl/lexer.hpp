#pragma once

#include <cstddef>
#include <span>
#include <string_view>

namespace consbox::eopl {

/// The languages `eopl` and `eopl3`.
enum class Edition { Second, Third };

/// A word or sign that is applied as `name(operand, ...)`.
struct Operator {
  static constexpr int any = -1;

  std::string_view name;
  int operands;
  bool isInThirdEdition;
};
std::span<const Operator> operators();
/// Null unless the edition has it.
const Operator* findOperator(std::string_view name, Edition edition);

/// The reserved words of either edition that are not operators.
std::span<const std::string_view> keywords();
bool isReserved(std::string_view word, Edition edition);

struct Token {
  /// A Sign is punctuation or a reserved word; a Prompt starts a line of a pasted transcript.
  enum class Type { Name, Number, Sign, Prompt, Stray, End };

  Type type = Type::End;
  /// Part of the lexer's text.
  std::string_view text;

  bool is(std::string_view sign) const { return type == Type::Sign && text == sign; }
};

class Lexer {
 public:
  Lexer(std::string_view text, Edition edition, std::size_t position = 0)
      : text_(text), edition_(edition), position_(position) {}

  /// Never fails: a character that the language does not have is a Stray token.
  Token next();
  /// The rest of the latest `#lang` line that was passed.
  std::string_view langLine() const { return langLine_; }

 private:
  void skipBlanksAndComments();
  std::string_view takeLine();
  bool takePrompt();
  void skipWhile(bool (*belongs)(char32_t));
  Token::Type scan();

  std::string_view text_;
  Edition edition_;
  std::size_t position_;
  bool atLineStart_ = true;
  std::string_view langLine_;
};

}  // namespace consbox::eopl
