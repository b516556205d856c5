#include "syntax/form.hpp"

#include <unordered_map>

namespace consbox {
namespace {

struct LocatedPair : Heap::NumberedPair {
  /// Set in the first pair of a list alone.
  Span listSpan;
  Span carSpan;
  bool listWritten;
  bool carWritten;
};

const LocatedPair* located(Value value) {
  const bool large = value.isPair() && collector::sizeOf(value.pair()) >= sizeof(LocatedPair);
  return large ? static_cast<const LocatedPair*>(value.pair()) : nullptr;
}

std::span<Value> slotsOf(Value value) {
  if (const auto* vector = value.to<Vector>()) return vector->items();
  if (!value.isPair()) return {};
  return {&value.pair()->car, 2};
}

}  // namespace

Form formOf(Value datum, Span fallback) {
  const LocatedPair* pair = located(datum);
  if (pair != nullptr && pair->listSpan) return {datum, pair->listSpan, pair->listWritten};
  return {datum, fallback};
}

Form headOf(const Form& pair) {
  const LocatedPair* cell = located(pair.datum);
  if (cell != nullptr && cell->carSpan) return {cell->car, cell->carSpan, cell->carWritten};
  return formOf(car(pair.datum), pair.span);
}

Form tailOf(const Form& pair) { return formOf(cdr(pair.datum), pair.span); }

Elements splitList(const Form& list) {
  Elements elements{{}, list};
  Value slow = list.datum;
  while (elements.tail.datum.isPair()) {
    elements.items.push_back(headOf(elements.tail));
    elements.tail = list.with(cdr(elements.tail.datum));
    if (elements.items.size() % 2 == 0) slow = cdr(slow);
    if (slow == elements.tail.datum)
      throw syntaxError(list, "a circular list cannot be run as code");
  }
  return elements;
}

std::vector<Form> elementsOf(const Form& list, std::string_view usage, std::size_t minimum,
                             std::size_t maximum) {
  auto [items, tail] = splitList(list);
  if (!tail.datum.isNull() || items.size() < minimum || items.size() > maximum) {
    throw malformed(list, usage);
  }
  return std::move(items);
}

Form makeList(Heap& heap, const Form& origin, std::span<const Form> items, Value tail) {
  for (std::size_t i = items.size(); i-- > 0;) {
    const Form& item = items[i];
    if (!origin.span) {
      tail = heap.cons(item.datum, tail);
      continue;
    }
    tail = new (heap.allocate(sizeof(LocatedPair)))
        LocatedPair{{{item.datum, tail}, heap.nextSerial()},
                    i == 0 ? origin.span : Span{},
                    item.span,
                    i == 0 && origin.written,
                    item.written};
  }
  return {tail, origin.span, origin.written};
}

Symbol* symbolOf(Value identifier) {
  while (const auto* alias = identifier.to<Alias>()) identifier = alias->name;
  return identifier.as<Symbol>();
}

bool isNamed(Value value, std::string_view name) {
  return isIdentifier(value) && symbolOf(value)->name() == name;
}

Value stripAliases(Heap& heap, Value datum) {
  if (slotsOf(datum).empty()) return datum.is<Alias>() ? symbolOf(datum) : datum;
  std::unordered_map<std::uint64_t, Value> copies = {{datum.bits(), {}}};
  std::vector<Value> containers = {datum};
  bool hasAlias = false;
  for (std::size_t i = 0; i < containers.size(); ++i) {
    for (const Value part : slotsOf(containers[i])) {
      hasAlias = hasAlias || part.is<Alias>();
      if (!slotsOf(part).empty() && copies.try_emplace(part.bits()).second) {
        containers.push_back(part);
      }
    }
  }
  if (!hasAlias) return datum;
  for (const Value old : containers) {
    copies[old.bits()] = old.isPair() ? heap.cons(car(old), cdr(old))
                                      : heap.makeSequence<Vector>(old.as<Vector>()->items());
  }
  for (const Value old : containers) {
    for (Value& part : slotsOf(copies[old.bits()])) {
      if (part.is<Alias>()) part = symbolOf(part);
      if (const auto copy = copies.find(part.bits()); copy != copies.end()) part = copy->second;
    }
  }
  return copies[datum.bits()];
}

Error syntaxError(const Form& form, std::string message, std::string hint) {
  return {ErrorKind::Syntax, std::move(message), form.span, std::move(hint)};
}

Error malformed(const Form& form, std::string_view usage) {
  return syntaxError(form, "bad syntax: this should look like " + std::string(usage));
}

}  // namespace consbox
