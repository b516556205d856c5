// The grammar of both editions. The tree is made of views of the text, which give both a part's
// spelling and its place; it needs no interpreter, and lasts only until it has been translated.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "languages/eopl/lexer.hpp"

namespace consbox::eopl {

struct Expression {
  enum class Type {
    Number,
    Variable,
    Operation,
    If,
    Let,
    Letrec,
    /// One `name = value` of a `let` or a `letrec`.
    Binding,
    Proc,
    Call,
    Set,
    Begin,
    New,
    Send,
    Super,
    InstanceOf
  };

  Type type = Type::Number;
  std::string_view text;
  /// The variable, operator, class or method that it names, or the name that a Proc is given.
  std::string_view name;
  std::vector<std::string_view> parameters;
  /// In the order of the text.
  std::vector<Expression> parts;
};

struct ClassDeclaration {
  std::string_view text;
  std::string_view name;
  std::string_view parent;
  std::vector<std::string_view> fields;
  /// Each is a Proc.
  std::vector<Expression> methods;
};

struct ProgramTree {
  std::vector<ClassDeclaration> classes;
  std::optional<Expression> expression;
  /// Where the next program of a pasted transcript starts, or else the end of the text.
  std::size_t end = 0;
};

struct ParseOptions {
  Edition edition;
  /// A REPL entry may leave out the expression.
  bool needsExpression = true;
  /// See Source::base.
  std::uint32_t base = 1;
  std::size_t start = 0;
};

/// Throws a located Error, of the kind Unfinished if more text could mend it.
ProgramTree parse(std::string_view text, const ParseOptions& options);

/// Whether `text` starts with an interface of the book's typed language, which `parse` refuses.
bool opensInterface(std::string_view text);

}  // namespace consbox::eopl
