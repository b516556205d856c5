#include "library/modules/import_sets.hpp"

#include <algorithm>

namespace consbox {
namespace {

enum class Selection { Only, Except, Rename, Prefix, OnlyRenamed };

struct Selector {
  std::string_view head;
  Selection selection;
  /// The position of the inner set in the form.
  std::size_t inner;
  std::string_view usage;
};

constexpr Selector importSelectors[] = {
    {"only", Selection::Only, 1, "(only set name ...)"},
    {"except", Selection::Except, 1, "(except set name ...)"},
    {"rename", Selection::Rename, 1, "(rename set (old-name new-name) ...)"},
    {"prefix", Selection::Prefix, 1, "(prefix set name)"},
};

/// Those of `require`, then those of `#%require`.
constexpr Selector requireSelectors[] = {
    {"only-in", Selection::Only, 1, "(only-in \"file.rkt\" name ...)"},
    {"except-in", Selection::Except, 1, "(except-in \"file.rkt\" name ...)"},
    {"rename-in", Selection::Rename, 1, "(rename-in \"file.rkt\" [name new-name] ...)"},
    {"prefix-in", Selection::Prefix, 2, "(prefix-in prefix \"file.rkt\")"},
    {"only", Selection::Only, 1, "(only library name ...)"},
    {"all-except", Selection::Except, 1, "(all-except library name ...)"},
    {"rename", Selection::OnlyRenamed, 1, "(rename library new-name name)"},
    {"prefix", Selection::Prefix, 2, "(prefix prefix library)"},
};

const Selector* selectorOf(std::span<const Selector> selectors, const Form& set) {
  for (const Selector& selector : selectors) {
    if (isHeaded(set, selector.head)) return &selector;
  }
  return nullptr;
}

std::vector<Form> partsOf(const Selector& selector, const Form& set) {
  switch (selector.selection) {
    case Selection::Prefix: return elementsOf(set, selector.usage, 3, 3);
    case Selection::OnlyRenamed: return elementsOf(set, selector.usage, 4, 4);
    default: return elementsOf(set, selector.usage, 2);
  }
}

Bindings select(Runtime& runtime, const Selector& selector, std::span<const Form> parts,
                Bindings rest) {
  const Selection selection = selector.selection;
  if (selection == Selection::Prefix)
    return withPrefix(runtime, parts[selector.inner == 1 ? 2 : 1], std::move(rest));
  if (selection == Selection::OnlyRenamed)
    return {{nameAt(parts[2]), findIn(rest, parts[3])->binding}};
  Bindings chosen;
  std::vector<const Symbol*> taken;
  for (const Form& item : parts.subspan(2)) {
    const auto names = item.datum.isPair() || selection == Selection::Rename
                           ? elementsOf(item, selector.usage, 2, 2)
                           : std::vector{item, item};
    const NamedBinding found = *findIn(rest, names[0]);
    if (selection != Selection::Except) chosen.push_back({nameAt(names[1]), found.binding});
    taken.push_back(found.name);
  }
  if (selection == Selection::Only) return chosen;
  for (const NamedBinding& each : rest) {
    if (std::find(taken.begin(), taken.end(), each.name) == taken.end()) chosen.push_back(each);
  }
  return chosen;
}

}  // namespace

Symbol* nameAt(const Form& form) {
  if (!isIdentifier(form.datum)) throw syntaxError(form, "a name must go here");
  return symbolOf(form.datum);
}

bool isHeaded(const Form& form, std::string_view name) {
  return form.datum.isPair() && isNamed(car(form.datum), name);
}

Bindings::iterator findIn(Bindings& bindings, const Form& name) {
  const Symbol* symbol = nameAt(name);
  const auto found =
      std::find_if(bindings.begin(), bindings.end(),
                   [symbol](const NamedBinding& each) { return each.name == symbol; });
  if (found == bindings.end())
    throw syntaxError(name, "this library does not export " + symbol->text());
  return found;
}

Bindings withPrefix(Runtime& runtime, const Form& prefix, Bindings bindings) {
  const std::string text = nameAt(prefix)->text();
  for (NamedBinding& each : bindings) {
    if (each.name->interned) each.name = runtime.intern(text + each.name->text());
  }
  return bindings;
}

bool isLibraryName(std::span<const Form> parts) {
  return parts.size() < 2 || !parts[1].datum.isPair();
}

Bindings resolveImportSet(Runtime& runtime, const Form& set, ExportFinder exportsOf) {
  constexpr std::string_view usage =
      "(scheme base), or (only ...), (except ...), (prefix ...) or (rename ...)";
  const Expander::Nesting nesting(runtime.service<Evaluator>().expander, set);
  if (isLibraryName(elementsOf(set, usage, 1))) return exportsOf(runtime, set);
  const Selector* selector = selectorOf(importSelectors, set);
  if (selector == nullptr) throw malformed(set, usage);
  const auto parts = partsOf(*selector, set);
  return select(runtime, *selector, parts, resolveImportSet(runtime, parts[1], exportsOf));
}

Bindings resolveRequireSpec(Runtime& runtime, const Form& spec, ExportFinder exportsOf) {
  const Expander::Nesting nesting(runtime.service<Evaluator>().expander, spec);
  const Selector* selector = selectorOf(requireSelectors, spec);
  if (selector == nullptr) return exportsOf(runtime, spec);
  const auto parts = partsOf(*selector, spec);
  return select(runtime, *selector, parts,
                resolveRequireSpec(runtime, parts[selector->inner], exportsOf));
}

Form modulePathIn(Form spec) {
  // The bound ends the search in a circular form.
  constexpr int deepestSpec = 100;
  for (int depth = 0; depth < deepestSpec; ++depth) {
    const Selector* selector = selectorOf(requireSelectors, spec);
    if (selector == nullptr) break;
    const std::vector<Form> parts = splitList(spec).items;
    if (parts.size() <= selector->inner) break;
    spec = parts[selector->inner];
  }
  return spec;
}

const Library* libraryAt(Runtime& runtime, const Form& path) {
  const auto& libraries = runtime.service<Libraries>();
  if (isIdentifier(path.datum)) {
    // The colon is the table's own spelling for R7RS's names.
    const std::string_view name = symbolOf(path.datum)->name();
    return name.find(':') == std::string_view::npos ? libraries.find(name) : nullptr;
  }
  const Value operands = isHeaded(path, "lib") ? cdr(path.datum) : Value::null();
  if (!operands.isPair() || !car(operands).is<String>()) return nullptr;
  const std::string file = car(operands).as<String>()->text();
  const std::string stem = file.substr(0, file.rfind('.'));
  if (stem.find('/') != std::string::npos || stem == file) return libraries.find(stem);
  // In (lib "image.ss" "teachpack" "2htdp"), the last string names the collection.
  const Value last = splitList(path).items.back().datum;
  const Library* library =
      last.is<String>() ? libraries.find(last.as<String>()->text() + "/" + stem) : nullptr;
  return library != nullptr ? library : libraries.find("mzlib/" + stem);
}

}  // namespace consbox
