#pragma once

#include "runtime/runtime.hpp"

namespace consbox {

/// An error as a value: what `error` raises, and what a handler gets for an error of the engine's.
struct Condition final : Extension {
  static constexpr std::string_view description = "an error object";

  std::string noun() const override { return "error"; }
  void print(Pieces& out) const override;

  ErrorKind errorKind = ErrorKind::General;
  /// Usually a string.
  Value message;
  Value irritants = Value::null();
  Span span;
  GcString hint;
  Value subject = Value::unspecified();
};

Condition* makeCondition(Runtime& runtime, const Error& error);

/// The error to report when `raised`, which may be any value, meets no handler.
Error uncaught(Runtime& runtime, Value raised);

}  // namespace consbox
