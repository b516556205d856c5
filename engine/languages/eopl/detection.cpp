#include "languages/eopl/detection.hpp"

#include "languages/eopl/parser.hpp"
#include "runtime/text/unicode.hpp"

namespace consbox::eopl {
namespace {

// No Lisp program starts as these do, whatever words come later.
constexpr int byOpening = claim::byExtension - 100;

/// Whether a comma comes before anything that would start a comment in a Lisp.
bool reachesComma(Lexer lexer) {
  for (Token token = lexer.next(); !token.is(","); token = lexer.next()) {
    if (token.type == Token::Type::End || token.type == Token::Type::Stray || token.is(";"))
      return false;
  }
  return true;
}

bool opensLikeEopl(std::string_view text) {
  if (opensInterface(text)) return true;
  Lexer lexer(text, Edition::Second);
  Token first = lexer.next();
  if (first.type == Token::Type::Prompt) first = lexer.next();
  const bool isCall = first.is("(");
  while (first.is("(")) first = lexer.next();
  const Token second = lexer.next();
  if (first.is("let") || first.is("letrec")) {
    const Token third = lexer.next();
    if (second.type == Token::Type::Name && third.is(first.is("let") ? "=" : "(")) return true;
  }
  if (isCall) return first.is("proc") && second.is("(");
  if (findOperator(first.text, Edition::Second) != nullptr) {
    return second.is("(") &&
           (second.text.data() == first.text.data() + first.text.size() || reachesComma(lexer));
  }
  return isReserved(first.text, Edition::Second) && second.type != Token::Type::End;
}

bool parses(std::string_view text, Edition edition) {
  try {
    parse(text, {edition, false});
    return true;
  } catch (const Error& error) {
    return error.kind == ErrorKind::Unfinished;
  }
}

struct Habits {
  /// An operator of its own, or a test that may be a number.
  bool needsSecond = false;
  bool underscores = false;
  bool hyphens = false;
};

Habits habitsOf(std::string_view text) {
  Habits habits;
  Lexer lexer(text, Edition::Second);
  Token previous;
  for (Token token = lexer.next(); token.type != Token::Type::End; token = lexer.next()) {
    habits.needsSecond |= token.type == Token::Type::Sign &&
                          isReserved(token.text, Edition::Second) &&
                          !isReserved(token.text, Edition::Third);
    habits.needsSecond |= previous.is("if") && !token.is("zero?");
    if (token.type == Token::Type::Name) {
      habits.underscores |= token.text.find('_') != std::string_view::npos;
      habits.hyphens |= token.text.find('-') != std::string_view::npos;
    }
    previous = token;
  }
  return habits;
}

/// Most programs suit both. The second edition runs nearly all of the third's, so it is the safer
/// guess; but the third's book writes `get-size` where the second's writes `get_size`.
Edition editionOf(std::string_view text, bool mayGuess) {
  const bool suitsThird = parses(text, Edition::Third);
  if (suitsThird != parses(text, Edition::Second))
    return suitsThird ? Edition::Third : Edition::Second;
  const Habits habits = habitsOf(text);
  return mayGuess && habits.hyphens && !habits.underscores && !habits.needsSecond ? Edition::Third
                                                                                  : Edition::Second;
}

/// Evidence does not look for a `#lang` line below comments that start with `%`.
std::optional<Edition> editionOnLangLine(std::string_view text) {
  Lexer lexer(text, Edition::Second);
  lexer.next();
  const std::string name =
      unicode::convert(Lexer(lexer.langLine(), Edition::Second).next().text, unicode::Case::Lower);
  if (name == "eopl3") return Edition::Third;
  return name == "eopl" ? std::optional(Edition::Second) : std::nullopt;
}

/// Below `#lang eopl` can come the Scheme that the book's interpreters are written in. No program
/// in the book's own language can start by calling a name, since none is a procedure yet.
bool isScheme(std::string_view text) {
  Lexer lexer(text, Edition::Second);
  const Token first = lexer.next();
  if (!first.is("(")) return first.is(";") || first.text == "#" || first.text == "'";
  return lexer.next().type == Token::Type::Name ||
         (!opensLikeEopl(text) && !parses(text, Edition::Second));
}

}  // namespace

int claimFor(Edition edition, const Evidence& evidence) {
  const std::string_view text = evidence.text;
  if (const auto named = editionOnLangLine(text)) {
    const bool isOwn = named == edition && (edition == Edition::Third || !isScheme(text));
    return isOwn ? claim::byLangLine : claim::none;
  }
  if (evidence.extension == ".eopl3")
    return edition == Edition::Third ? claim::byExtension : claim::none;
  const bool byExtension = evidence.extension == ".eopl";
  if ((!byExtension && !opensLikeEopl(text)) || editionOf(text, !byExtension) != edition)
    return claim::none;
  return byExtension ? claim::byExtension + byOpening : byOpening;
}

}  // namespace consbox::eopl
