#include "languages/racket/data.hpp"

#include "languages/racket/modules.hpp"
#include "languages/racket/self_comparing.hpp"
#include "runtime/values/equality.hpp"
#include "vm/callable_records.hpp"
#include "vm/machine.hpp"

namespace consbox::classes {
namespace {

/// For a procedure that seldom needs a fetched library, and must not fetch it until then.
Value valueIn(Runtime& runtime, std::string_view library, std::string_view name) {
  auto& libraries = runtime.service<Libraries>();
  return runtime.service<Evaluator>().libraryValue(name,
                                                   libraries.namespaceOf(libraries.get(library)));
}

Hash& tableAt(const Call& call, bool immutable) {
  Hash& table = *call.as<Hash>(0);
  if (table.immutable == immutable) return table;
  call.fail(
      ErrorKind::Type, immutable ? "this hash table is mutable" : "this hash table is immutable",
      immutable ? "Use the procedure whose name ends in !, or make the table with (hash)."
                : "Make the table with (make-hash), or use the procedure without the !, which "
                  "gives a new table.");
}

/// (%make-hash by-content? immutable? association-list)
Value makeHash(Call& call) {
  const Value table = Hash::ofPairs(call.heap, call[0].isTrue(), call[1].isTrue(), call[2]);
  if (!table.exists()) call.wrongType(2, "a list of pairs");
  return table;
}

Value makeHashOfAnyKeys(Call& call) {
  const Value table = makeHash(call);
  if (!call[0].isTrue() || !holdsSelfComparing(call.runtime, call[2])) return table;
  return call.vm.tailCall(call.runtime.service<Modules>().libraryValue("%make-hash-key-by-key"),
                          {call[1], call[2]});
}

/// Does `operation` to a table and a key, after finding a key that compares itself.
template <Value (*operation)(Call&)>
Value keyed(Call& call) {
  const Hash& table = *call.as<Hash>(0);
  if (!table.byContent() || !holdsSelfComparing(call.runtime, call[1])) return operation(call);
  auto* direct = call.heap.make<Builtin>();
  auto* primitive = gcNew<Primitive>(*call.callee.as<Builtin>()->primitive);
  primitive->function = operation;
  direct->primitive = primitive;
  const Value finder = call.runtime.service<Modules>().libraryValue("%with-known-key");
  const Value first = direct;
  return call.vm.tailCall(finder, {&first, 1}, call.heap.list(call.arguments));
}

Value hasKey(Call& call) { return Value::boolean(call.as<Hash>(0)->get(call[1]).exists()); }

Value hashRef(Call& call) {
  if (const Value value = call.as<Hash>(0)->get(call[1]); value.exists()) return value;
  if (!call.has(2)) {
    call.fail(ErrorKind::Range, "no value found for the key " + call.runtime.show(call[1]),
              "A third argument says what to give for a key that is missing.");
  }
  return isCallable(call.runtime, call[2]) ? call.vm.tailCall(call[2], {}) : call[2];
}

Value hashToList(Call& call) {
  if (call.has(1) && call[1].isTrue())
    return call.vm.tailCall(valueIn(call.runtime, "%racket-extras", "%ordered-entries"), {call[0]});
  ListBuilder result(call.heap);
  for (const auto& [key, value] : call.as<Hash>(0)->entries())
    result.add(call.heap.cons(key, value));
  return result.finish();
}

Value change(Call& call) {
  tableAt(call, false).put(call.heap, call[1], call.has(2) ? call[2] : Value());
  return Value::unspecified();
}

Value derive(Call& call) {
  return tableAt(call, true).with(call.heap, call[1], call.has(2) ? call[2] : Value());
}

template <class T>
Value is(Call& call) {
  return Value::boolean(call[0].is<T>());
}

template <class T, Value T::*member>
Value get(Call& call) {
  return call.as<T>(0)->*member;
}

template <class T, Value T::*member>
Value set(Call& call) {
  call.as<T>(0)->*member = call[1];
  return Value::unspecified();
}

constexpr Primitive primitives[] = {
    {"%fetched", 2, 2,
     [](Call& c) { return valueIn(c.runtime, c.as<Symbol>(0)->name(), c.as<Symbol>(1)->name()); }},
    {"box", 1, 1, [](Call& c) -> Value { return c.heap.make<Box>(c[0]); }},
    {"box?", 1, 1, is<Box>},
    {"unbox", 1, 1, get<Box, &Box::value>},
    {"set-box!", 2, 2, set<Box, &Box::value>},
    {"mcons", 2, 2, [](Call& c) -> Value { return c.heap.make<MutablePair>(c[0], c[1]); }},
    {"mpair?", 1, 1, is<MutablePair>},
    {"mcar", 1, 1, get<MutablePair, &MutablePair::first>},
    {"mcdr", 1, 1, get<MutablePair, &MutablePair::rest>},
    {"set-mcar!", 2, 2, set<MutablePair, &MutablePair::first>},
    {"set-mcdr!", 2, 2, set<MutablePair, &MutablePair::rest>},
    {"%make-hash", 3, 3, makeHashOfAnyKeys},
    {"%make-hash-as-given", 3, 3, makeHash},
    {"hash?", 1, 1, is<Hash>},
    {"hash-equal?", 1, 1, [](Call& c) { return Value::boolean(c.as<Hash>(0)->byContent()); }},
    {"immutable?", 1, 1,
     [](Call& c) { return Value::boolean(c[0].is<Hash>() && c[0].as<Hash>()->immutable); }},
    {"hash-ref", 2, 3, keyed<hashRef>},
    {"hash-has-key?", 2, 2, keyed<hasKey>},
    {"hash-count", 1, 1,
     [](Call& c) { return Value::fixnum(static_cast<std::int64_t>(c.as<Hash>(0)->size())); }},
    {"hash->list", 1, 2, hashToList},
    {"hash-set!", 3, 3, keyed<change>},
    {"hash-remove!", 2, 2, keyed<change>},
    {"hash-set", 3, 3, keyed<derive>},
    {"hash-remove", 2, 2, keyed<derive>},
};

}  // namespace

bool Box::matches(const Extension& other, std::vector<std::pair<Value, Value>>& parts) const {
  parts.emplace_back(value, static_cast<const Box&>(other).value);
  return true;
}

bool MutablePair::matches(const Extension& other,
                          std::vector<std::pair<Value, Value>>& parts) const {
  const auto& pair = static_cast<const MutablePair&>(other);
  parts.insert(parts.end(), {{first, pair.first}, {rest, pair.rest}});
  return true;
}

Hash::Hash(Heap& heap, bool byContent, bool immutable)
    : immutable(immutable),
      store_(heap.make<Store>(heap, byContent ? HashTable::byContent : HashTable::byIdentity)) {}

Value Hash::ofPairs(Heap& heap, bool byContent, bool immutable, Value pairs) {
  if (listLength(heap, pairs) < 0) return {};
  auto* table = heap.make<Hash>(heap, byContent, immutable);
  for (; pairs.isPair(); pairs = cdr(pairs)) {
    if (!car(pairs).isPair()) return {};
    table->put(heap, car(car(pairs)), cdr(car(pairs)));
  }
  return table;
}

void Hash::contents(std::vector<Value>& out) const {
  for (const auto& [key, value] : entries()) out.insert(out.end(), {key, value});
}

bool Hash::matches(const Extension& other, std::vector<std::pair<Value, Value>>& parts) const {
  const auto& table = static_cast<const Hash&>(other);
  if (immutable != table.immutable || byContent() != table.byContent() || size_ != table.size_)
    return false;
  for (const auto& [key, value] : entries()) {
    const Value counterpart = table.get(key);
    if (!counterpart.exists()) return false;
    parts.emplace_back(value, counterpart);
  }
  return true;
}

Value Hash::current(Value stored) const {
  if (!immutable) return stored;
  for (; stored.isPair(); stored = cdr(stored)) {
    if (car(car(stored)).asFixnum() <= version_) return cdr(car(stored));
  }
  return {};
}

Value Hash::get(Value key) const { return current(store_->get(key)); }

void Hash::put(Heap& heap, Value key, Value value) {
  const Value stored = store_->get(key);
  if (current(stored).exists()) --size_;
  if (value.exists()) ++size_;
  if (immutable) {
    store_->set(key, heap.cons(heap.cons(Value::fixnum(version_), value),
                               stored.exists() ? stored : Value::null()));
  } else if (value.exists()) {
    store_->set(key, value);
  } else {
    store_->remove(key);
  }
}

Hash* Hash::with(Heap& heap, Value key, Value value) const {
  // Starting afresh now and then lets go of the values that were replaced.
  const bool shares =
      size_ > 0 && version_ == store_->newest && static_cast<std::size_t>(version_) < 2 * size_ + 8;
  Hash* result = shares ? heap.make<Hash>(*this) : heap.make<Hash>(heap, byContent(), true);
  if (shares) {
    result->version_ = ++store_->newest;
  } else {
    for (const auto& entry : entries()) result->put(heap, entry.key, entry.value);
  }
  result->put(heap, key, value);
  return result;
}

std::vector<HashTable::Entry> Hash::entries() const {
  if (size_ == 0) return {};
  std::vector<HashTable::Entry> result = store_->entries();
  for (HashTable::Entry& entry : result) entry.value = current(entry.value);
  std::erase_if(result, [](const HashTable::Entry& entry) { return !entry.value.exists(); });
  return result;
}

Description Box::describe(const Runtime& /*runtime*/, const View& /*view*/) const {
  return {NodeKind::Record, "box", {{"value", value}}};
}

Description MutablePair::describe(const Runtime& /*runtime*/, const View& /*view*/) const {
  return {NodeKind::Pair, {}, {{{}, first}, {{}, rest}}};
}

Description Hash::describe(const Runtime& runtime, const View& view) const {
  constexpr std::size_t longestKey = 40;
  Description description{NodeKind::Record, immutable ? "immutable hash" : "hash"};
  description.entryCount = size();
  for (const auto& [key, item] : entries()) {
    if (description.entries.size() == view.mostEntries) break;
    description.entries.push_back({runtime.show(key, longestKey, Style::Write), item});
  }
  return description;
}

Primitives dataPrimitives() { return primitives; }

}  // namespace consbox::classes
