#include "runtime/values/wrappers.hpp"

namespace consbox {
namespace {

/// No value unless `value` is a wrapper.
Value originalOf(Value value) {
  if (const auto* record = value.to<Record>())
    return record->size == 0 && !record->type->fields.empty() ? *trailing<Value>(record) : Value();
  if (const auto* closure = value.to<Closure>()) value = closure->code->tag;
  const auto* wrapper = value.exists() ? value.to<Wrapper>() : nullptr;
  return wrapper != nullptr ? wrapper->original : Value();
}

}  // namespace

Value unwrapped(Value value) {
  for (Value inner = value; inner.exists(); inner = originalOf(inner)) value = inner;
  return value;
}

}  // namespace consbox
