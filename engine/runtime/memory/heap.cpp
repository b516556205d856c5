#include "runtime/memory/heap.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "runtime/error.hpp"
#include "runtime/text/utf8.hpp"

namespace consbox {
namespace {

constexpr std::size_t smallestInterval = std::size_t{4} << 20;
constexpr std::size_t blockBytes = 4096;
constexpr std::size_t bytesPerEffort = 64;

}  // namespace

Heap::Heap(Settings settings) : settings_(settings) { zero_ = make<Flonum>(); }

void* Heap::refill(std::size_t words) {
  noteAllocation(blockBytes);
  return collector::allocateMany(words * 8);
}

void* Heap::allocateLarge(std::size_t bytes) {
  noteAllocation(bytes);
  return collector::allocate(bytes);
}

void* Heap::allocateData(std::uint64_t count, std::size_t size) {
  reserve(count, size);
  const std::size_t bytes = static_cast<std::size_t>(count) * size;
  noteAllocation(bytes);
  return collector::allocateData(bytes);
}

void Heap::noteAllocation(std::size_t bytes) {
  // Only a primitive or a macro that never reaches a safe point can get this far.
  if (collector::bytesSinceCollection() / 2 > settings_.limit) throw outOfMemory();
  spend(bytes / bytesPerEffort);
}

void Heap::reserve(std::uint64_t count, std::size_t size) const {
  if (count > settings_.limit / size) throw outOfMemory();
}

bool Heap::isCollectionDue() const {
  const std::size_t room = settings_.limit - std::min(liveBytes_, settings_.limit);
  // A small heap may grow faster than a large one, since memory is then the cheaper of the two.
  const std::size_t growth = liveBytes_ + std::min(2 * liveBytes_, 4 * smallestInterval);
  const std::size_t interval = std::min(growth, room + settings_.limit / 8);
  return settings_.stress ||
         collector::bytesSinceCollection() > std::max(smallestInterval, interval);
}

void Heap::collectIfDue() {
  if (isCollectionDue()) collect();
}

void Heap::collect() {
  freeLists_.fill(nullptr);
  liveBytes_ = collector::collect();
}

void Heap::safePoint(bool mayCollect) {
  wantsSafePoint_ = false;
  const std::size_t before = liveBytes_;
  if (mayCollect) collectIfDue();
  // A program that has stopped growing may go on, so that the REPL can free what it holds.
  if (liveBytes_ > settings_.limit && liveBytes_ > before + smallestInterval) throw outOfMemory();
}

std::optional<std::uint32_t> Heap::serialOf(const Pair* pair) const {
  if (!settings_.numbersPairs) return std::nullopt;
  return static_cast<const NumberedPair*>(pair)->serial;
}

Value Heap::list(std::span<const Value> items, Value tail) {
  for (std::size_t i = items.size(); i-- > 0;) tail = cons(items[i], tail);
  return tail;
}

Value Heap::boxedFlonum(double x) {
  auto* box = make<Flonum>();
  // Processors differ in the NaN that they make, and every replay must agree.
  box->value = std::isnan(x) ? std::numeric_limits<double>::quiet_NaN() : x;
  return box;
}

String* Heap::string(std::string_view utf8) {
  if (std::any_of(utf8.begin(), utf8.end(), [](unsigned char c) { return c >= 0x80; }))
    return string(decodeUtf8(utf8));
  String* result = makeString(utf8.size(), 0);
  std::copy(utf8.begin(), utf8.end(), result->data);
  return result;
}

String* Heap::string(std::u32string_view characters) {
  String* result = makeString(characters.size(), 0);
  std::copy(characters.begin(), characters.end(), result->data);
  return result;
}

String* Heap::makeString(std::uint64_t size, char32_t fill) {
  auto* result = make<String>();
  result->data = static_cast<char32_t*>(allocateData(size, sizeof(char32_t)));
  result->size = static_cast<std::uint32_t>(size);
  std::fill_n(result->data, size, fill);
  return result;
}

Vector* Heap::makeVector(std::uint64_t size, Value fill) {
  auto* result = makeSequence<Vector>(size);
  std::fill_n(result->items().data(), size, fill);
  return result;
}

Bytevector* Heap::makeBytevector(std::uint64_t size, std::uint8_t fill) {
  auto* result = make<Bytevector>();
  result->data = static_cast<std::uint8_t*>(allocateData(size, 1));
  result->size = static_cast<std::uint32_t>(size);
  std::fill_n(result->data, size, fill);
  return result;
}

Record* Heap::makeRecord(RecordType* type, Value fill) {
  auto* result = makeSequence<Record>(type->fields.size());
  result->type = type;
  std::fill_n(result->items().data(), result->size, fill);
  return result;
}

Value Heap::values(std::span<const Value> items) {
  return items.size() == 1 ? items[0] : Value(makeSequence<MultipleValues>(items));
}

std::string String::text() const {
  if (std::any_of(data, data + size, [](char32_t c) { return c >= 0x80; }))
    return encodeUtf8(view());
  return {data, data + size};
}

}  // namespace consbox
