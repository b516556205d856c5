#include "syntax/macro_use.hpp"

#include "syntax/aliases.hpp"
#include "syntax/expander.hpp"

namespace consbox {

MacroUse::MacroUse(Expander& expander, const Form& form, Scope* scope, Scope* home, Way way)
    : expander(expander),
      runtime(expander.runtime),
      form(form),
      scope(scope),
      home(home),
      way(way) {}

Value MacroUse::rename(Value identifier) {
  if (aliases_.empty()) aliases_.push_back(makeAlias(runtime.heap, identifier, home));
  return siblingOf(runtime.heap, aliases_[0], identifier, home);
}

bool MacroUse::is(Value identifier, std::string_view name) {
  return expander.haveSameMeaning(identifier, scope, runtime.intern(name), home);
}

Form MacroUse::list(std::span<const Form> items, Value tail) const {
  return makeList(runtime.heap, form.with({}), items, tail);
}

Form MacroUse::list(std::initializer_list<Form> first, std::span<const Form> rest) const {
  std::vector<Form> items(first);
  items.insert(items.end(), rest.begin(), rest.end());
  return list(items);
}

Form MacroUse::asWritten(Form expansion) const {
  expansion.span = form.span;
  expansion.written = form.written;
  return expansion;
}

Form MacroUse::embed(Node* node) const {
  auto* embedded = runtime.heap.make<Embedded>();
  embedded->node = node;
  return datum(embedded);
}

Form MacroUse::embed(Binding* binding) const {
  auto* embedded = runtime.heap.make<Embedded>();
  embedded->binding = binding;
  return datum(embedded);
}

}  // namespace consbox
