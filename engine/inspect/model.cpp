#include "inspect/model.hpp"

#include <algorithm>

#include "library/base/control/control.hpp"
#include "library/base/system/screen.hpp"
#include "runtime/text/unicode.hpp"
#include "runtime/values/hash_table.hpp"
#include "runtime/values/wrappers.hpp"

namespace consbox {
namespace {

constexpr std::size_t longestKey = 40;

Description describeItems(std::string label, std::span<const Value> items, const View& view) {
  Description description{NodeKind::Vector, std::move(label)};
  description.entryCount = items.size();
  for (const Value item : items.first(std::min(items.size(), view.mostEntries)))
    description.entries.push_back({{}, item});
  return description;
}

Description describeRecord(const Record& record) {
  Description description{NodeKind::Record, record.type->name->text()};
  for (std::size_t i = 0; i < record.size; ++i)
    description.entries.push_back({record.type->fields[i]->text(), record.items()[i]});
  return description;
}

Description describePromise(const Promise& promise) {
  Description description{NodeKind::Record, promise.isForced() ? "promise" : "promise, not forced"};
  description.forced = promise.isForced();
  if (promise.isForced()) {
    description.entries.push_back({"value", cdr(promise.state)});
  } else if (const auto* thunk = cdr(promise.state).to<Closure>()) {
    description.source = thunk->code->bodySpan.orElse(thunk->code->span);
    description.link = Value(thunk->frame);
  }
  return description;
}

std::optional<Description> describeExtension(const Runtime& runtime, Value value,
                                             const View& view) {
  const std::string noun = value.as<Extension>()->noun();
  Description description{NodeKind::Record, noun};
  if (const auto* table = value.to<HashTable>()) {
    description.entryCount = table->size();
    for (const auto& [key, item] : table->entries()) {
      if (description.entries.size() == view.mostEntries) break;
      description.entries.push_back({runtime.show(key, longestKey), item});
    }
    return description;
  }
  if (const auto* promise = value.to<Promise>()) return describePromise(*promise);
  std::vector<Value> contents;
  value.as<Extension>()->contents(contents);
  return contents.empty() ? std::nullopt : std::optional(describeItems(noun, contents, view));
}

}  // namespace

std::vector<Entry> variablesOf(const FrameLayout& layout, const Value* slots) {
  std::vector<Entry> entries;
  for (std::size_t i = 0; i < layout.size; ++i) {
    if (!layout.slots[i].hidden && slots[i] != Value::unassigned())
      entries.push_back({layout.slots[i].name->text(), slots[i]});
  }
  return entries;
}

std::string parametersOf(const Code& code) {
  std::string text;
  for (std::size_t i = 0; code.parameters != nullptr && i < code.parameters->parameters; ++i) {
    const auto& [name, hidden] = code.parameters->slots[i];
    if (hidden && code.written) continue;
    if (!text.empty()) text += ' ';
    text += (i == static_cast<std::size_t>(code.required) ? ". " : "") + name->text();
  }
  return text;
}

std::string numberedName(const std::string& label, std::int64_t number) {
  return label + " " + std::to_string(number);
}

const Dispatcher* dispatcherOf(Value value) {
  value = unwrapped(value);
  const Dispatcher* dispatcher =
      value.is<Closure>() ? value.as<Closure>()->code->dispatcher : nullptr;
  return dispatcher != nullptr && !dispatcher->isWrapped ? dispatcher : nullptr;
}

std::string labelOf(const Dispatcher& dispatcher) {
  if (dispatcher.constructor->name == nullptr) return "object";
  std::string name = dispatcher.constructor->name->text();
  const std::string lower = unicode::convert(name, unicode::Case::Lower);
  for (const std::string_view verb : {"make-", "new-", "create-"}) {
    if (lower.starts_with(verb) && name.size() > verb.size()) return name.substr(verb.size());
  }
  return name;
}

Description describeProcedure(const Closure& closure) {
  Description description{NodeKind::Procedure, std::string(procedureName(&closure))};
  description.parameters = parametersOf(*closure.code);
  description.source = closure.code->span;
  description.link = Value(closure.frame);
  if (const Dispatcher* dispatcher = dispatcherOf(&closure))
    description.name = numberedName(labelOf(*dispatcher), closure.objectNumber().asFixnum());
  return description;
}

const Picture* pictureOf(Value value) {
  const auto* record = value.to<Record>();
  return record != nullptr && record->size > 0 ? record->items()[0].to<Picture>() : nullptr;
}

std::optional<Description> describeValue(const Runtime& runtime, Value value, const View& view) {
  if (pictureOf(value) != nullptr) return std::nullopt;
  if (value.isPair()) return Description{NodeKind::Pair, {}, {{{}, car(value)}, {{}, cdr(value)}}};
  if (const auto* vector = value.to<Vector>()) return describeItems({}, vector->items(), view);
  if (const auto* record = value.to<Record>()) return describeRecord(*record);
  if (value.is<Extension>()) return describeExtension(runtime, value, view);
  if (const auto* frame = value.to<Frame>()) {
    const FrameLayout& layout = *frame->layout;
    Description description{NodeKind::Frame,
                            layout.label != nullptr ? layout.label->text() : "lambda",
                            variablesOf(layout, frame->slots())};
    description.link = Value(frame->parent);
    return description;
  }
  const auto* clauses = value.to<CaseLambda>();
  const auto* closure = clauses != nullptr && clauses->size > 0 ? clauses->items()[0].as<Closure>()
                                                                : value.to<Closure>();
  // A procedure that a macro made is worth a box only if it holds state or an object system made
  // it.
  if (closure == nullptr || !closure->code->span) return std::nullopt;
  if (!closure->code->written && closure->frame == nullptr && !closure->code->tag.exists())
    return std::nullopt;
  Description description = describeProcedure(*closure);
  for (std::size_t i = 1; clauses != nullptr && i < clauses->size; ++i) {
    description.parameters += " | " + parametersOf(*clauses->items()[i].as<Closure>()->code);
  }
  return description;
}

}  // namespace consbox
