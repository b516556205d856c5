#include "syntax/scope.hpp"

#include <algorithm>

#include "runtime/sorting.hpp"
#include "runtime/text/words.hpp"

namespace consbox {

Binding* Scope::findHere(Value identifier) const {
  const auto found = bindings_.find(identifier.object());
  return found == bindings_.end() ? nullptr : found->second;
}

bool Namespace::showsThrough(std::string_view name) const {
  if (role == Role::Program && name.starts_with('%')) return false;
  return withheld.empty() || !hasWord(withheld, name);
}

bool Namespace::mayFetch(Value identifier) const {
  const Binding* binding = findHere(identifier);
  if (binding == nullptr) return base != nullptr && base->mayFetch(identifier);
  return binding->type == Binding::Type::Deferred &&
         static_cast<const Deferred*>(binding)->mayFetch;
}

Binding* Namespace::find(Value identifier) {
  Binding* binding = findHere(identifier);
  auto* symbol = identifier.to<Symbol>();
  if (binding != nullptr && binding->type == Binding::Type::Deferred) {
    bindings_.erase(symbol);
    try {
      static_cast<Deferred*>(binding)->load(*this, symbol);
    } catch (const Error&) {
      // Loading can meet a limit, or a failed fetch, that the next use will not.
      bind(symbol, binding);
      throw;
    }
    return findHere(identifier);
  }
  if (binding != nullptr || base == nullptr || symbol == nullptr || !showsThrough(symbol->name())) {
    return binding;
  }
  binding = base->find(identifier);
  return binding == nullptr || role == Role::Library ? binding : adopt(identifier, binding);
}

Binding* Namespace::adopt(Value identifier, Binding* binding) {
  if (binding->type == Binding::Type::Global && static_cast<Global*>(binding)->cell->sealed) {
    Cell* cell = cellFor(identifier);
    if (!cell->assigned) cell->value = static_cast<Global*>(binding)->cell->value;
  } else {
    bind(identifier, binding);
  }
  return findHere(identifier);
}

Cell* Namespace::cellFor(Value identifier) {
  Binding* binding = findHere(identifier);
  if (binding != nullptr && binding->type == Binding::Type::Global &&
      static_cast<Global*>(binding)->owner == this) {
    return static_cast<Global*>(binding)->cell;
  }
  Cell* cell = gcNew<Cell>();
  cell->name = symbolOf(identifier);
  cell->hidden = identifier.is<Alias>() || cell->name->temporary;
  cell->sealed = role == Role::Library;
  bind(identifier, gcNew<Global>(cell, this));
  return cell;
}

void Namespace::list(Cell* cell) {
  if (!std::exchange(cell->listed, true)) cells.push_back(cell);
}

std::vector<std::string> Namespace::names() const {
  std::vector<std::string> result = base != nullptr ? base->names() : std::vector<std::string>();
  std::erase_if(result, [this](const std::string& name) { return !showsThrough(name); });
  for (const auto& [identifier, binding] : bindings_) {
    const auto* symbol = Value(identifier).to<Symbol>();
    const bool unbound = binding->type == Binding::Type::Global &&
                         static_cast<Global*>(binding)->cell->value == Value::unassigned() &&
                         !static_cast<Global*>(binding)->cell->declared;
    if (symbol != nullptr && symbol->interned && !unbound) result.push_back(symbol->text());
  }
  heapSort(result);
  result.erase(std::unique(result.begin(), result.end()), result.end());
  return result;
}

}  // namespace consbox
