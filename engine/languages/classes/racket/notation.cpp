#include "languages/classes/racket/notation.hpp"

#include "languages/classes/object_system.hpp"
#include "languages/classes/parameters.hpp"
#include "languages/classes/racket/data.hpp"
#include "runtime/printer.hpp"
#include "vm/condition.hpp"

namespace consbox::classes {
namespace {

/// Inside the quote that `print` starts with. It is `write`, with `'x` for `(quote x)`.
constexpr auto quotedStyle = static_cast<Style>(static_cast<int>(Style::Print) + 1);
/// As the rest of a chain of mutable pairs, in each of the two styles that use braces.
constexpr auto displayedTail = static_cast<Style>(static_cast<int>(Style::Print) + 2);
constexpr auto writtenTail = static_cast<Style>(static_cast<int>(Style::Print) + 3);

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
      {"quote", "'"}, {"quasiquote", "`"}, {"unquote", ","}, {"unquote-splicing", ",@"}};
  for (const auto& [name, prefix] : prefixes) {
    if (isNamed(car(value), name)) return prefix;
  }
  return {};
}

void printRecord(const Record& record, Pieces& out) {
  const bool isObject = classOf(&record) != nullptr;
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

void printMutablePair(const MutablePair& pair, Pieces& out) {
  if (out.style == Style::Print)
    return printCall("(mcons", std::vector{pair.first, pair.rest}, out);
  const bool continues = out.style == displayedTail || out.style == writtenTail;
  const bool displays = out.style == Style::Display || out.style == displayedTail;
  const Style style = displays ? Style::Display : Style::Write;
  if (!continues) out.text("{");
  out.item(pair.first, style);
  if (!pair.rest.isNull()) {
    const bool chained = pair.rest.is<MutablePair>();
    out.text(chained ? " " : " . ");
    out.item(pair.rest, !chained ? style : displays ? displayedTail : writtenTail);
  }
  if (!continues) out.text("}");
}

}  // namespace

Value RacketNotation::readSymbol(Runtime& runtime, std::string_view name) const {
  if (name.starts_with("#:")) return internKeyword(runtime, name.substr(2));
  // These are bound to refusals, which know their place in the program.
  for (const std::string_view known : {"#rx", "#px", "#reader"}) {
    if (name == known) return runtime.intern(name);
  }
  return Notation::readSymbol(runtime, name);
}

std::string RacketNotation::spellFlonum(double x) const {
  std::string text = Notation::spellFlonum(x);
  if (text.size() > 3 && text.compare(text.size() - 3, 2, "e-") == 0)
    text.insert(text.size() - 1, "0");
  return text;
}

void RacketNotation::print(Value value, Pieces& out) const {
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
