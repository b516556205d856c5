#include "languages/racket/regexps.hpp"

#include "vm/call.hpp"

namespace consbox::classes {
namespace {

struct Regexp final : Extension {
  static constexpr std::string_view description = "a regular expression";

  Regexp(Value source, bool isPerl) : source(source), isPerl(isPerl) {}

  std::string noun() const override { return "regexp"; }

  void print(Pieces& out) const override {
    out.text(isPerl ? "#px" : "#rx");
    out.item(source, Style::Write);
  }

  bool matches(const Extension& other, std::vector<std::pair<Value, Value>>& parts) const override {
    const auto& regexp = static_cast<const Regexp&>(other);
    parts.emplace_back(source, regexp.source);
    return isPerl == regexp.isPerl;
  }

  const Value source;
  const bool isPerl;
  /// What the library has compiled it to, or #f.
  Value program = Value::boolean(false);
};

bool isRegexp(Value value) { return value.to<Regexp>() != nullptr; }

constexpr Primitive primitives[] = {
    {"regexp?", 1, 1, [](Call& c) { return Value::boolean(isRegexp(c[0])); }},
    {"pregexp?", 1, 1,
     [](Call& c) { return Value::boolean(isRegexp(c[0]) && c.as<Regexp>(0)->isPerl); }},
    {"%make-regexp", 2, 2, [](Call& c) { return makeRegexp(c.heap, c[0], c[1].isTrue()); }},
    {"%regexp-source", 1, 1, [](Call& c) { return c.as<Regexp>(0)->source; }},
    {"%regexp-program", 1, 2,
     [](Call& c) {
       if (c.has(1)) c.as<Regexp>(0)->program = c[1];
       return c.as<Regexp>(0)->program;
     }},
};

}  // namespace

Value makeRegexp(Heap& heap, Value source, bool isPerl) {
  return heap.make<Regexp>(source, isPerl);
}

Primitives regexpPrimitives() { return primitives; }

}  // namespace consbox::classes
