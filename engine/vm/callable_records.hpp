#pragma once

#include "runtime/runtime.hpp"

namespace consbox {

/// The record types whose instances can be called.
struct CallableRecords {
  explicit CallableRecords(Runtime& /*runtime*/) {}

  /// For each type, the procedure that is given the record and then the call's arguments.
  GcMap<const RecordType*, Value> appliers;
};

/// The procedure that a call of `value` goes to, if it is such a record; otherwise no value.
inline Value applierOf(Runtime& runtime, Value value) {
  if (!value.is<Record>()) return {};
  const auto& appliers = runtime.service<CallableRecords>().appliers;
  for (const RecordType* type = value.as<Record>()->type; type != nullptr; type = type->parent) {
    if (const auto found = appliers.find(type); found != appliers.end()) return found->second;
  }
  return {};
}

inline bool isCallable(Runtime& runtime, Value value) {
  return isProcedure(value) || applierOf(runtime, value).exists();
}

}  // namespace consbox
