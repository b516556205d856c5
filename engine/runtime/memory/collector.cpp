#include "runtime/memory/collector.hpp"

#include <gc.h>
#include <gc_mark.h>

#include <cstring>

#include "runtime/error.hpp"
#include "runtime/values/value.hpp"

namespace consbox::collector {
namespace {

// Keeps the heap below wasm32's address space, with room for the C++ side.
constexpr std::size_t largestHeap = std::size_t{1500} << 20;

// A vector points just past the end of its block. Without a spare byte that is the start of the
// next block, which would stay alive with all that it reaches: perhaps the whole of the last
// interpreter, and in the same way every one before that.
constexpr std::size_t spareBytes = 1;

constexpr std::size_t blockBytes = 4096;

void* checked(void* block) {
  if (block == nullptr) throw outOfMemory();
  return block;
}

/// Zeros the dead neighbours of a live object, unless that was done for the object before it.
void clearDeadNeighbours(void* object, std::size_t bytes, void* lastBlock) {
  char* block = static_cast<char*>(object) - reinterpret_cast<std::uintptr_t>(object) % blockBytes;
  if (std::exchange(*static_cast<char**>(lastBlock), block) == block) return;
  for (std::size_t at = 0; at + bytes <= blockBytes; at += bytes) {
    if (GC_is_marked(block + at) == 0) std::memset(block + at, 0, bytes);
  }
}

}  // namespace

void start() {
  if (GC_is_init_called() != 0) return;
  // This must come first: the default scans wasm locals, which needs Asyncify.
  GC_set_push_other_roots([] {});
  GC_set_all_interior_pointers(0);
  GC_set_no_dls(1);
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_dont_precollect(1);
  GC_init();
  GC_disable();
  GC_clear_roots();
  GC_set_max_heap_size(largestHeap);
  GC_register_displacement(Value::pairTag);
  // An Extension's Object header follows its table of virtual functions.
  GC_register_displacement(alignof(Object));
}

void* allocate(std::size_t bytes) { return checked(GC_malloc(bytes + spareBytes)); }
void* allocateData(std::size_t bytes) { return checked(GC_malloc_atomic(bytes + spareBytes)); }
void* allocateMany(std::size_t bytes) { return checked(GC_malloc_many(bytes)); }
void* allocateRoot(std::size_t bytes) { return checked(GC_malloc_uncollectable(bytes)); }
void release(void* block) { GC_free(block); }
std::size_t sizeOf(const void* block) { return GC_size(block); }
bool contains(const void* address) { return GC_base(const_cast<void*>(address)) != nullptr; }
std::size_t bytesSinceCollection() { return GC_get_bytes_since_gc(); }

std::size_t collect() {
  GC_enable();
  GC_gcollect();
  GC_disable();
  return GC_get_memory_use();
}

void clearFreeBlocks() {
  // The collector does not list its free blocks, but it clears each one that it hands out.
  constexpr std::size_t nearlyABlock = blockBytes - 64;
  GC_set_max_heap_size(GC_get_heap_size());
  while (GC_malloc(nearlyABlock) != nullptr) {
  }
  GC_set_max_heap_size(largestHeap);
  collect();
  // Sweeping is lazy, so no free list runs through the dead objects yet.
  char* lastBlock = nullptr;
  GC_enumerate_reachable_objects_inner(clearDeadNeighbours, static_cast<void*>(&lastBlock));
}

}  // namespace consbox::collector
