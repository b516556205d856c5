#include "languages/racket/for_syntax.hpp"

#include "languages/racket/modules.hpp"
#include "library/base/syntax/syntax_objects.hpp"

namespace consbox::classes {
namespace {

/// It only passes through lists of imports and exports, and is never bound.
struct ForSyntax final : Binding {
  explicit ForSyntax(Binding* binding) : Binding(Type::Deferred), binding(binding) {}

  Binding* const binding;
};

}  // namespace

Bindings markedForSyntax(Bindings bindings) {
  for (NamedBinding& each : bindings) {
    if (dynamic_cast<ForSyntax*>(each.binding) == nullptr)
      each.binding = gcNew<ForSyntax>(each.binding);
  }
  return bindings;
}

bool bindForSyntax(Runtime& runtime, const Namespace& top, const NamedBinding& import) {
  const auto* marked = dynamic_cast<ForSyntax*>(import.binding);
  if (marked != nullptr) forSyntaxNamespace(runtime, &top)->bind(import.name, marked->binding);
  return marked != nullptr;
}

Bindings requireForSyntax(Runtime& runtime, const Form& form, ExportFinder exportsAt) {
  auto& modules = runtime.service<Modules>();
  auto& evaluator = runtime.service<Evaluator>();
  // Only what these specs require is to run now, so it is collected apart.
  Module& requirer = *modules.current;
  const Rebinding<GcVector<Module*>> apart(requirer.requirements, {});
  const auto specs = elementsOf(form, "(for-syntax library ...)");
  Bindings imports;
  for (const Form& spec : std::span(specs).subspan(1)) {
    const Library* library = libraryAt(runtime, spec);
    if (library == &runtime.service<Libraries>().prelude()) continue;
    if (library == nullptr && isIdentifier(spec.datum)) {
      runtime.warn("Consbox does not have the library " + nameAt(spec)->text(), spec.span,
                   "A macro that uses one of its names will fail.");
      continue;
    }
    for (const NamedBinding& each : resolveRequireSpec(runtime, spec, exportsAt))
      imports.push_back(each);
  }
  for (Node* node : modules.takeRequirements(requirer))
    evaluator.callNow(evaluator.compile(*node, requirer.top), {}, form);
  return markedForSyntax(std::move(imports));
}

}  // namespace consbox::classes
