// The Boehm collector, used under one rule: it runs only at the VM's safe points.
//
// It cannot see WebAssembly locals, so both builds give it no stack and no static data to scan.
// Its only roots are blocks from allocateRoot(). Between safe points C++ code may keep Values
// anywhere. Whatever must outlive one has to be reachable from a root through collected memory:
// use GcVector, GcMap, GcString and gcNew there, never std::vector or std::string.
// Destructors of collected objects never run.
#pragma once

#include <cstddef>
#include <functional>
#include <new>
#include <string>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

namespace consbox {

namespace collector {

/// May be called any number of times.
void start();
/// Zeroed memory that is scanned for pointers. Pointers into its middle do not keep it.
void* allocate(std::size_t bytes);
/// Uninitialised memory that holds no pointers.
void* allocateData(std::size_t bytes);
/// A list of zeroed blocks of one size, linked through their first word.
void* allocateMany(std::size_t bytes);
void* allocateRoot(std::size_t bytes);
void release(void* block);
std::size_t sizeOf(const void* block);
/// Whether `address` is inside a block of the collected heap.
bool contains(const void* address);
std::size_t bytesSinceCollection();
/// Returns the bytes that remain in use.
std::size_t collect();
/// Fills the blocks that are free with zeros. It collects too.
void clearFreeBlocks();

}  // namespace collector

template <class T>
struct GcAllocator {
  using value_type = T;

  GcAllocator() = default;
  template <class U>
  GcAllocator(const GcAllocator<U>& /*other*/) {}  // NOLINT(google-explicit-constructor)

  T* allocate(std::size_t count) {
    const std::size_t bytes = count * sizeof(T);  // NOLINT(bugprone-sizeof-expression)
    return static_cast<T*>(std::is_arithmetic_v<T> ? collector::allocateData(bytes)
                                                   : collector::allocate(bytes));
  }
  void deallocate(T* block, std::size_t /*count*/) { collector::release(block); }
  bool operator==(const GcAllocator& /*other*/) const { return true; }
};

template <class T>
using GcVector = std::vector<T, GcAllocator<T>>;

template <class K, class V, class Hash = std::hash<K>>
using GcMap = std::unordered_map<K, V, Hash, std::equal_to<K>, GcAllocator<std::pair<const K, V>>>;

using GcString = std::basic_string<char, std::char_traits<char>, GcAllocator<char>>;

/// Makes a collected C++ object that is not a Value.
template <class T, class... Arguments>
T* gcNew(Arguments&&... arguments) {
  return new (collector::allocate(sizeof(T))) T(std::forward<Arguments>(arguments)...);
}

}  // namespace consbox
