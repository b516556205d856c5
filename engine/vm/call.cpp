#include "vm/call.hpp"

#include <algorithm>

#include "runtime/numbers/numbers.hpp"
#include "runtime/sorting.hpp"
#include "runtime/values/equality.hpp"
#include "vm/callable_records.hpp"

namespace consbox {
namespace {

std::string publicName(Value procedure) {
  std::string_view name = procedureName(procedure);
  if (name.starts_with('%')) name.remove_prefix(1);
  return name.empty() ? "this procedure" : std::string(name);
}

Error arityError(Value procedure, const std::string& expected, int count) {
  Error error = argumentCountError(publicName(procedure), expected, count);
  error.subject = procedure;
  return error;
}

/// Parameters that the user cannot see, such as a method's receiver, are left out of the counts.
Error arityError(Value procedure, const Code& code, int count) {
  std::string names;
  int hidden = 0;
  for (int i = 0; code.written && i < code.required; ++i) {
    const auto& [name, isHidden] = code.parameters->slots[i];
    if (isHidden && names.empty() && hidden < count) {
      ++hidden;
    } else {
      names += (names.empty() ? "" : " ") + name->text();
    }
  }
  return arityError(procedure,
                    (code.hasRest() ? "at least " : "") +
                        counted(code.required - hidden, "argument") +
                        (names.empty() ? "" : " (" + names + ")"),
                    count - hidden);
}

std::string describeArity(const Primitive& primitive) {
  if (primitive.maximum == Primitive::any)
    return "at least " + counted(primitive.minimum, "argument");
  if (primitive.minimum == primitive.maximum) return counted(primitive.minimum, "argument");
  return std::to_string(primitive.minimum) + " to " + counted(primitive.maximum, "argument");
}

/// Such as "1 or at least 3 arguments".
std::string describeArity(const CaseLambda& procedure) {
  // Every count from this one up is accepted.
  int openFrom = Primitive::any;
  std::vector<int> exact;
  for (const Value clause : procedure.items()) {
    const Code& code = *clause.as<Closure>()->code;
    if (code.hasRest()) openFrom = std::min(openFrom, code.required);
    exact.push_back(code.required);
  }
  while (std::find(exact.begin(), exact.end(), openFrom - 1) != exact.end()) --openFrom;
  heapSort(exact);
  exact.erase(std::unique(exact.begin(), exact.end()), exact.end());
  std::string text = exact.empty() ? "to be left uncalled" : "";
  for (const int count : exact) {
    const bool isLast = count == exact.back() || count == openFrom;
    text += (text.empty() ? "" : " or ") + std::string(count == openFrom ? "at least " : "") +
            (isLast ? counted(count, "argument") : std::to_string(count));
    if (isLast) break;
  }
  return text;
}

}  // namespace

void checkCallable(const Runtime& runtime, Value procedure, int count) {
  if (clauseFor(procedure, count) != nullptr) return;
  if (const auto* closure = procedure.to<Closure>())
    throw arityError(procedure, *closure->code, count);
  if (const auto* clauses = procedure.to<CaseLambda>())
    throw arityError(procedure, describeArity(*clauses), count);
  if (const auto* builtin = procedure.to<Builtin>()) {
    if (!builtin->primitive->accepts(count))
      throw arityError(procedure, describeArity(*builtin->primitive), count);
  } else if (!isProcedure(procedure)) {
    throw Error(ErrorKind::Type,
                runtime.show(procedure) + " is not a procedure, so it cannot be called", {},
                "Whatever follows an opening parenthesis is called. Look for an extra pair of "
                "parentheses, or a list without a quote.")
        .because(Reason::NotCallable, procedure);
  }
}

std::vector<Value> Call::list(std::size_t i) const {
  const std::int64_t length = listLength(heap, arguments[i]);
  if (length < 0) wrongType(i, "a list");
  std::vector<Value> items;
  items.reserve(static_cast<std::size_t>(length));
  for (Value rest = arguments[i]; rest.isPair(); rest = cdr(rest)) items.push_back(car(rest));
  return items;
}

Value Call::procedure(std::size_t i) const {
  if (!isCallable(runtime, arguments[i])) wrongType(i, "a procedure");
  return arguments[i];
}

char32_t Call::character(std::size_t i) const {
  if (!arguments[i].isCharacter()) wrongType(i, "a character");
  return arguments[i].asCharacter();
}

Value Call::number(std::size_t i) const {
  if (!isNumber(arguments[i])) wrongType(i, "a number");
  return arguments[i];
}

Value Call::real(std::size_t i) const {
  if (!isReal(arguments[i])) wrongType(i, isNumber(arguments[i]) ? "a real number" : "a number");
  return arguments[i];
}

std::uint64_t Call::count(std::size_t i) const {
  const Value n = arguments[i];
  if (!isExactInteger(n) || isNegative(n)) wrongType(i, "an exact integer that is not negative");
  return n.isFixnum() ? n.asFixnum() : Value::maxFixnum;
}

std::size_t Call::index(std::size_t i, std::size_t size) const {
  const Value n = arguments[i];
  if (!isExactInteger(n)) wrongType(i, "an exact integer as the index");
  if (!n.isFixnum() || static_cast<std::uint64_t>(n.asFixnum()) >= size) {
    fail(ErrorKind::Range, "index " + runtime.show(n) + " is out of range",
         size == 0 ? "There are no elements."
                   : "It must be from 0 to " + std::to_string(size - 1) + ".");
  }
  return static_cast<std::size_t>(n.asFixnum());
}

Call::Range Call::range(std::size_t i, std::size_t size) const {
  const std::size_t end = has(i + 1) ? index(i + 1, size + 1) : size;
  const Range result{has(i) ? index(i, end + 1) : 0, end};
  heap.spend(result.size() / 8);
  return result;
}

std::string Call::name() const { return publicName(callee); }

void Call::wrongType(std::size_t i, std::string_view expected) const {
  wrongValue(arguments[i], expected);
}

void Call::wrongValue(Value value, std::string_view expected) const {
  throw wrongTypeError(name(), expected, runtime.show(value), value);
}

void Call::fail(ErrorKind kind, const std::string& message, const std::string& hint) const {
  throw errorIn(name(), kind, message, hint);
}

}  // namespace consbox
