#include "languages/berkeley/objects.hpp"

#include <algorithm>

namespace consbox::berkeley {
namespace {

using Role = ClassPiece::Role;

constexpr std::size_t mostAncestors = 100;

template <class T>
std::optional<T> recognise(Value value, Role role) {
  const ClassPiece* piece = pieceOf(value);
  if (piece == nullptr || piece->role != role) return std::nullopt;
  return T{value.as<Closure>(), &piece->text};
}

void appendVariables(std::vector<Entry>& entries, const Frame& frame, std::size_t first,
                     std::size_t count) {
  for (std::size_t i = first; i < first + count; ++i)
    entries.push_back({frame.layout->slots[i].name->text(), frame.slots()[i]});
}

/// `root` and what `parentsOf` leads to, depth first.
template <class T, class ParentsOf>
std::vector<T> ancestry(const T& root, ParentsOf parentsOf) {
  std::vector<T> order;
  std::vector<Value> pending = {root.dispatch};
  while (!pending.empty() && order.size() < mostAncestors) {
    const std::optional<T> next = T::of(pending.back());
    pending.pop_back();
    if (!next) continue;
    order.push_back(*next);
    const std::vector<Value> parents = parentsOf(*next);
    pending.insert(pending.end(), parents.rbegin(), parents.rend());
  }
  return order;
}

}  // namespace

const ClassPiece* pieceOf(Value procedure) {
  // No other procedure in this language has a tag, and one that has none gives null.
  const auto* closure = procedure.exists() ? procedure.to<Closure>() : nullptr;
  return closure != nullptr ? closure->code->tag.as<ClassPiece>() : nullptr;
}

Value ownerOf(const Frame& frame) {
  if (frame.layout->size == frame.layout->parameters) return {};
  const Value last = frame.slots()[frame.layout->size - 1];
  if (const auto instance = Instance::of(last)) {
    const Frame* own = instance->dispatch->frame;
    const bool holdsParameters = own->parent == &frame && !instance->text->parameters.empty();
    return own == &frame || holdsParameters ? last : Value();
  }
  return Class::of(last) && last.as<Closure>()->frame == &frame ? last : Value();
}

std::optional<Class> Class::of(Value value) { return recognise<Class>(value, Role::Class); }

std::vector<Value> Class::parents() const {
  std::vector<Value> values;
  for (const ClassText::Parent& parent : text->parents) {
    if (parent.cell != nullptr) values.push_back(parent.cell->value);
  }
  return values;
}

std::vector<Class> Class::lookupOrder() const {
  return ancestry(*this, [](const Class& each) { return each.parents(); });
}

std::vector<Entry> Class::variables() const {
  std::vector<Entry> entries;
  appendVariables(entries, *dispatch->frame, 0, text->classVariables.size());
  return entries;
}

std::optional<Instance> Instance::of(Value value) {
  return recognise<Instance>(value, Role::Instance);
}

std::optional<Instance> Instance::around(const Frame* frame) {
  for (; frame != nullptr; frame = frame->parent) {
    if (const auto instance = of(ownerOf(*frame))) return instance;
  }
  return std::nullopt;
}

Class Instance::owner() const {
  for (const Frame* frame = dispatch->frame;; frame = frame->parent) {
    if (const auto found = Class::of(ownerOf(*frame))) return *found;
  }
}

std::vector<Entry> Instance::parents() const {
  std::vector<Entry> entries;
  appendVariables(entries, *dispatch->frame, 1, text->parents.size());
  return entries;
}

std::vector<Entry> Instance::variables() const {
  std::vector<Entry> entries;
  const Frame& frame = *dispatch->frame;
  appendVariables(entries, *frame.parent, 0, text->parameters.size());
  appendVariables(entries, frame, 1 + text->parents.size(), text->instanceVariables.size());
  for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
    if (std::any_of(entry + 1, entries.end(),
                    [entry](const Entry& later) { return later.name == entry->name; }))
      entry->marks.emplace_back("shadowed");
  }
  return entries;
}

std::vector<Instance> Instance::parts() const {
  return ancestry(*this, [](const Instance& part) {
    std::vector<Value> values;
    for (const Entry& parent : part.parents()) values.push_back(parent.value.value);
    return values;
  });
}

bool Instance::adopt(Value self, int depth) const {
  constexpr int deepest = 50;
  Value* slots = dispatch->frame->slots();
  slots[0] = self;
  bool isDone = !text->initialize;
  for (const Value parent : std::span(slots + 1, text->parents.size())) {
    const auto part = of(parent);
    isDone = part && depth < deepest && part->adopt(self, depth + 1) && isDone;
  }
  return isDone;
}

Instance Instance::whole() const {
  const auto self = of(dispatch->frame->slots()[0]);
  for (const Instance& part : self ? self->parts() : std::vector<Instance>()) {
    if (part.dispatch == dispatch) return *self;
  }
  return *this;
}

}  // namespace consbox::berkeley
