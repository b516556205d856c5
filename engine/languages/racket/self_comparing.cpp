#include "languages/racket/self_comparing.hpp"

#include <unordered_set>

#include "classes/object_system.hpp"
#include "languages/racket/modules.hpp"
#include "runtime/text/printer.hpp"
#include "runtime/values/equality.hpp"

namespace consbox::classes {
namespace {

struct SelfComparing {
  explicit SelfComparing(Runtime& /*runtime*/) {}

  /// For an interface or a structure's type, a procedure of two values and `equal?`.
  GcVector<std::pair<Value, Value>> comparers;
};

bool isOrImplements(const RecordType* type, Value owner) {
  const auto* interface = owner.to<Interface>();
  if (type == nullptr || interface == nullptr) return owner == Value(type);
  return type->owner.exists() && type->owner.as<Class>()->interface->extends(interface);
}

/// The type that gave `value` its comparer, and the comparer. Values are comparable only if they
/// have theirs from one type.
std::pair<const RecordType*, Value> comparerOf(const SelfComparing& known, Value value) {
  const auto* record = value.to<Record>();
  for (const RecordType* type = record != nullptr ? record->type : nullptr; type != nullptr;
       type = type->parent) {
    for (const auto& [owner, comparer] : known.comparers) {
      if (isOrImplements(type, owner) && !isOrImplements(type->parent, owner))
        return {type->owner.exists() ? type->owner.as<Class>()->type : type, comparer};
    }
  }
  return {};
}

Value areEqual(Call& call) {
  const bool equal = isEqual(call.heap, call[0], call[1]);
  if (equal || !holdsSelfComparing(call.runtime, call[0])) return Value::boolean(equal);
  const Value a = call[0];
  const Value b = call[1];
  const auto& known = call.runtime.service<SelfComparing>();
  const auto [origin, comparer] = comparerOf(known, a);
  const bool alike = origin != nullptr ? comparerOf(known, b).first == origin
                     : a.is<Record>()
                         ? b.is<Record>() && a.as<Record>()->type == b.as<Record>()->type
                         : true;
  if (!alike) return Value::boolean(false);
  return call.vm.tailCall(call.runtime.service<Modules>().libraryValue("%compare"),
                          {a, b, origin != nullptr ? comparer : Value::boolean(false)});
}

constexpr Primitive primitives[] = {
    {"equal?", 2, 2, areEqual, Inline::Eqv},
    // (%compared-by interface-or-type comparer) gives its first argument.
    {"%compared-by", 2, 2,
     [](Call& c) {
       c.runtime.service<SelfComparing>().comparers.emplace_back(c[0], c.procedure(1));
       return c[0];
     }},
    {"%holds-self-comparing?", 1, 1,
     [](Call& c) { return Value::boolean(holdsSelfComparing(c.runtime, c[0])); }},
    {"%content-hash", 1, 1,
     [](Call& c) {
       return Value::fixnum(static_cast<std::int64_t>(contentHash(c[0]) % 1'000'003));
     }},
    {"%contents", 1, 1,
     [](Call& c) {
       std::vector<Value> parts;
       appendContents(c[0], parts);
       return c.heap.list(parts);
     }},
};

}  // namespace

bool holdsSelfComparing(Runtime& runtime, Value value) {
  const auto& known = runtime.service<SelfComparing>();
  if (known.comparers.empty()) return false;
  std::unordered_set<std::uint64_t> seen;
  for (std::vector<Value> pending = {value}; !pending.empty(); runtime.heap.spend(1)) {
    const Value part = pending.back();
    pending.pop_back();
    if (comparerOf(known, part).first != nullptr) return true;
    if (seen.insert(part.bits()).second) appendContents(part, pending);
  }
  return false;
}

Primitives comparingPrimitives() { return primitives; }

}  // namespace consbox::classes
