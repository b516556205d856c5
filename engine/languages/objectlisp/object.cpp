#include "languages/objectlisp/object.hpp"
#include "runtime/sorting.hpp"

#include <algorithm>
#include <unordered_set>

namespace consbox::objectlisp {

void Bindings::set(Name* name, Value value) {
  if (Value* existing = find(name)) {
    *existing = value;
  } else {
    items.push_back({name, value});
  }
}

void Bindings::remove(const Name* name) {
  std::erase_if(items, [name](const Item& item) { return item.name == name; });
}

Found lookUp(Heap& heap, Value frames, Space space, const Name& name) {
  if ((space == variables ? name.variableOwner : name.functionOwner) == nullptr) return {};
  for (; frames != nil; frames = cdr(frames)) {
    Bindings& bindings = frameAt(frames).*space;
    heap.spend(1 + bindings.items.size() / 16);
    if (Value* value = bindings.find(&name)) return {frames, value};
  }
  return {};
}

LispObject::LispObject(World& world, std::span<LispObject* const> bases)
    : world(world), id(++world.objectCount) {
  Heap& heap = world.runtime.heap;
  frames = heap.cons(heap.make<BindingFrame>(this), nil);
  adopt(bases);
}

void LispObject::adopt(std::span<LispObject* const> newBases) {
  bases.assign(newBases.begin(), newBases.end());
  for (LispObject* base : bases) base->children.push_back(this);
  gatherFrames();
}

/// Appends the bases' frames and keeps the last copy of each, by working back from the last base.
void LispObject::gatherFrames() {
  Heap& heap = world.runtime.heap;
  Value inherited = bases.empty() ? nil : bases.back()->frames;
  frameCount = 1 + (bases.empty() ? 0 : bases.back()->frameCount);
  if (bases.size() > 1) {
    std::vector<Value> all;
    for (const LispObject* base : bases) {
      for (Value rest = base->frames; rest != nil; rest = cdr(rest)) all.push_back(car(rest));
    }
    heap.spend(all.size());
    const std::size_t shared = all.size() - bases.back()->frameCount;
    std::unordered_set<std::uint64_t> seen;
    for (std::size_t i = all.size(); i-- > 0;) {
      if (!seen.insert(all[i].bits()).second || i >= shared) continue;
      inherited = heap.cons(all[i], inherited);
      ++frameCount;
    }
  }
  // A new first pair, so that a chain of shadowed functions that has been fixed stays as it was.
  frames = cdr(frames) == inherited ? frames : heap.cons(car(frames), inherited);
}

void LispObject::have(Space space, Name& name, Value value) {
  LispObject*& firstOwner = space == variables ? name.variableOwner : name.functionOwner;
  if (firstOwner == nullptr) firstOwner = this;
  world.runtime.heap.spend((own().*space).items.size() / 16);
  (own().*space).set(&name, value);
}

bool LispObject::inheritsFrom(const LispObject& other) const {
  world.runtime.heap.spend(frameCount);
  for (Value rest = frames; rest != nil; rest = cdr(rest)) {
    if (frameAt(rest).owner == &other) return true;
  }
  return false;
}

std::vector<LispObject*> LispObject::descendants(std::size_t limit) const {
  std::vector<LispObject*> found;
  std::unordered_set<std::uint64_t> seen;
  for (std::size_t i = 0; i <= found.size(); ++i) {
    for (LispObject* child : (i == 0 ? this : found[i - 1])->children) {
      if (found.size() == limit) break;
      if (seen.insert(child->id).second) found.push_back(child);
    }
  }
  world.runtime.heap.spend(found.size());
  return found;
}

void LispObject::remake(std::span<LispObject* const> newBases) {
  std::vector<LispObject*> affected = descendants();
  // An object has more frames than any of its bases, so this puts the bases first.
  heapSort(affected, [](const LispObject* a, const LispObject* b) {
    return std::pair(a->frameCount, a->id) < std::pair(b->frameCount, b->id);
  });
  for (LispObject* base : bases) {
    world.runtime.heap.spend(base->children.size() / 16);
    std::erase(base->children, this);
  }
  adopt(newBases);
  for (LispObject* descendant : affected) descendant->gatherFrames();
}

std::vector<Value> LispObject::defaultForm() const {
  Heap& heap = world.runtime.heap;
  const auto text = [&heap](std::string_view words) -> Value { return heap.string(words); };
  const Value ending = text(" " + std::to_string(id) + ">");
  const Found kind = lookUp(heap, frames, variables, *world.className);
  const Value* name = own().variables.find(world.objName);
  if (kind.frames == frames) return {text("#<The generic "), *kind.value, ending};
  if (name == nullptr) return {text("#<Object"), ending};
  if (kind.value == nullptr) return {text("#<"), *name, text(", no class"), ending};
  return {text("#<"), *name, text(", a "), *kind.value, ending};
}

void LispObject::print(Pieces& out) const {
  for (const Value part : defaultForm()) {
    // A name that holds other values might hold this object.
    if (part.isPair() || part.is<Vector>() || part.is<LispObject>()) {
      out.text("...");
    } else {
      out.item(part, Style::Display);
    }
  }
}

}  // namespace consbox::objectlisp
