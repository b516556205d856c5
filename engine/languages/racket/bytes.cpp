// A byte string is a bytevector that prints as Racket's do. Its procedures are fetched.
#include "languages/racket/bytes.hpp"

#include "runtime/text/utf8.hpp"
#include "vm/call.hpp"

namespace consbox::classes {
namespace {

bool isOctalDigit(std::uint8_t byte) { return byte >= '0' && byte <= '7'; }

std::string escaped(std::span<const std::uint8_t> bytes) {
  constexpr std::string_view special = "\a\b\t\n\v\f\r\x1b\"\\";
  std::string text;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const int byte = bytes[i];
    if (const std::size_t at = special.find(static_cast<char>(byte));
        at != std::string_view::npos) {
      text += {'\\', "abtnvfre\"\\"[at]};
    } else if (byte >= ' ' && byte <= '~') {
      text += static_cast<char>(byte);
    } else {
      const bool padded = i + 1 < bytes.size() && isOctalDigit(bytes[i + 1]);
      text += '\\';
      for (int shift = 6; shift >= 0; shift -= 3) {
        if (padded || shift == 0 || byte >> shift != 0)
          text += static_cast<char>('0' + (byte >> shift & 7));
      }
    }
  }
  return text;
}

struct Bytes final : Extension {
  explicit Bytes(Bytevector* data) : data(data) {}

  std::string noun() const override { return "bytes"; }

  void print(Pieces& out) const override {
    if (out.style != Style::Display) return out.text("#\"" + escaped(data->items()) + "\"");
    out.text(encodeUtf8(decodeUtf8(std::string(data->items().begin(), data->items().end()))));
  }

  bool matches(const Extension& other, std::vector<std::pair<Value, Value>>& parts) const override {
    parts.emplace_back(data, static_cast<const Bytes&>(other).data);
    return true;
  }

  Bytevector* const data;
};

constexpr Primitive primitives[] = {
    {"%bytes", 1, 1, [](Call& c) -> Value { return c.heap.make<Bytes>(c.as<Bytevector>(0)); }},
    // Gives #f for anything else.
    {"%bytes-data", 1, 1,
     [](Call& c) {
       const auto* bytes = c[0].to<Bytes>();
       return bytes != nullptr ? Value(bytes->data) : Value::boolean(false);
     }},
};

}  // namespace

Value readBytes(Heap& heap, const String& text) {
  const std::u32string_view characters = text.view();
  Bytevector* data = heap.makeBytevector(characters.size(), 0);
  for (std::size_t i = 0; i < characters.size(); ++i) {
    if (characters[i] > 0xff) return {};
    data->data[i] = static_cast<std::uint8_t>(characters[i]);
  }
  return heap.make<Bytes>(data);
}

Primitives bytesPrimitives() { return primitives; }

}  // namespace consbox::classes
