#pragma once

namespace consbox {

/// A Host may also be one of these. A program's copy of a course's library is normally met by the
/// built-in one, which has no steps. A link that counts the copy's steps needs it run as written.
struct CopyChoice {
  virtual ~CopyChoice() = default;

  bool runsCopiesAsWritten = false;
};

}  // namespace consbox
