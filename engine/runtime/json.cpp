#include "runtime/json.hpp"

#include <cstdio>
#include <utility>

namespace consbox {

void JsonWriter::separate() {
  if (std::exchange(needsComma_, true)) text_ += ',';
}

void JsonWriter::open(char bracket) {
  separate();
  text_ += bracket;
  needsComma_ = false;
}

void JsonWriter::close(char bracket) {
  text_ += bracket;
  needsComma_ = true;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  string(name);
  text_ += ':';
  needsComma_ = false;
  return *this;
}

void JsonWriter::string(std::string_view text) {
  separate();
  text_ += '"';
  for (const char c : text) {
    if (static_cast<unsigned char>(c) < 0x20) {
      char escape[8];
      std::snprintf(escape, sizeof escape, "\\u%04x", c);
      text_ += escape;
    } else {
      if (c == '"' || c == '\\') text_ += '\\';
      text_ += c;
    }
  }
  text_ += '"';
}

void JsonWriter::number(std::uint64_t n) {
  separate();
  text_ += std::to_string(n);
}

void JsonWriter::boolean(bool b) {
  separate();
  text_ += b ? "true" : "false";
}

void JsonWriter::location(const Location& location) {
  object([&] {
    key("file").string(location.file);
    key("line").number(location.line);
    key("column").number(location.column);
    key("endLine").number(location.endLine);
    key("endColumn").number(location.endColumn);
  });
}

void JsonWriter::optional(std::string_view name, std::string_view text) {
  if (!text.empty()) key(name).string(text);
}

void JsonWriter::optional(std::string_view name, const std::optional<Location>& place) {
  if (place) key(name).location(*place);
}

std::string toJson(const Diagnostic& diagnostic) {
  JsonWriter json;
  json.object([&] {
    json.key("kind").string(diagnostic.kind);
    json.key("message").string(diagnostic.message);
    json.optional("hint", diagnostic.hint);
    json.optional("location", diagnostic.location);
    json.key("trace").array(diagnostic.trace, [&](const TraceEntry& entry) {
      json.object([&] {
        json.key("procedure").string(entry.procedure);
        json.optional("location", entry.location);
        json.key("count").number(entry.count);
      });
    });
    json.key("omittedCalls").number(diagnostic.omittedCalls);
  });
  return json.take();
}

}  // namespace consbox
