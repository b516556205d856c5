#include "classes/object_system.hpp"

#include <algorithm>

#include "runtime/sorting.hpp"
#include "runtime/text/spelling.hpp"

namespace consbox::classes {
namespace {

struct Undefined final : Extension {
  std::string noun() const override { return "undefined"; }
};

Class* makeRoot(Runtime& runtime) {
  Heap& heap = runtime.heap;
  auto* root = heap.make<Class>();
  auto* source = heap.make<ClassTemplate>();
  source->name = runtime.intern("object%");
  source->extraArguments = ClassTemplate::ExtraArguments::Refused;
  root->source = source;
  root->type = root->objectType = heap.make<RecordType>();
  root->type->name = source->name;
  root->type->fields.push_back(runtime.intern("methods"));
  root->type->owner = root;
  root->table = heap.makeSequence<Vector>(0);
  root->interface = heap.make<Interface>();
  root->interface->name = source->name;
  root->interface->ancestors.push_back(root->interface);
  root->interface->requirement = root;
  return root;
}

/// Says why a member spelled `name`, if there is one, is out of reach.
std::string explainHidden(const Class& owner, const Symbol* name, bool wantsMethod) {
  for (const Class* each = &owner; each != nullptr; each = each->parent) {
    for (std::size_t i = 0; i < each->members.size(); ++i) {
      const Declaration& declaration = each->source->declarations[i];
      const Symbol* declared = each->members[i].name;
      if (declared->name() != name->name() || each->source->isLibrary) continue;
      const std::string subject = name->text() + " is ";
      if (declaration.isPrivate()) {
        return subject + "private to " + each->name() + ". Declare it with " +
               (wantsMethod ? "define/public" : "field") + " to reach it from outside.";
      }
      if (declaration.role == Role::Init) {
        return subject + "only an init variable of " + each->name() +
               ". Declare it with init-field to keep it in the object.";
      }
      if (declaration.isMethod() != wantsMethod) {
        return subject + (wantsMethod ? "a field of " : "a method of ") + each->name() +
               (wantsMethod ? ", not a method." : ", not a field.");
      }
      if (declared != name) return subject + "hidden by define-local-member-name.";
    }
  }
  return {};
}

}  // namespace

bool Interface::extends(const Interface* other) const {
  return std::find(ancestors.begin(), ancestors.end(), other) != ancestors.end();
}

bool Interface::has(const Symbol* method) const {
  return std::find(methods.begin(), methods.end(), method) != methods.end();
}

const Class* Class::shownParent() const {
  return parent != nullptr && parent->isHelper() ? parent->shownParent() : parent;
}

ClassSystem::ClassSystem(Runtime& runtime)
    : root(makeRoot(runtime)),
      undefined(runtime.heap.make<Undefined>()),
      takesObject(runtime.makeSymbol("method", true)),
      enclosingClass(runtime.makeSymbol("class", true)) {}

Error objectError(std::string message, std::string hint, Span span) {
  return {ErrorKind::Object, std::move(message), span, std::move(hint)};
}

std::string suggest(const Symbol* name, std::vector<std::string> known,
                    std::string_view introduction) {
  if (known.empty()) return {};
  heapSort(known);
  known.erase(std::unique(known.begin(), known.end()), known.end());
  const std::string nearest = nearestName(name->name(), known);
  return (nearest.empty() ? "" : "Did you mean " + nearest + "? ") + std::string(introduction) +
         joinNames(known) + ".";
}

std::string hintForMethod(Runtime& runtime, const Class& owner, const Symbol* name) {
  if (std::string reason = explainHidden(owner, name, true); !reason.empty()) {
    if (owner.fields.contains(name) && runtime.service<ClassSystem>().isRacket())
      reason += " Read it with (get-field " + name->text() + " object).";
    return reason;
  }
  std::vector<std::string> known;
  for (const Symbol* method : owner.interface->methods) {
    if (method->interned) known.push_back(method->text());
  }
  return known.empty() ? owner.name() + " has no public methods."
                       : suggest(name, known, owner.name() + " understands ");
}

std::string hintForField(const Class& owner, const Symbol* name) {
  if (std::string reason = explainHidden(owner, name, false); !reason.empty()) return reason;
  std::vector<std::string> known;
  for (const auto& [field, slot] : owner.fields) {
    if (field->interned) known.push_back(field->text());
  }
  return known.empty() ? owner.name() + " has no public fields."
                       : suggest(name, known, "Public fields: ");
}

}  // namespace consbox::classes
