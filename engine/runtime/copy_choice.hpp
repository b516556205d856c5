#pragma once

#include "consbox.hpp"

namespace consbox {

/// A Host may also be one of these. An older link counts its steps by two early rules: a copy of a
/// course's library runs as written, and the files of `#lang sicp` share one top level.
struct CopyChoice {
  virtual ~CopyChoice() = default;

  bool runsCopiesAsWritten = false;
};

inline bool hasEarlyRules(const Host& host) {
  const auto* choice = dynamic_cast<const CopyChoice*>(&host);
  return choice != nullptr && choice->runsCopiesAsWritten;
}

}  // namespace consbox
