#include "runtime/values/equality.hpp"

#include <algorithm>
#include <unordered_map>

#include "runtime/numbers/numbers.hpp"
#include "runtime/values/wrappers.hpp"

namespace consbox {
namespace {

using ValuePairs = std::vector<std::pair<Value, Value>>;

/// Sets of containers that are assumed equal, as a union-find forest.
class Assumptions {
 public:
  /// False if they were already in one set.
  bool join(Value a, Value b) {
    const std::uint64_t rootA = find(a.bits());
    const std::uint64_t rootB = find(b.bits());
    if (rootA != rootB) parents_[rootA] = rootB;
    return rootA != rootB;
  }

 private:
  std::uint64_t find(std::uint64_t key) {
    for (auto link = parents_.find(key); link != parents_.end(); link = parents_.find(key)) {
      if (const auto next = parents_.find(link->second); next != parents_.end()) {
        link->second = next->second;
      }
      key = link->second;
    }
    return key;
  }

  std::unordered_map<std::uint64_t, std::uint64_t> parents_;
};

bool addParts(std::span<const Value> a, std::span<const Value> b, ValuePairs& parts) {
  if (a.size() != b.size()) return false;
  for (std::size_t i = a.size(); i-- > 0;) parts.emplace_back(a[i], b[i]);
  return true;
}

bool isCompound(Value value) {
  return value.isPair() || value.is<Vector>() || value.is<Record>() || value.is<Extension>();
}

/// Whether two compound values have the same shape; if so, adds their parts.
bool haveSameShape(Value a, Value b, ValuePairs& parts) {
  if (a.isPair() || b.isPair()) {
    if (!a.isPair() || !b.isPair()) return false;
    parts.emplace_back(cdr(a), cdr(b));
    parts.emplace_back(car(a), car(b));
    return true;
  }
  if (unwrapped(a) != a || unwrapped(b) != b) {
    parts.emplace_back(unwrapped(a), unwrapped(b));
    return true;
  }
  if (a.object()->kind != b.object()->kind) return false;
  if (a.is<Vector>()) return addParts(a.as<Vector>()->items(), b.as<Vector>()->items(), parts);
  if (const auto* record = a.to<Record>()) {
    return record->type == b.as<Record>()->type && record->type->transparent &&
           addParts(record->items(), b.as<Record>()->items(), parts);
  }
  const Extension& first = *a.as<Extension>();
  const Extension& second = *b.as<Extension>();
  return typeid(first) == typeid(second) && first.matches(second, parts);
}

/// Settles small lists, the usual case, without allocating. Gives nothing for anything harder.
std::optional<bool> compareSmall(Heap& heap, Value a, Value b, AtomComparison sameAtoms,
                                 int& budget) {
  for (; a != b; a = cdr(a), b = cdr(b)) {
    if (!a.isPair() || !b.isPair()) {
      return isCompound(a) && isCompound(b) ? std::nullopt : std::optional(sameAtoms(heap, a, b));
    }
    if (--budget < 0) return std::nullopt;
    if (car(a) == car(b)) continue;
    if (const auto cars = compareSmall(heap, car(a), car(b), sameAtoms, budget); cars != true)
      return cars;
  }
  return true;
}

std::size_t mix(std::uint64_t bits) {
  return static_cast<std::size_t>((bits * 0x9e3779b97f4a7c15) >> 32);
}

std::size_t hashWithin(Value value, int& budget) {
  if (budget-- <= 0) return 0;
  if (value.isObject()) value = unwrapped(value);
  if (const auto* string = value.to<String>())
    return std::hash<std::u32string_view>{}(string->view());
  if (const auto* bytes = value.to<Bytevector>()) return bytes->size;
  if (!isCompound(value)) return identityHash(value);
  if (value.isPair()) {
    const std::size_t head = hashWithin(car(value), budget);
    return mix(head) + 31 * hashWithin(cdr(value), budget);
  }
  if (const auto* extension = value.to<Extension>()) {
    ValuePairs parts;
    return extension->matches(*extension, parts) ? parts.size() : identityHash(value);
  }
  const auto* record = value.to<Record>();
  if (record != nullptr && !record->type->transparent) return identityHash(value);
  std::size_t hash = 0;
  for (const Value item : record != nullptr ? record->items() : value.as<Vector>()->items()) {
    if (budget <= 0) break;
    hash = mix(hash) + hashWithin(item, budget);
  }
  return hash;
}

}  // namespace

bool isEqv(Value a, Value b) {
  if (a == b) return true;
  if (!a.isObject() || !b.isObject() || a.object()->kind != b.object()->kind) return false;
  switch (a.object()->kind) {
    case Kind::Flonum:
      return bitCast<std::uint64_t>(flonumValue(a)) == bitCast<std::uint64_t>(flonumValue(b));
    case Kind::Bignum: return compareIntegers(a, b) == 0;
    case Kind::Ratio:
      return isEqv(numerator(a), numerator(b)) && isEqv(denominator(a), denominator(b));
    case Kind::Complex:
      return isEqv(realPart(a), realPart(b)) && isEqv(imaginaryPart(a), imaginaryPart(b));
    default: return false;
  }
}

bool areEqualAtoms(Heap& heap, Value a, Value b) {
  if (a.is<String>() && b.is<String>()) {
    heap.spend(a.as<String>()->size / 16);
    return a.as<String>()->view() == b.as<String>()->view();
  }
  if (a.is<Bytevector>() && b.is<Bytevector>()) {
    const auto x = a.as<Bytevector>()->items();
    const auto y = b.as<Bytevector>()->items();
    heap.spend(x.size() / 64);
    return std::equal(x.begin(), x.end(), y.begin(), y.end());
  }
  return a.is<Closure>() || b.is<Closure>() ? unwrapped(a) == unwrapped(b) : isEqv(a, b);
}

bool isEqual(Heap& heap, Value a, Value b, AtomComparison sameAtoms) {
  if (!isCompound(a) || !isCompound(b)) return sameAtoms(heap, a, b);
  int budget = 200;
  if (const auto answer = compareSmall(heap, a, b, sameAtoms, budget)) return *answer;
  // Most data is small or has no cycles, so only a sample of the comparisons is remembered.
  // Once one comes round again, all are.
  constexpr std::size_t sampleInterval = 256;
  bool remembersAll = false;
  std::size_t compared = 0;
  Assumptions assumptions;
  ValuePairs pending = {{a, b}};
  while (!pending.empty()) {
    const auto [x, y] = pending.back();
    pending.pop_back();
    heap.spend(1);
    if (x == y) continue;
    if (!isCompound(x) || !isCompound(y)) {
      if (!sameAtoms(heap, x, y)) return false;
    } else if ((remembersAll || !x.isPair() || ++compared % sampleInterval == 0) &&
               !assumptions.join(x, y)) {
      remembersAll = true;
    } else if (!haveSameShape(x, y, pending)) {
      return false;
    }
  }
  return true;
}

std::size_t identityHash(Value value) {
  if (value.isObject() && isNumber(value)) {
    if (value.is<Bignum>()) return hashInteger(value);
    if (value.is<Ratio>())
      return identityHash(numerator(value)) * 31 + identityHash(denominator(value));
    if (value.is<Complex>())
      return identityHash(realPart(value)) * 31 + identityHash(imaginaryPart(value));
    return mix(std::rotl(bitCast<std::uint64_t>(flonumValue(value)), 32));
  }
  return mix(value.bits() ^ (value.bits() >> 32));
}

std::size_t contentHash(Value value) {
  int budget = 64;
  return hashWithin(value, budget);
}

std::int64_t listLength(Heap& heap, Value list) {
  std::int64_t length = 0;
  Value slow = list;
  while (list.isPair()) {
    list = cdr(list);
    if (++length % 2 == 0) slow = cdr(slow);
    if (list == slow) break;
  }
  heap.spend(static_cast<std::size_t>(length / 4));
  return list.isNull() ? length : -1;
}

}  // namespace consbox
