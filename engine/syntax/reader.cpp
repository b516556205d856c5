#include "syntax/reader.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace consbox {
namespace {

using Type = Token::Type;

constexpr std::int64_t longestFilledVector = 1'000'000;

/// Assembles one datum from tokens.
class Parser {
 public:
  Parser(Runtime& runtime, Lexer& lexer, std::size_t paragraphStart)
      : runtime_(runtime), lexer_(lexer), paragraphStart_(paragraphStart) {}

  /// Nothing if the text that starts with `token` is only a datum comment.
  std::optional<Form> parse(Token token) {
    for (;; token = lexer_.next()) {
      std::optional<Form> form = accept(token);
      while (form && !open_.empty()) form = deliver(*form, token.end);
      if (!open_.empty()) continue;
      if (form && hasPlaceholders_) fillPlaceholders(form->datum);
      return form;
    }
  }

 private:
  /// A list, or a prefix that is waiting for its datum.
  struct Open {
    Token token;
    /// Where its elements start in items_, and where its dot came.
    std::size_t firstItem;
    std::optional<std::size_t> dot;
    std::optional<std::size_t> secondDot = std::nullopt;
  };

  static bool isBracket(const Token& token) {
    return token.type == Type::Open || token.type == Type::OpenVector ||
           token.type == Type::OpenBytevector;
  }

  Form place(Value datum, std::size_t start, std::size_t end) const {
    const Span span = lexer_.span(start, end);
    return {datum, span, static_cast<bool>(span)};
  }
  std::string spelling(const Token& token) const {
    return std::string(lexer_.text.substr(token.start, token.end - token.start));
  }
  Error error(const Token& token, const std::string& message, const std::string& hint = {}) const {
    return {ErrorKind::Read, message, lexer_.span(token.start, token.end), hint};
  }

  /// Whether it is the `#rx` or `#px` of a regular expression.
  bool tagsString(const Token& token) const {
    const std::string_view rest = lexer_.text.substr(token.start);
    return rest.starts_with("#rx\"") || rest.starts_with("#px\"");
  }

  /// The datum that `token` completes, if any.
  std::optional<Form> accept(const Token& token) {
    switch (token.type) {
      case Type::Atom:
        if (!tagsString(token)) return place(token.value, token.start, token.end);
        open_.push_back({token, items_.size(), std::nullopt});
        open_.back().token.type = Type::Tag;
        return std::nullopt;
      case Type::LabelUse: return place(labelled(token), token.start, token.end);
      case Type::Close: return close(token);
      case Type::End: throw unfinished();
      case Type::Dot:
        // STk reads `'.` as a symbol, and it can mean nothing else.
        if (!open_.empty() && spelling(open_.back().token) == "'")
          return place(runtime_.intern("."), token.start, token.end);
        acceptDot(token);
        return std::nullopt;
      case Type::Label: labels_[token.value.bits()] = {}; [[fallthrough]];
      default: open_.push_back({token, items_.size(), std::nullopt}); return std::nullopt;
    }
  }

  void acceptDot(const Token& token) {
    if (!open_.empty() && open_.back().token.type == Type::Open && !open_.back().secondDot) {
      Open& list = open_.back();
      if (!list.dot && list.firstItem < items_.size()) {
        list.dot = items_.size();
        return;
      }
      if (list.dot == items_.size() - 1 && lexer_.notation().hasPltSyntax()) {
        // The item between two dots moves to the front.
        for (std::size_t i = items_.size() - 1; i > list.firstItem; --i)
          std::swap(items_[i], items_[i - 1]);
        list.dot.reset();
        list.secondDot = items_.size();
        return;
      }
    }
    throw error(token, "a dot belongs only before the last item of a list");
  }

  /// Gives `form` to the innermost open construct; returns that if it is now complete.
  std::optional<Form> deliver(const Form& form, std::size_t end) {
    const Open open = open_.back();
    if (isBracket(open.token)) {
      if (open.dot && items_.size() > *open.dot) {
        throw Error(ErrorKind::Read, "only one item may follow the dot in a list", form.span);
      }
      items_.push_back(form);
      return std::nullopt;
    }
    open_.pop_back();
    if (open.token.type == Type::DatumComment) return std::nullopt;
    if (open.token.type == Type::Label) {
      if (form.datum.is<Alias>())
        throw error(open.token, "a label cannot stand for an unfinished label");
      labels_[open.token.value.bits()] = form.datum;
      return form;
    }
    if (open.token.type == Type::Tag) {
      // Placeholders are filled in only in pairs and vectors.
      const Value made = hasPlaceholders_ ? Value()
                                          : lexer_.notation().readTagged(
                                                runtime_, spelling(open.token), form.datum);
      if (!made.exists())
        throw error(open.token, "cannot read this use of " + spelling(open.token));
      return place(made, open.token.start, end);
    }
    const Form parts[] = {place(open.token.value, open.token.start, open.token.end), form};
    return makeList(runtime_.heap, place({}, open.token.start, end), parts);
  }

  Form close(const Token& token) {
    if (open_.empty()) {
      throw unbalanced(token.start,
                       error(token, "this " + spelling(token) + " has nothing to close",
                             "Remove it, or look for a missing opening bracket before it."));
    }
    const Open open = open_.back();
    if (!isBracket(open.token)) {
      throw error(open.token, "something must follow this " + spelling(open.token),
                  spelling(open.token) == "'"
                      ? "A quote has no closing mark; text goes between double quotes."
                      : "");
    }
    const char opener = spelling(open.token).back();
    const std::string closer = opener == '[' ? "]" : opener == '{' ? "}" : ")";
    if (spelling(token) != closer) {
      throw unbalanced(token.start,
                       error(token, "this " + spelling(token) + " closes a " + spelling(open.token),
                             "Use " + closer + " here."));
    }
    if (open.dot == items_.size() || open.secondDot == items_.size())
      throw error(token, "an item must follow the dot in a list");
    std::span<const Form> items = std::span(items_).subspan(open.firstItem);
    Form form = place({}, open.token.start, token.end);
    if (open.token.type != Type::Open) {
      form.datum = makeSequence(open.token, items);
    } else if (open.dot) {
      form = makeList(runtime_.heap, form, items.first(items.size() - 1), items.back().datum);
    } else {
      form = makeList(runtime_.heap, form, items);
    }
    items_.resize(open.firstItem);
    open_.pop_back();
    return form;
  }

  Value makeSequence(const Token& opener, std::span<const Form> items) {
    if (opener.type == Type::OpenVector) {
      // In `#3(a b)`, the last item fills the given length.
      const Value length = opener.value;
      if (length.exists() &&
          (!length.isFixnum() || std::cmp_less(length.asFixnum(), items.size()) ||
           length.asFixnum() > longestFilledVector))
        throw error(opener, "this vector cannot have the length that it gives");
      Vector* vector = runtime_.heap.makeVector(
          length.exists() ? static_cast<std::size_t>(length.asFixnum()) : items.size(),
          items.empty() ? Value::fixnum(0) : items.back().datum);
      for (std::size_t i = 0; i < items.size(); ++i) vector->items()[i] = items[i].datum;
      return vector;
    }
    Bytevector* bytes = runtime_.heap.makeBytevector(items.size(), 0);
    for (std::size_t i = 0; i < items.size(); ++i) {
      const Value byte = items[i].datum;
      if (!byte.isFixnum() || byte.asFixnum() < 0 || byte.asFixnum() > 255) {
        throw Error(ErrorKind::Read, "a bytevector holds only integers from 0 to 255",
                    items[i].span);
      }
      bytes->data[i] = static_cast<std::uint8_t>(byte.asFixnum());
    }
    return bytes;
  }

  Error unfinished() const {
    const auto bracket =
        std::find_if(open_.begin(), open_.end(), [](const Open& o) { return isBracket(o.token); });
    const Token& token = (bracket != open_.end() ? *bracket : open_.back()).token;
    Error result(ErrorKind::Unfinished, "something must follow this " + spelling(token),
                 lexer_.span(token.start, token.end));
    if (bracket == open_.end()) return result;
    result.message = "this " + spelling(token) + " is never closed";
    const auto missing =
        std::count_if(open_.begin(), open_.end(), [](const Open& o) { return isBracket(o.token); });
    result.hint = "Add " + counted(missing, "closing bracket") + ".";
    return unbalanced(lexer_.text.size(), result);
  }

  /// Moves an error about brackets to an earlier line, if the indentation shows the mistake there.
  Error unbalanced(std::size_t noticedAt, Error noticed) const {
    if (!noticed.span) return noticed;
    const auto fault = examineParagraph(runtime_, lexer_, paragraphStart_).fault;
    if (!fault || fault->lineEnd >= noticedAt) return noticed;
    return {noticed.kind, fault->message, fault->span, fault->hint};
  }

  /// A use of a label inside its own datum gets a placeholder: an Alias of the label's number.
  Value labelled(const Token& token) {
    const auto label = labels_.find(token.value.bits());
    if (label == labels_.end())
      throw error(token, "the label " + spelling(token) + " is not defined");
    if (label->second.exists()) return label->second;
    hasPlaceholders_ = true;
    auto* placeholder = runtime_.heap.make<Alias>();
    placeholder->name = token.value;
    return placeholder;
  }

  void fillPlaceholders(Value& root) {
    std::unordered_set<std::uint64_t> seen;
    std::vector<Value*> pending = {&root};
    while (!pending.empty()) {
      Value& slot = *pending.back();
      pending.pop_back();
      if (const auto* placeholder = slot.to<Alias>()) slot = labels_[placeholder->name.bits()];
      if (!seen.insert(slot.bits()).second) continue;
      if (slot.isPair()) pending.insert(pending.end(), {&slot.pair()->car, &slot.pair()->cdr});
      if (const auto* vector = slot.to<Vector>()) {
        for (Value& item : vector->items()) pending.push_back(&item);
      }
    }
  }

  Runtime& runtime_;
  Lexer& lexer_;
  std::size_t paragraphStart_;
  std::vector<Open> open_;
  std::vector<Form> items_;
  std::unordered_map<std::uint64_t, Value> labels_;
  bool hasPlaceholders_ = false;
};

}  // namespace

Reader::Reader(Runtime& runtime, const Source* source)
    : runtime_(runtime),
      notation_(*runtime.notation),
      lexer_(runtime, notation_, source->text, source),
      transcript_(std::in_place) {}

Reader::Reader(Runtime& runtime, const Notation& notation, std::string_view text)
    : runtime_(runtime), notation_(notation), lexer_(runtime, notation, text, nullptr) {}

std::optional<Form> Reader::next() {
  const auto form = read();
  if (!form || !transcript_ || transcript_->isOnInputLine()) return form;
  if (const auto fault = examineWhatFollows())
    runtime_.warn(fault->message, fault->span, fault->hint);
  return form;
}

std::vector<Form> Reader::rest() {
  std::vector<Form> forms;
  while (const auto form = read()) {
    forms.push_back(*form);
    if (transcript_) examineWhatFollows();
  }
  return forms;
}

std::optional<Form> Reader::read() {
  while (true) {
    if (transcript_) transcript_->skipToInput(lexer_);
    const Token token = lexer_.next();
    if (token.type == Type::End) return std::nullopt;
    if (token.start >= paragraphEnd_) paragraphStart_ = token.start;
    if (token.type == Type::Close && notation_.forgivesSurplusBracket()) {
      runtime_.warn("this closing bracket has nothing to close, so it is ignored",
                    lexer_.span(token.start, token.end));
    } else if (auto form = Parser(runtime_, lexer_, paragraphStart_).parse(token)) {
      return form;
    }
  }
}

std::optional<BracketFault> Reader::examineWhatFollows() {
  if (lexer_.position <= paragraphEnd_) return std::nullopt;
  // Nearly always the text ends here, or something else starts in the first column.
  const std::size_t next = lexer_.text.find_first_not_of('\n', lexer_.position);
  if (next == std::string_view::npos || (next > lexer_.position && lexer_.text[next] == '('))
    return std::nullopt;
  Paragraph paragraph = examineParagraph(runtime_, lexer_, paragraphStart_);
  paragraphEnd_ = paragraph.end;
  return paragraph.balance < 0 ? std::move(paragraph.fault) : std::nullopt;
}

}  // namespace consbox
