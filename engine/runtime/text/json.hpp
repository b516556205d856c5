#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "consbox.hpp"

namespace consbox {

/// Writes JSON text from first character to last, placing the commas.
class JsonWriter {
 public:
  JsonWriter& key(std::string_view name);
  void string(std::string_view text);
  void number(std::uint64_t n);
  /// To six places. What is not finite, or is absurdly large, is written as 0.
  void decimal(double x);
  void boolean(bool b);
  void location(const Location& location);

  template <class Members>
  void object(Members writeMembers) {
    open('{');
    writeMembers();
    close('}');
  }
  template <class WriteItems>
  void array(WriteItems writeItems) {
    open('[');
    writeItems();
    close(']');
  }
  template <class Items, class WriteItem>
  void array(const Items& items, WriteItem writeItem) {
    open('[');
    for (const auto& item : items) writeItem(item);
    close(']');
  }
  template <class Items>
  void strings(const Items& items) {
    array(items, [this](std::string_view text) { string(text); });
  }

  // Members that are left out when they are empty.
  void optional(std::string_view name, std::string_view text);
  void optional(std::string_view name, const std::optional<Location>& place);

  std::string take() { return std::move(text_); }

 private:
  void separate();
  void open(char bracket);
  void close(char bracket);

  std::string text_;
  bool needsComma_ = false;
};

}  // namespace consbox
