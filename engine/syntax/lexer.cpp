#include "syntax/lexer.hpp"

#include <algorithm>

#include "runtime/numbers/number_text.hpp"
#include "runtime/text/here_string.hpp"
#include "runtime/text/utf8.hpp"

namespace consbox {
namespace {

using Type = Token::Type;

constexpr std::string_view hexDigits = "0123456789abcdefABCDEF";
constexpr std::u32string_view curlySingles = U"‘’‚′";
constexpr std::u32string_view curlyDoubles = U"“”„″";

bool isOneOf(char32_t c, std::u32string_view set) {
  return set.find(c) != std::u32string_view::npos;
}

bool isBlank(char32_t c) {
  // Zero-width spaces, byte-order marks and DOS's end-of-file mark come with pasted text.
  return unicode::isWhitespace(c) || c == 0x200b || c == 0xfeff || c == 0x1a;
}

std::optional<char32_t> characterFromHex(Heap& heap, std::string_view digits) {
  if (digits.find_first_not_of(hexDigits) != std::string_view::npos) return std::nullopt;
  const Value code = parseNumber(heap, digits, 16);
  if (!code.isFixnum() || !isScalarValue(code.asFixnum())) return std::nullopt;
  return static_cast<char32_t>(code.asFixnum());
}

}  // namespace

Lexer::Lexer(Runtime& runtime, const Notation& notation, std::string_view text,
             const Source* source)
    : text(text),
      symbolCase(notation.symbolCase()),
      runtime_(runtime),
      notation_(notation),
      source_(source),
      plt_(notation.hasPltSyntax()) {}

Lexer Lexer::skimming() const {
  Lexer copy = *this;
  copy.skims_ = copy.warnedOfCurlyQuotes_ = true;
  return copy;
}

Error Lexer::error(std::size_t start, const std::string& message, const std::string& hint) const {
  return {ErrorKind::Read, message, span(start, position), hint};
}

bool Lexer::take(std::string_view prefix) {
  if (!text.substr(position).starts_with(prefix)) return false;
  position += prefix.size();
  return true;
}

bool Lexer::takeCurly(std::u32string_view quotes) {
  std::size_t after = position;
  if (source_ == nullptr || !isOneOf(nextCharacter(text, after), quotes)) return false;
  if (!std::exchange(warnedOfCurlyQuotes_, true)) {
    runtime_.warn(
        "curly quotes are being read as plain ones", span(position, after),
        "Word processors and PDFs change ' and \" into these; other Schemes refuse them.");
  }
  position = after;
  return true;
}

bool Lexer::atDelimiter() const {
  if (position == text.size()) return true;
  std::size_t after = position;
  const char32_t c = nextCharacter(text, after);
  if (isBlank(c) || isOneOf(c, U"()[]\";'`,") || (plt_ && isOneOf(c, U"{}"))) return true;
  return c > 0x7f && source_ != nullptr && (isOneOf(c, curlySingles) || isOneOf(c, curlyDoubles));
}

void Lexer::skipLine() { position = std::min(text.find_first_of("\n\r", position), text.size()); }

void Lexer::skipBlockComment() {
  const std::size_t start = position - 2;
  for (std::size_t depth = 1; depth > 0;) {
    if (position == text.size()) {
      throw Error(ErrorKind::Unfinished, "this #| comment is never closed", span(start, start + 2),
                  "End it with |#.");
    }
    if (take("|#")) {
      --depth;
    } else if (take("#|")) {
      ++depth;
    } else {
      ++position;
    }
  }
}

bool Lexer::skipDirective() {
  if (take("#!fold-case")) {
    symbolCase = unicode::Case::Folded;
  } else if (take("#!no-fold-case")) {
    symbolCase = std::nullopt;
  } else if (take("#lang ") || take("#lang\t") || take("#lang\u00a0")) {
    const std::size_t start = position;
    skipLine();
    // A comment that starts on this line may end on another.
    const std::string_view line = text.substr(start, position - start);
    const std::size_t comment = std::min(line.find("#|"), line.find("#;"));
    if (comment < line.find(';')) position = start + comment;
  } else if (take("#!/") || take("#! ")) {
    skipLine();
  } else {
    return take("#!r7rs") || (plt_ && take("#cs"));
  }
  return true;
}

void Lexer::skipAtmosphere() {
  while (position < text.size()) {
    std::size_t after = position;
    const char32_t c = nextCharacter(text, after);
    if (isBlank(c)) {
      position = after;
    } else if (c == ';') {
      skipLine();
    } else if (c == '#' && take("#|")) {
      skipBlockComment();
    } else if (c != '#' || !skipDirective()) {
      return;
    }
  }
}

Token Lexer::next() {
  skipAtmosphere();
  Token token;
  token.start = position;
  if (position < text.size()) token.type = scan(token.value);
  token.end = position;
  return token;
}

Type Lexer::scan(Value& value) {
  const std::size_t start = position;
  const auto prefix = [&](std::string_view name) {
    if (!skims_)
      value = runtime_.intern(symbolCase ? unicode::convert(name, *symbolCase) : std::string(name));
    return Type::Prefix;
  };
  if (take("(") || take("[") || (plt_ && take("{"))) return Type::Open;
  if (take(")") || take("]") || (plt_ && take("}"))) return Type::Close;
  if (take("'") || takeCurly(curlySingles)) return prefix("quote");
  if (take("`")) return prefix("quasiquote");
  if (take(",")) return prefix(take("@") ? "unquote-splicing" : "unquote");
  if (!notation_.sharpQuote().empty() && (take("#'") || take("#’") || take("#‘"))) {
    return prefix(notation_.sharpQuote());
  }
  if (plt_ && take("#`")) return prefix("quasisyntax");
  if (plt_ && take("#,")) return prefix(take("@") ? "unsyntax-splicing" : "unsyntax");
  if (const bool plain = take("\""); plain || takeCurly(curlyDoubles)) {
    const std::u32string characters = scanQuoted(start, plain ? U"\"" : U"\"“”″");
    if (!skims_) value = runtime_.heap.string(characters);
    return Type::Atom;
  }
  return text[position] == '#' ? scanSharp(value) : scanWord(value);
}

std::string_view Lexer::takeWord() {
  const std::size_t start = position;
  while (!atDelimiter() && text[position] != '|' && (!plt_ || text[position] != '\\'))
    nextCharacter(text, position);
  return text.substr(start, position - start);
}

Type Lexer::scanSharp(Value& value) {
  const std::size_t start = position;
  if (take("#(") || (plt_ && take("#["))) return Type::OpenVector;
  if (plt_ && (take("#&") || take("#hasheqv") || take("#hasheq") || take("#hash")))
    return Type::Tag;
  if (plt_ && text.substr(position).starts_with("#\"") && take("#")) return Type::Tag;
  if (take("#u8(") || take("#U8(")) return Type::OpenBytevector;
  if (take("#;")) return Type::DatumComment;
  if (take("#\\")) {
    value = scanCharacter(start);
    return Type::Atom;
  }
  if (plt_ && take("#<<")) {
    const std::string_view lines = takeHereString(text, position);
    if (lines.data() == nullptr) {
      throw Error(ErrorKind::Unfinished, "this here string is never closed", span(start, start + 3),
                  "End it with a line that holds only what follows the #<<.");
    }
    if (!skims_) value = runtime_.heap.string(lines);
    return Type::Atom;
  }
  const std::size_t afterDigits = text.find_first_not_of("0123456789", start + 1);
  if (afterDigits != std::string_view::npos && afterDigits > start + 1 &&
      isOneOf(text[afterDigits], plt_ ? U"=#([" : U"=#")) {
    value = parseNumber(runtime_.heap, text.substr(start + 1, afterDigits - start - 1), 10);
    position = afterDigits + 1;
    if (isOneOf(text[afterDigits], U"([")) return Type::OpenVector;
    if (!value.isFixnum()) throw error(start, "this label is too large");
    return text[afterDigits] == '=' ? Type::Label : Type::LabelUse;
  }
  const std::string word = unicode::convert(takeWord(), unicode::Case::Lower);
  if (word == "#t" || word == "#true" || word == "#f" || word == "#false") {
    value = Value::boolean(word[1] == 't');
    return Type::Atom;
  }
  position = start;
  return scanWord(value);
}

Type Lexer::scanWord(Value& value) {
  const std::size_t start = position;
  std::string name;
  bool barred = false;
  while (!atDelimiter()) {
    if (take("|")) {
      barred = true;
      name += encodeUtf8(scanQuoted(position - 1, U"|"));
    } else if (plt_ && take("\\")) {
      barred = true;
      if (position < text.size()) appendUtf8(name, nextCharacter(text, position));
    } else {
      const std::string_view word = takeWord();
      name += symbolCase ? unicode::convert(word, *symbolCase) : std::string(word);
    }
  }
  if (skims_) return Type::Atom;
  if (barred) {
    value = runtime_.intern(name);
    return Type::Atom;
  }
  if (name == ".") return Type::Dot;
  value = notation_.readNumber(runtime_, name, 10);
  if (!value.exists()) value = notation_.readSymbol(runtime_, name);
  if (!value.exists()) {
    throw error(start, "cannot read " + shortened(text.substr(start, position - start), 40));
  }
  return Type::Atom;
}

Value Lexer::scanCharacter(std::size_t start) {
  if (position == text.size()) {
    throw Error(ErrorKind::Unfinished, "a character must follow #\\", span(start, position));
  }
  const char32_t first = nextCharacter(text, position);
  if (unicode::isAlphabetic(first) || unicode::digitValue(first) >= 0) {
    if (!takeWord().empty()) {
      const std::string name =
          unicode::convert(text.substr(start + 2, position - start - 2), unicode::Case::Lower);
      auto named = characterNamed(name);
      if (!named && (name[0] == 'x' || name[0] == 'u'))
        named = characterFromHex(runtime_.heap, name.substr(1));
      if (!named) throw error(start, "there is no character called #\\" + shortened(name, 40));
      return Value::character(*named);
    }
  }
  return Value::character(first);
}

std::u32string Lexer::scanQuoted(std::size_t start, std::u32string_view closers) {
  const std::size_t afterOpener = position;
  std::u32string characters;
  while (position < text.size()) {
    const char32_t c = nextCharacter(text, position);
    if (isOneOf(c, closers)) return characters;
    if (c == '\\' && position < text.size()) {
      scanEscape(characters);
    } else {
      characters += c;
    }
  }
  const bool bars = closers == U"|";
  throw Error(
      ErrorKind::Unfinished, bars ? "this | is never closed" : "this string is never closed",
      span(start, afterOpener), bars ? "End the name with another |." : "End it with a \".");
}

std::string_view Lexer::takeDigits(std::string_view digits, std::size_t most) {
  std::string_view taken = text.substr(position, most);
  taken = taken.substr(0, taken.find_first_not_of(digits));
  position += taken.size();
  return taken;
}

void Lexer::scanEscape(std::u32string& out) {
  const std::size_t start = position - 1;
  if (!notation_.hasLetterEscapes()) {
    out += nextCharacter(text, position);
    return;
  }
  std::size_t lineEnd = text.find_first_not_of(" \t", position);
  if (lineEnd != std::string_view::npos && (text[lineEnd] == '\n' || text[lineEnd] == '\r')) {
    if (text.substr(lineEnd).starts_with("\r\n")) ++lineEnd;
    position = std::min(text.find_first_not_of(" \t", lineEnd + 1), text.size());
    return;
  }
  if (const std::string_view octal = takeDigits("01234567", plt_ ? 3 : 0); !octal.empty()) {
    out += static_cast<char32_t>(parseNumber(runtime_.heap, octal, 8).asFixnum());
    return;
  }
  const char32_t c = nextCharacter(text, position);
  if (c != 'x' && c != 'u') {
    const std::size_t letter = std::u32string_view(U"abtnre").find(c);
    out += letter == std::u32string_view::npos ? c : U"\a\b\t\n\r\x1b"[letter];
    return;
  }
  const auto character = characterFromHex(runtime_.heap, takeDigits(hexDigits, c == 'u' ? 4
                                                                               : plt_   ? 2
                                                                                        : 16));
  if (!character || (c == 'x' && !plt_ && !take(";"))) {
    throw error(start, "this escape does not name a character",
                plt_ ? "Write it like \\u03bb." : "Write it like \\x3bb; with a semicolon.");
  }
  out += *character;
}

}  // namespace consbox
