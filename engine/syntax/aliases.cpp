#include "syntax/aliases.hpp"

namespace consbox {
namespace {

/// Siblings form a ring.
struct Sibling : Alias {
  Sibling* next;
};

}  // namespace

Alias* makeAlias(Heap& heap, Value name, Scope* scope) {
  auto* alias = heap.make<Sibling>();
  alias->name = name;
  alias->scope = scope;
  return alias->next = alias;
}

Alias* siblingOf(Heap& heap, Alias* alias, Value name, Scope* scope) {
  auto* last = static_cast<Sibling*>(alias);
  for (;; last = last->next) {
    if (last->name == name && last->scope == scope) return last;
    if (last->next == alias) break;
  }
  auto* added = static_cast<Sibling*>(makeAlias(heap, name, scope));
  added->next = last->next;
  return last->next = added;
}

Value renameLike(Heap& heap, Value context, Symbol* name) {
  std::vector<Alias*> chain;
  for (; context.is<Alias>(); context = chain.back()->name) chain.push_back(context.as<Alias>());
  Value result = name;
  for (std::size_t i = chain.size(); i-- > 0;)
    result = siblingOf(heap, chain[i], result, chain[i]->scope);
  return result;
}

}  // namespace consbox
