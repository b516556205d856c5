#include "runtime/text/outline.hpp"

#include <algorithm>
#include <optional>

#include "runtime/text/here_string.hpp"
#include "runtime/text/unicode.hpp"
#include "runtime/text/utf8.hpp"
#include "runtime/text/words.hpp"

namespace consbox {
namespace {

using Item = Outline::Item;
using Kind = Item::Kind;

constexpr std::string_view lang = "#lang";
constexpr std::string_view datumComment = "#;";

bool isBlank(char32_t c) {
  if (c > ' ' && c < 0x80) return false;
  return c == ' ' || unicode::isWhitespace(c) || c == 0x200b || c == 0xfeff || c == 0x1a;
}
bool isOpener(char32_t c) { return c == '(' || c == '[' || c == '{'; }
bool isCloser(char32_t c) { return c == ')' || c == ']' || c == '}'; }
bool isSingleQuote(char32_t c) { return c == '\'' || c == U'‘' || c == U'’'; }
bool isDoubleQuote(char32_t c) { return c == '"' || c == U'“' || c == U'”'; }
bool endsWord(char32_t c) {
  return isBlank(c) || isOpener(c) || isCloser(c) || isSingleQuote(c) || isDoubleQuote(c) ||
         c == ';' || c == '`' || c == ',';
}

char lowered(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

/// Splits text into items. It skips every comment but `#;`, which it gives as a Prefix.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : text_(text) {}

  std::optional<Item> next() {
    while (skipBlankOrComment()) {
    }
    if (atEnd()) return std::nullopt;
    const std::size_t start = position_;
    const Kind kind = scan();
    return Item{text_.substr(start, position_ - start), kind};
  }

  /// The first that has been skipped.
  std::string_view langLine;

 private:
  bool atEnd() const { return position_ >= text_.size(); }
  char32_t advance() { return nextCharacter(text_, position_); }
  char32_t peek() const {
    std::size_t after = position_;
    return atEnd() ? ' ' : nextCharacter(text_, after);
  }
  bool sees(std::string_view prefix) const { return text_.substr(position_).starts_with(prefix); }
  bool take(std::string_view prefix) {
    if (!sees(prefix)) return false;
    position_ += prefix.size();
    return true;
  }

  bool skipBlankOrComment() {
    if (atEnd()) return false;
    const char32_t c = peek();
    if (isBlank(c)) {
      advance();
    } else if (c == ';' || (c == '#' && (sees("#!/") || sees("#! ")))) {
      position_ = std::min(text_.find_first_of("\n\r", position_), text_.size());
    } else if (c == '#' && take("#|")) {
      for (int depth = 1; depth > 0 && !atEnd();) {
        const int change = take("#|") ? 1 : take("|#") ? -1 : 0;
        if (change == 0) ++position_;
        depth += change;
      }
    } else {
      return c == '#' && skipLangLine();
    }
    return true;
  }

  bool skipLangLine() {
    const std::size_t start = position_;
    if (!take(lang) || !isBlank(peek())) {
      position_ = start;
      return false;
    }
    std::size_t end = position_;
    while (!atEnd() && !sees("\n") && !sees("\r") && !sees(";") && !sees("#|") && !sees("#;")) {
      if (!isBlank(advance())) end = position_;
    }
    if (langLine.empty()) langLine = text_.substr(start, end - start);
    return true;
  }

  Kind scan() {
    const char32_t c = advance();
    if (isOpener(c)) return Kind::Open;
    if (isCloser(c)) return Kind::Close;
    if (c == ',') take("@");
    if (isSingleQuote(c) || c == '`' || c == ',' || (c == '#' && take(";"))) return Kind::Prefix;
    if (isDoubleQuote(c)) {
      skipString(c == '"');
      return Kind::String;
    }
    if (c == '#' && skipHereString()) return Kind::String;
    if (c == '#' && take("\\")) {
      const char32_t character = atEnd() ? ' ' : advance();
      if (unicode::isAlphabetic(character) || unicode::digitValue(character) >= 0) skipWord();
      return Kind::Word;
    }
    const bool isBoolean = c == '#' && (peek() == 't' || peek() == 'f');
    if (c == '|') skipBars();
    skipWord();
    const char32_t following = peek();
    const bool tagsNext = isOpener(following) || isSingleQuote(following) || following == '`' ||
                          following == ',' || following == '"';
    return c == '#' && tagsNext && !isBoolean ? Kind::Prefix : Kind::Word;
  }

  void skipString(bool isPlain) {
    while (!atEnd()) {
      const char32_t c = advance();
      if (isPlain ? c == '"' : isDoubleQuote(c)) return;
      if (c == '\\' && !atEnd()) advance();
    }
  }

  /// After its `#`. One that is never closed may be a printed value in a pasted transcript.
  bool skipHereString() {
    std::size_t end = position_ + 2;
    if (!sees("<<") || takeHereString(text_, end).data() == nullptr) return false;
    position_ = end;
    return true;
  }

  void skipWord() {
    while (!endsWord(peek())) {
      if (advance() == '|') skipBars();
    }
  }

  /// A bar with no partner on its line is more likely in a pasted result than in a name.
  void skipBars() {
    const std::size_t end = text_.find_first_of("|\n\r", position_);
    if (end != std::string_view::npos && text_[end] == '|') position_ = end + 1;
  }

  std::string_view text_;
  std::size_t position_ = 0;
};

/// A prefix whose datum has not ended yet.
struct OpenPrefix {
  std::uint32_t depth;
  /// These hold for the datum.
  bool isQuoted;
  bool isSkipped;
  bool isComment;
};

/// A list that has not ended yet, and the index in it of the element that is being read.
struct OpenList {
  const Item* head = nullptr;
  int index = -1;

  bool startsWith(std::string_view names) const {
    for (const std::string_view name : splitWords(names)) {
      if (head != nullptr && head->isWord(name)) return true;
    }
    return false;
  }
};

/// What a name does in a text.
struct Roles {
  bool isUsed = false;
  bool isBound = false;

  /// `lists` are those around an occurrence, outermost first.
  void note(std::span<const OpenList> lists) {
    constexpr std::string_view definers = "define define-syntax define-syntax-rule";
    const auto outer = [lists](std::size_t levels) {
      return levels < lists.size() ? lists[lists.size() - 1 - levels] : OpenList{};
    };
    std::size_t heads = 0;
    while (outer(heads).index == 0) ++heads;
    const bool isDefined = outer(heads).index == 1 && outer(heads).startsWith(definers);
    const bool isParameter = outer(1).index == 1 && outer(1).startsWith("define lambda λ");
    const bool isLetVariable = outer(0).index == 0 && outer(2).index == 1 &&
                               outer(2).startsWith("let let* letrec letrec* do");
    const bool isCaseDatum =
        outer(1).index == 0 && outer(2).index > 1 && outer(2).startsWith("case");
    if (isDefined || isParameter || isLetVariable) {
      isBound = true;
    } else if (!isCaseDatum) {
      isUsed = true;
    }
  }
};

Roles rolesOf(std::string_view name, std::span<const Item> items) {
  Roles roles;
  std::vector<OpenList> lists;
  for (const Item& item : items) {
    lists.resize(item.depth);
    if (item.kind == Kind::Close || item.kind == Kind::Prefix) continue;
    if (!lists.empty() && ++lists.back().index == 0) lists.back().head = &item;
    if (!item.isQuoted && item.isWord(name)) roles.note(lists);
  }
  return roles;
}

}  // namespace

bool Item::isWord(std::string_view name) const {
  return kind == Kind::Word && text.size() == name.size() &&
         std::equal(text.begin(), text.end(), name.begin(),
                    [](char a, char b) { return lowered(a) == lowered(b); });
}

Outline::Outline(std::string_view text, std::size_t mostItems) {
  Scanner scanner(text);
  std::vector<OpenPrefix> prefixes;
  std::uint32_t depth = 0;
  bool isAfterOpener = false;
  while (items_.size() < mostItems) {
    std::optional<Item> item = scanner.next();
    if (items_.empty()) langLine_ = scanner.langLine;
    if (!item) break;
    if (item->kind == Kind::Close && depth > 0) --depth;
    while (!prefixes.empty() && prefixes.back().depth > depth) prefixes.pop_back();
    const OpenPrefix outer = prefixes.empty() ? OpenPrefix{} : prefixes.back();
    const bool isComment = item->text == datumComment;
    item->depth = depth;
    item->isQuoted = outer.isQuoted;
    if (!outer.isSkipped && !isComment) items_.push_back(*item);
    const bool startsQuotation =
        isAfterOpener && (item->isWord("quote") || item->isWord("quasiquote"));
    isAfterOpener = item->kind == Kind::Open;
    if (item->kind == Kind::Open) {
      ++depth;
    } else if (item->kind == Kind::Prefix) {
      const char first = item->text[0];
      const bool isQuoted = first == '#' ? outer.isQuoted : first != ',';
      prefixes.push_back({depth, isQuoted, outer.isSkipped || isComment, isComment});
    } else if (startsQuotation) {
      prefixes.push_back({depth, true, outer.isSkipped, false});
    } else {
      // A datum has ended, and with it the prefixes before it. One that a comment takes is no
      // datum for the prefixes further out.
      for (bool taken = false; !taken && !prefixes.empty() && prefixes.back().depth == depth;
           prefixes.pop_back()) {
        taken = prefixes.back().isComment;
      }
    }
  }
}

bool Outline::matchesAt(std::size_t start, std::span<const Item> pattern) const {
  if (items_[start].isQuoted || pattern.size() > items_.size() - start) return false;
  for (const Item& wanted : pattern) {
    const Item& item = items_[start++];
    if (item.kind != wanted.kind ||
        (item.kind == Kind::Word && !item.isWord(wanted.text) && wanted.text != "_"))
      return false;
  }
  return true;
}

int Outline::count(std::string_view pattern) const {
  const Outline wanted(pattern);
  int found = 0;
  for (std::size_t i = 0; i < items_.size(); ++i) found += matchesAt(i, wanted.items_) ? 1 : 0;
  return found;
}

int Outline::countKinds(std::string_view patterns) const {
  int found = 0;
  for (const std::string_view pattern : splitWords(patterns)) found += has(pattern) ? 1 : 0;
  return found;
}

bool Outline::hasAtTopLevel(std::string_view pattern) const {
  const Outline wanted(pattern);
  for (std::size_t i = 0; i < items_.size(); ++i) {
    if (items_[i].depth == 0 && matchesAt(i, wanted.items_)) return true;
  }
  return false;
}

bool Outline::usesFreely(std::string_view name) const {
  const Roles roles = rolesOf(name, items_);
  return roles.isUsed && !roles.isBound;
}

bool Outline::defines(std::string_view name) const {
  const std::string word(name);
  return hasAtTopLevel("(define " + word) || hasAtTopLevel("(define (" + word);
}

std::vector<std::string_view> Outline::wordsInside(std::string_view head) const {
  std::vector<std::string_view> words;
  for (std::size_t i = 1; i < items_.size(); ++i) {
    if (items_[i - 1].kind != Kind::Open || !items_[i].isWord(head)) continue;
    for (const std::uint32_t depth = items_[i].depth;
         i + 1 < items_.size() && items_[i + 1].depth >= depth;) {
      const Item& item = items_[++i];
      if (item.kind == Kind::Word && !item.isQuoted) words.push_back(item.text);
    }
  }
  return words;
}

std::string Outline::language() const {
  std::u32string name;
  for (const char32_t c : decodeUtf8(langLine_.substr(std::min(lang.size(), langLine_.size())))) {
    if (!isBlank(c) || !name.empty()) name += isBlank(c) ? ' ' : c;
  }
  return unicode::convert(encodeUtf8(name), unicode::Case::Lower);
}

}  // namespace consbox
