#include "languages/racket/notation.hpp"

#include <cmath>
#include <unordered_set>

#include "classes/object_system.hpp"
#include "classes/parameters.hpp"
#include "languages/racket/bytes.hpp"
#include "languages/racket/data.hpp"
#include "languages/racket/regexps.hpp"
#include "runtime/text/printer.hpp"
#include "vm/condition.hpp"

namespace consbox::classes {
namespace {

/// Inside the quote that `print` starts with. It is `write`, with `'x` for `(quote x)`.
constexpr auto quotedStyle = static_cast<Style>(static_cast<int>(Style::Print) + 1);
static_assert(isNumberedInOrder({Style::Display, Style::Write, Style::Print, quotedStyle}));

/// Beyond this many parts, a value is taken to be quotable. That ends the search on cycles too.
constexpr std::size_t mostExamined = 20'000;

bool needsQuote(Value value) {
  return value.isPair() || value.isNull() || value.is<Symbol>() || value.is<Vector>() ||
         value.is<Box>() || value.is<Hash>() || value.is<Keyword>();
}

bool isQuotable(Value root) {
  std::vector<Value> pending = {root};
  for (std::size_t examined = 0; !pending.empty() && examined < mostExamined; ++examined) {
    const Value value = pending.back();
    pending.pop_back();
    if (value.is<MutablePair>() || classOf(value) != nullptr ||
        (value.is<Record>() && value.as<Record>()->type->transparent))
      return false;
    if (value.isPair()) {
      pending.insert(pending.end(), {cdr(value), car(value)});
    } else if (const auto* vector = value.to<Vector>()) {
      const auto items =
          vector->items().first(std::min<std::size_t>(vector->size, mostExamined - examined));
      pending.insert(pending.end(), items.rbegin(), items.rend());
    } else {
      appendContents(value, pending);
    }
  }
  return true;
}

void printCall(std::string_view opening, std::span<const Value> parts, Pieces& out) {
  out.text(std::string(opening) + (parts.empty() ? "" : " "));
  out.items(parts);
  out.text(")");
}

void printConstruction(Value value, Pieces& out) {
  std::vector<Value> parts;
  if (!value.isPair()) {
    appendContents(value, parts);
    return printCall("(" + (value.is<Vector>() ? "vector" : value.as<Extension>()->noun()), parts,
                     out);
  }
  Value rest = value;
  for (; rest.isPair() && parts.size() < mostExamined; rest = cdr(rest)) parts.push_back(car(rest));
  if (rest.isNull() || rest.isPair()) return out.list(value, "(list ");
  parts.push_back(rest);
  printCall(parts.size() == 2 ? "(cons" : "(list*", parts, out);
}

std::string_view abbreviation(Value value) {
  if (!value.isPair() || !cdr(value).isPair() || !cdr(cdr(value)).isNull()) return {};
  constexpr std::pair<std::string_view, std::string_view> prefixes[] = {
      {"quote", "'"},   {"quasiquote", "`"},   {"unquote", ","},   {"unquote-splicing", ",@"},
      {"syntax", "#'"}, {"quasisyntax", "#`"}, {"unsyntax", "#,"}, {"unsyntax-splicing", "#,@"}};
  for (const auto& [name, prefix] : prefixes) {
    if (isNamed(car(value), name)) return prefix;
  }
  return {};
}

void printRecord(const Record& record, Pieces& out) {
  const bool isObject = classOf(&record) != nullptr;
  if (isObject && record.type->parent == nullptr)
    return out.text(out.style == Style::Print ? "(object)" : "#(struct:object)");
  const std::string opening = (out.style == Style::Print ? "(" : "#(struct:") +
                              std::string(isObject ? "object:" : "") + record.type->name->text();
  if (!record.type->transparent) return out.text(opening + " ...)");
  printCall(opening, record.items().subspan(isObject ? 1 : 0), out);
}

void printHash(const Hash& table, Pieces& out) {
  out.text("#" + table.noun() + "(");
  bool first = true;
  for (const auto& [key, value] : table.entries()) {
    out.text(std::exchange(first, false) ? "(" : " (");
    out.item(key);
    out.text(" . ");
    out.item(value);
    out.text(")");
  }
  out.text(")");
}

void printMutablePair(const MutablePair& head, Pieces& out) {
  if (out.style == Style::Print)
    return printCall("(mcons", std::vector{head.first, head.rest}, out);
  std::unordered_set<const Object*> seen;
  Value end = &head;
  while (end.is<MutablePair>() && seen.insert(end.object()).second)
    end = end.as<MutablePair>()->rest;
  // A chain that loops is cut where the loop starts, since that pair gets a label.
  out.text("{");
  out.item(head.first);
  for (Value rest = head.rest; rest != end; rest = rest.as<MutablePair>()->rest) {
    out.text(" ");
    out.item(rest.as<MutablePair>()->first);
  }
  if (!end.isNull()) {
    out.text(" . ");
    out.item(end);
  }
  out.text("}");
}

}  // namespace

Value RacketNotation::readSymbol(Runtime& runtime, std::string_view name) const {
  if (name.starts_with("#:")) return internKeyword(runtime, name.substr(2));
  // The first two tag a string. The others are forms.
  for (const std::string_view known : {"#rx", "#px", "#reader", "#%require", "#%provide"}) {
    if (name == known) return runtime.intern(name);
  }
  return Notation::readSymbol(runtime, name);
}

Value RacketNotation::readTagged(Runtime& runtime, std::string_view prefix, Value datum) const {
  if (prefix == "#") return readBytes(runtime.heap, *datum.as<String>());
  if (prefix == "#&") return runtime.heap.make<Box>(datum);
  if (prefix == "#rx" || prefix == "#px") return makeRegexp(runtime.heap, datum, prefix == "#px");
  return Hash::ofPairs(runtime.heap, prefix == "#hash", true, datum);
}

/// Racket turns to an exponent sooner than R7RS's spelling does, and gives it a sign.
std::string RacketNotation::spellFlonum(double x) const {
  std::string text = Notation::spellFlonum(x);
  if (const std::size_t marker = text.find('e'); marker != std::string::npos)
    return text[marker + 1] == '-' ? text : text.insert(marker + 1, "+");
  const double size = std::abs(x);
  const bool tiny = size > 0 && size < 1e-4;
  if (!tiny && !(size >= 1e14 && text.ends_with("0000.0"))) return text;
  const std::size_t first = text.find_first_of("123456789");
  const auto point = static_cast<int>(text.find('.'));
  std::string digits = text.substr(first, text.find_last_of("123456789") + 1 - first);
  if (digits.size() > 1) digits.insert(1, ".");
  return (x < 0 ? "-" : "") + digits + (tiny ? "e" : "e+") +
         std::to_string(point - static_cast<int>(first) - (tiny ? 0 : 1));
}

void RacketNotation::print(Value value, Pieces& out) const {
  if (selfPrinting_.leaveGap(value, out)) return;
  if (out.style == Style::Print && needsQuote(value)) {
    if (!isQuotable(value)) return printConstruction(value, out);
    out.text("'");
    out.style = quotedStyle;
  }
  if (const std::string_view prefix = abbreviation(value);
      out.style == quotedStyle && !prefix.empty()) {
    out.text(prefix);
    return out.item(car(cdr(value)));
  }
  if (const auto* record = value.to<Record>();
      record != nullptr && (record->type->transparent || classOf(value) != nullptr))
    return printRecord(*record, out);
  if (const auto* table = value.to<Hash>()) return printHash(*table, out);
  if (const auto* pair = value.to<MutablePair>()) return printMutablePair(*pair, out);
  if (const auto* box = value.to<Box>()) {
    out.text("#&");
    return out.item(box->value);
  }
  if (const auto* condition = value.to<Condition>()) {
    out.text(out.style == Style::Print ? "(exn:fail " : "#(struct:exn:fail ");
    out.item(condition->message);
    return out.text(" #<continuation-mark-set>)");
  }
  if (value == Value::character(0) && out.style != Style::Display) return out.text("#\\nul");
  PltNotation::print(value, out);
}

}  // namespace consbox::classes
