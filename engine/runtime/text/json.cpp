#include "runtime/text/json.hpp"

#include <cmath>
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
  std::size_t written = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto c = static_cast<unsigned char>(text[i]);
    if (c >= 0x20 && c != '"' && c != '\\') continue;
    text_ += text.substr(written, i - written);
    written = i + 1;
    const char* digits = "0123456789abcdef";
    text_ += {'\\', 'u', '0', '0', digits[c / 16], digits[c % 16]};
  }
  text_ += text.substr(written);
  text_ += '"';
}

void JsonWriter::number(std::uint64_t n) {
  separate();
  text_ += std::to_string(n);
}

void JsonWriter::decimal(double x) {
  constexpr std::int64_t million = 1'000'000;
  const std::int64_t millionths = std::abs(x) < 1e12 ? std::llround(x * million) : 0;
  separate();
  text_ += millionths % million == 0 ? std::to_string(millionths / million)
                                     : std::to_string(millionths) + "e-6";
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
    json.optional("reason", diagnostic.reason);
    if (!diagnostic.fields.empty()) {
      json.key("fields").object([&] {
        for (const auto& [name, text] : diagnostic.fields) json.key(name).string(text);
      });
    }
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
