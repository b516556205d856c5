#include "languages/eopl/parser.hpp"

#include <string>

#include "runtime/error.hpp"
#include "runtime/text/utf8.hpp"

namespace consbox::eopl {
namespace {

using Type = Expression::Type;

// Each level becomes up to two core nodes, over which the compiler recurses.
constexpr int deepestNesting = 500;
constexpr std::size_t longestQuotation = 40;

std::string quote(std::string_view text) { return '"' + shortened(text, longestQuotation) + '"'; }

std::string secondEditionOnly(std::string_view word) {
  return std::string(word) + " belongs to the language eopl, and this program is running as eopl3.";
}

std::string adviceOnStray(std::string_view character) {
  const auto isAmong = [character](std::string_view set) {
    return set.find(character) != std::string_view::npos;
  };
  if (character == "*") return secondEditionOnly(character);
  if (isAmong("−–—‐‑")) return "It looks like a minus sign, but is another character. Type - here.";
  if (isAmong("\"'“”‘’")) return "There are no strings or symbols; use numbers and lists.";
  if (isAmong("<>")) return "To compare two numbers, write zero?(-(a, b)).";
  if (isAmong("{}")) return "A class needs no braces; group expressions with begin and end.";
  if (character == ".") return "Numbers are whole, and a method is called as send object name().";
  if (character == "#") return "There are no boolean literals, and a comment starts with %.";
  return character == "/" ? "There is no division, and a comment starts with %." : "";
}

bool startsMember(const Token& token) { return token.is("field") || token.is("method"); }

class Parser {
 public:
  Parser(std::string_view text, const ParseOptions& options)
      : text_(text), options_(options), lexer_(text, options.edition, options.start) {
    token_ = lexer_.next();
    previous_.text = token_.text.substr(0, 0);
  }

  ProgramTree program() {
    ProgramTree tree;
    refuseScheme();
    bool isTranscript = takePrompts();
    refuseTypes(opensInterface(text_.substr(offsetOf(token_.text))));
    while (token_.is("class")) {
      tree.classes.push_back(classDeclaration());
      isTranscript = takePrompts() || isTranscript;
    }
    if (token_.type == Token::Type::End && options_.needsExpression) {
      throw expected("the program's expression",
                     "End the program with an expression, such as new name(...).");
    }
    if (token_.type != Token::Type::End) {
      tree.expression =
          expression(tree.classes.empty() ? "a class or an expression"
                                          : "a method, a class or the program's expression");
    }
    // What follows an input in a transcript is its printed result.
    while (isTranscript && token_.type != Token::Type::End && token_.type != Token::Type::Prompt)
      advance();
    if (takesOnlyPrompts()) token_.text = text_.substr(text_.size());
    if (!token_.text.empty() && token_.type != Token::Type::Prompt) {
      throw expected("the end of the program",
                     token_.is("class")
                         ? "Classes come before the program's expression."
                         : "A program has one expression; join several with begin ... ; ... end.");
    }
    tree.end = offsetOf(token_.text);
    return tree;
  }

 private:
  /// A form that is not yet closed.
  struct Open {
    Token opener;
    std::string_view closer;
  };

  std::size_t offsetOf(std::string_view part) const {
    return static_cast<std::size_t>(part.data() - text_.data());
  }
  Span spanOf(std::string_view part) const {
    const auto start = static_cast<std::uint32_t>(options_.base + offsetOf(part));
    return {start, static_cast<std::uint32_t>(start + part.size())};
  }
  std::size_t endOfPrevious() const { return offsetOf(previous_.text) + previous_.text.size(); }
  /// From `first` to the last token taken.
  std::string_view since(const Token& first) const {
    return text_.substr(offsetOf(first.text), endOfPrevious() - offsetOf(first.text));
  }

  Token advance() {
    previous_ = std::exchange(token_, lexer_.next());
    return previous_;
  }
  bool take(std::string_view sign) {
    if (!token_.is(sign)) return false;
    advance();
    return true;
  }
  void require(std::string_view sign, std::string_view usage) {
    if (!take(sign)) throw expected(quote(sign), "Write " + std::string(usage) + ".");
  }
  bool takePrompts() {
    const bool found = token_.type == Token::Type::Prompt;
    while (token_.type == Token::Type::Prompt) advance();
    return found;
  }
  /// A transcript often ends with a prompt at which nothing was typed.
  bool takesOnlyPrompts() const {
    Lexer ahead = lexer_;
    Token token = token_;
    while (token.type == Token::Type::Prompt) token = ahead.next();
    return token.type == Token::Type::End;
  }

  /// Racket has a `#lang eopl` too, in which the books' interpreters are written.
  void refuseScheme() const {
    const std::string_view head = Lexer(lexer_).next().text;
    if (!token_.is(";") &&
        !(token_.is("(") && (head.starts_with("define") || head == "require" || head == "provide")))
      return;
    throw Error(ErrorKind::Syntax, "this is Scheme, but EOPL's class language was expected",
                spanOf(token_.text),
                "Here eopl is the language of class, method and send, whose comments start with %. "
                "For define-datatype and sllgen, choose the language racket.");
  }

  void refuseTypes(bool found) const {
    if (!found) return;
    throw Error(ErrorKind::Syntax, "types and interfaces are not available", spanOf(token_.text),
                "They belong to the book's typed language. Without them, write field a and "
                "method name (a, b) body.");
  }

  /// Says what a habit from another language has led to, if that is the likely fault.
  std::string likelySlip() const {
    if (!calledName_.empty() && text_.find('\n', offsetOf(calledName_)) >= offsetOf(token_.text)) {
      if (isReserved(calledName_, Edition::Second)) return secondEditionOnly(calledName_);
      const std::string name(calledName_);
      return "Call a procedure as (" + name + " a b), and a method as send self " + name +
             "(a, b).";
    }
    for (const std::string sign : {"+", "-", "*"}) {
      if (token_.is(sign) ? !Lexer(lexer_).next().is("(") : previous_.is(sign))
        return "An operator comes before its operands: " + sign + "(a, b).";
    }
    if (token_.is("=") && previous_.type == Token::Type::Name)
      return "Assign with set name = value, and compare with zero?(-(a, b)).";
    return {};
  }

  Error expected(std::string_view what, std::string hint = {}) const {
    if (token_.type == Token::Type::Stray) {
      return {ErrorKind::Read, "the character " + std::string(token_.text) + " has no meaning here",
              spanOf(token_.text), adviceOnStray(token_.text)};
    }
    const std::string message = "expected " + std::string(what) + ", but ";
    if (token_.type == Token::Type::End && !open_.empty()) {
      return {ErrorKind::Unfinished,
              "this " + quote(open_.back().opener.text) + " is never closed: " + message +
                  "the program ends",
              spanOf(open_.back().opener.text),
              "Close it with " + quote(open_.back().closer) + "."};
    }
    if (token_.type == Token::Type::End)
      return {ErrorKind::Unfinished, message + "the program ends", spanOf(previous_.text), hint};
    if (std::string slip = likelySlip(); !slip.empty()) hint = std::move(slip);
    return {ErrorKind::Syntax, message + "found " + quote(token_.text), spanOf(token_.text), hint};
  }

  std::string_view name(std::string_view what) {
    if (token_.type == Token::Type::Name) return advance().text;
    throw expected(what, isReserved(token_.text, options_.edition)
                             ? quote(token_.text) + " is reserved, so it cannot be a name."
                             : "");
  }

  /// `( item , ... )`
  template <class Item>
  void commaList(std::string_view usage, Item item) {
    require("(", usage);
    open_.push_back({previous_, ")"});
    if (!token_.is(")")) {
      do item();
      while (take(","));
    }
    if (!take(")")) throw expected("\",\" or \")\"", "Write " + std::string(usage) + ".");
    open_.pop_back();
  }

  void operands(Expression& into, std::string_view usage) {
    commaList(usage, [&] { into.parts.push_back(expression()); });
  }

  void parametersAndBody(Expression& into, std::string_view usage, bool hasEquals = false) {
    into.type = Type::Proc;
    commaList(usage, [&] { into.parameters.push_back(name("the name of a parameter")); });
    if (hasEquals) require("=", usage);
    into.parts.push_back(expression("an expression as the body"));
  }

  ClassDeclaration classDeclaration() {
    const Token first = advance();
    ClassDeclaration declaration;
    declaration.name = name("the name of the class");
    require("extends", "class name extends parent; the root of all classes is object");
    declaration.parent = name("the name of the parent class");
    refuseTypes(token_.text == "implements");
    while (take("field")) {
      declaration.fields.push_back(name("the name of the field"));
      refuseTypes(token_.type == Token::Type::Name && startsMember(Lexer(lexer_).next()));
    }
    if (token_.is(",") || token_.is(";")) {
      throw expected("a field or a method", "Declare each by itself: field a field b.");
    }
    while (take("method")) {
      const Token start = previous_;
      Expression& method = declaration.methods.emplace_back();
      method.name = name("the name of the method");
      refuseTypes(token_.type == Token::Type::Name && Lexer(lexer_).next().is("("));
      parametersAndBody(method, "method name (a, b) body");
      method.text = since(start);
    }
    declaration.text = since(first);
    return declaration;
  }

  void let(Expression& into, bool recursive) {
    into.type = recursive ? Type::Letrec : Type::Let;
    const std::string usage =
        recursive ? "letrec f(a, b) = body g(c) = body in body" : "let a = 1 b = 2 in body";
    while (token_.type == Token::Type::Name) {
      const Token first = advance();
      Expression value;
      if (recursive) {
        parametersAndBody(value, usage, true);
        value.text = since(first);
      } else {
        require("=", usage);
        value = expression();
      }
      if (value.type == Type::Proc) value.name = first.text;
      Expression& binding = into.parts.emplace_back();
      binding = {Type::Binding, since(first), first.text, {}, {}};
      binding.parts.push_back(std::move(value));
    }
    if (!take("in")) {
      if (Lexer(lexer_).next().is(recursive ? "(" : "=")) name("a name to bind");
      throw expected("another binding or \"in\"", "Write " + usage + ".");
    }
    into.parts.push_back(expression("an expression as the body"));
  }

  void call(Expression& into) {
    into.type = Type::Call;
    open_.push_back({previous_, ")"});
    into.parts.push_back(expression("a procedure to call"));
    while (!take(")")) {
      if (token_.is(","))
        throw expected("an argument or \")\"", "A procedure's arguments have no commas: (f a b).");
      into.parts.push_back(expression("an argument or \")\""));
    }
    open_.pop_back();
  }

  void begin(Expression& into) {
    into.type = Type::Begin;
    open_.push_back({previous_, "end"});
    do {
      if (token_.is("end") && previous_.is(";"))
        throw expected("an expression", "The last expression before end takes no semicolon.");
      into.parts.push_back(expression());
    } while (take(";"));
    if (!take("end")) throw expected("\";\" or \"end\"", "Write begin first; second end.");
    open_.pop_back();
  }

  void conditional(Expression& into) {
    into.type = Type::If;
    into.parts.push_back(expression("an expression as the test"));
    for (const std::string_view word : {"then", "else"}) {
      require(word, "if test then this else that");
      into.parts.push_back(expression());
    }
  }

  void instanceOf(Expression& into) {
    constexpr std::string_view usage = "instanceof(object, class)";
    into.type = Type::InstanceOf;
    require("(", usage);
    into.parts.push_back(expression());
    require(",", usage);
    into.name = name("the name of a class");
    require(")", usage);
  }

  void message(Expression& into, Type type, std::string_view usage) {
    into.type = type;
    if (type == Type::Send) into.parts.push_back(expression("an object to send to"));
    into.name = name(type == Type::New ? "the name of a class" : "the name of a method");
    operands(into, usage);
  }

  /// False if no expression starts with the next token.
  bool compound(Expression& into) {
    if (take("(")) {
      call(into);
    } else if (take("let") || take("letrec")) {
      let(into, previous_.is("letrec"));
    } else if (take("if")) {
      conditional(into);
    } else if (take("begin")) {
      begin(into);
    } else if (take("proc")) {
      parametersAndBody(into, "proc (a, b) body");
    } else if (take("set")) {
      into.type = Type::Set;
      into.name = name("the name of a variable or a field");
      require("=", "set name = value");
      into.parts.push_back(expression());
    } else if (take("new")) {
      message(into, Type::New, "new class(a, b)");
    } else if (take("send")) {
      message(into, Type::Send, "send object method(a, b)");
    } else if (take("super")) {
      message(into, Type::Super, "super method(a, b)");
    } else if (take("instanceof")) {
      instanceOf(into);
    } else if (const Operator* found = findOperator(token_.text, options_.edition)) {
      into.type = Type::Operation;
      into.name = advance().text;
      operands(into, std::string(found->name) + (found->operands == 0   ? "()"
                                                 : found->operands == 1 ? "(a)"
                                                                        : "(a, b)"));
    } else {
      return false;
    }
    return true;
  }

  Expression expression(std::string_view what = "an expression") {
    const Token first = token_;
    if (++depth_ > deepestNesting)
      throw Error(ErrorKind::Limit, "this code is nested more than 500 deep", spanOf(first.text));
    Expression result;
    if (token_.type == Token::Type::Number) {
      advance();
    } else if (token_.type == Token::Type::Name || token_.is("self")) {
      result.type = Type::Variable;
      result.name = advance().text;
      if (token_.is("(") && offsetOf(token_.text) == endOfPrevious()) calledName_ = result.name;
    } else if (!compound(result)) {
      throw expected(what, token_.is("field") ? "A class's fields come before its methods." : "");
    }
    result.text = since(first);
    --depth_;
    return result;
  }

  std::string_view text_;
  ParseOptions options_;
  Lexer lexer_;
  Token token_;
  Token previous_;
  std::vector<Open> open_;
  /// The latest variable with a `(` right after it, as in `f(1)`.
  std::string_view calledName_;
  int depth_ = 0;
};

}  // namespace

bool opensInterface(std::string_view text) {
  Lexer lexer(text, Edition::Second);
  return lexer.next().text == "interface" && lexer.next().type == Token::Type::Name &&
         lexer.next().is("method");
}

ProgramTree parse(std::string_view text, const ParseOptions& options) {
  return Parser(text, options).program();
}

}  // namespace consbox::eopl
