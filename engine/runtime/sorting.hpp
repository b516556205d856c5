#pragma once

#include <algorithm>
#include <functional>

namespace consbox {

/// For a sort that is seldom run. Each use of std::sort adds a kilobyte to the download.
template <class Items, class Less = std::less<>>
void heapSort(Items& items, Less less = {}) {
  std::make_heap(items.begin(), items.end(), less);
  std::sort_heap(items.begin(), items.end(), less);
}

}  // namespace consbox
