#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>

#include "runtime/memory/collector.hpp"
#include "runtime/values/objects.hpp"

namespace consbox {

/// One interpreter's view of the collected heap: it makes values and decides when to collect.
class Heap {
 public:
  struct Settings {
    std::size_t limit;
    bool numbersPairs;
    bool stress;
  };
  explicit Heap(Settings settings);

  void* allocate(std::size_t bytes) {
    const std::size_t words = (bytes + 7) / 8;
    if (words >= freeLists_.size()) return allocateLarge(bytes);
    void* block = freeLists_[words];
    if (block == nullptr) [[unlikely]] {
      block = refill(words);
    }
    freeLists_[words] = *static_cast<void**>(block);
    return block;
  }

  /// Makes an object with `extraBytes` of zeroes after it.
  template <class T, class... Arguments>
  T* makeSized(std::size_t extraBytes, Arguments&&... arguments) {
    T* object = new (allocate(sizeof(T) + extraBytes)) T(std::forward<Arguments>(arguments)...);
    object->kind = T::tag;
    object->serial = nextSerial();
    return object;
  }
  template <class T, class... Arguments>
  T* make(Arguments&&... arguments) {
    return makeSized<T>(0, std::forward<Arguments>(arguments)...);
  }
  /// Makes a Vector, Record or the like, with its items not yet set.
  template <class T>
  T* makeSequence(std::uint64_t size) {
    if (size > smallSequence) reserve(size, sizeof(Value));
    T* object = makeSized<T>(static_cast<std::size_t>(size) * sizeof(Value));
    object->size = static_cast<std::uint32_t>(size);
    return object;
  }
  template <class T>
  T* makeSequence(std::span<const Value> items) {
    T* object = makeSequence<T>(items.size());
    std::copy(items.begin(), items.end(), object->items().begin());
    return object;
  }

  Value cons(Value car, Value cdr) {
    if (settings_.numbersPairs) {
      return new (allocate(sizeof(NumberedPair))) NumberedPair{{car, cdr}, nextSerial()};
    }
    return new (allocate(sizeof(Pair))) Pair{car, cdr};
  }
  Value list(std::span<const Value> items, Value tail = Value::null());
  Value list(std::initializer_list<Value> items) {
    return list(std::span(items.begin(), items.size()));
  }

  Value flonum(double x) {
    const Value small = smallFlonumOrZero(x);
    return small.exists() ? small : boxedFlonum(x);
  }
  /// No value if `x` would have to be allocated.
  Value smallFlonumOrZero(double x) const {
    const Value small = Value::smallFlonum(x);
    return small.exists() || bitCast<std::uint64_t>(x) != 0 ? small : zero_;
  }
  String* string(std::string_view utf8);
  String* string(std::u32string_view characters);
  String* makeString(std::uint64_t size, char32_t fill);
  Vector* makeVector(std::uint64_t size, Value fill);
  Bytevector* makeBytevector(std::uint64_t size, std::uint8_t fill);
  Record* makeRecord(RecordType* type, Value fill);
  /// One value stands for itself.
  Value values(std::span<const Value> items);

  struct NumberedPair : Pair {
    std::uint32_t serial;
  };
  std::uint32_t nextSerial() { return serial_ += 2; }
  /// Runs `inspect`, which must keep nothing that it makes, without changing later serials.
  template <class Inspect>
  auto withoutTrace(Inspect inspect) {
    const std::uint32_t serial = serial_;
    const std::size_t effort = effort_;
    auto result = inspect();
    serial_ = serial;
    effort_ = effort;
    return result;
  }
  std::optional<std::uint32_t> serialOf(const Pair* pair) const;

  /// Throws unless `count` more elements of `size` bytes would be within the limit.
  void reserve(std::uint64_t count, std::size_t size) const;

  /// Counts work that no instruction accounts for, such as a walk along a list, as fuel.
  void spend(std::size_t effort) {
    effort_ += effort;
    if (effort_ > effortBetweenSafePoints) wantsSafePoint_ = true;
  }
  std::size_t takeEffort() { return std::exchange(effort_, 0); }
  bool wantsSafePoint() const { return wantsSafePoint_; }
  /// Collects if that is due and allowed. Throws if too much memory remains in use.
  void safePoint(bool mayCollect);
  /// The same without the error. It too needs every live value to be in collected memory.
  void collectIfDue();
  void collect();
  bool isCollectionDue() const;
  bool isUnderStress() const { return settings_.stress; }

 private:
  static constexpr std::size_t effortBetweenSafePoints = 20'000;
  static constexpr std::size_t smallSequence = 64;

  void* refill(std::size_t words);
  void* allocateLarge(std::size_t bytes);
  void* allocateData(std::uint64_t count, std::size_t size);
  void noteAllocation(std::size_t bytes);
  Value boxedFlonum(double x);

  std::array<void*, 33> freeLists_{};
  std::uint32_t serial_ = 1;
  bool wantsSafePoint_ = false;
  Settings settings_;
  std::size_t effort_ = 0;
  std::size_t liveBytes_ = 0;
  Flonum* zero_ = nullptr;
};

/// Builds a list from its first element to its last.
class ListBuilder {
 public:
  explicit ListBuilder(Heap& heap) : heap_(heap) {}

  void add(Value item) {
    const Value pair = heap_.cons(item, Value::null());
    *end_ = pair;
    end_ = &pair.pair()->cdr;
  }
  Value finish(Value tail = Value::null()) {
    *end_ = tail;
    return list_;
  }

 private:
  Heap& heap_;
  Value list_ = Value::null();
  Value* end_ = &list_;
};

}  // namespace consbox
