// How objects, classes and interfaces look in the diagrams.
#include <algorithm>

#include "classes/class_language.hpp"
#include "classes/parameters.hpp"

namespace consbox::classes {
namespace {

/// Below the line a class is drawn as two boxes; this is the second.
constexpr int tableFacet = 1;

/// A class stands for the interface that it implicitly defines.
Subject shownAs(const Interface* interface) {
  const Class* owner = interface->requirement;
  return owner != nullptr && owner->interface == interface ? Value(owner) : Value(interface);
}

/// Variables that a macro made for its own use are left out.
bool isShown(const Declaration& declaration) {
  return !declaration.isPrivate() ||
         !(declaration.internal.is<Alias>() || symbolOf(declaration.internal)->temporary);
}

/// How many of its members are drawn. The insides of a library's classes are not.
std::size_t shownMembers(const Class& subject) {
  return subject.source->isLibrary ? 0 : subject.members.size();
}

/// The first slot of its objects that holds a field of the program's.
std::size_t firstShownSlot(const Class* subject) {
  while (subject != nullptr && !subject->source->isLibrary) subject = subject->parent;
  return subject != nullptr ? subject->type->fields.size() : 1;
}

Marks marksOf(const Declaration& declaration, const Symbol* name) {
  Marks marks;
  if (declaration.isPrivate()) marks.emplace_back("private");
  if (!name->interned) marks.emplace_back("hidden");
  if (declaration.origin == Origin::Abstract) marks.emplace_back("abstract");
  if (declaration.origin == Origin::Override) marks.emplace_back("override");
  if (declaration.origin == Origin::Augment) marks.emplace_back("augment");
  if (declaration.openness == Openness::Final) marks.emplace_back("final");
  if (declaration.openness == Openness::Augmentable && declaration.origin != Origin::Augment)
    marks.emplace_back("augmentable");
  return marks;
}

/// Each slot of the method table that holds a procedure, in order.
std::vector<Entry> tableEntries(const Class& subject) {
  std::vector<Entry> entries(subject.table->size);
  for (const Class* each = &subject; each != nullptr; each = each->parent) {
    for (std::size_t i = 0; i < shownMembers(*each); ++i) {
      const Declaration& declaration = each->source->declarations[i];
      const auto& [name, slot, procedure] = each->members[i];
      if (declaration.role != Role::Method || unwrapped(subject.table->items()[slot]) != procedure)
        continue;
      entries[slot] = {(declaration.origin == Origin::Augment ? "inner " : "") + name->text(),
                       procedure,
                       each == &subject ? marksOf(declaration, name) : Marks{"inherited"}};
    }
  }
  std::erase_if(entries, [](const Entry& entry) { return !entry.value; });
  return entries;
}

}  // namespace

const Symbol* ClassLanguage::variableHolding(Value value) const {
  for (const Cell* cell : top->cells) {
    if (unwrapped(cell->value) == value && !cell->hidden) return cell->name;
  }
  return nullptr;
}

std::string ClassLanguage::labelOf(const Class& subject) const {
  const Symbol* variable = subject.source->name == nullptr ? variableHolding(&subject) : nullptr;
  return variable != nullptr ? variable->text() : subject.name();
}

std::string ClassLanguage::labelOf(const ClassTemplate& trait) const {
  const Symbol* variable = variableHolding(&trait);
  return (variable != nullptr ? variable : trait.maker)->text();
}

void ClassLanguage::addMember(Description& description, const ClassTemplate& owner,
                              const Declaration& declaration, const Symbol* name) const {
  Marks marks = marksOf(declaration, name);
  const bool isClass = description.kind == NodeKind::Class;
  if (!declaration.isOwnField() && !declaration.isOwnMethod()) marks.emplace_back("required");
  if (declaration.trait != nullptr && (isClass || declaration.trait != &owner)) {
    marks.push_back("from " + labelOf(*declaration.trait));
    // A combination of traits has a box of its own only if it has a name.
    const Subject giver =
        Value(isClass && variableHolding(&owner) != nullptr ? &owner : declaration.trait);
    auto& givers = description.interfaces;
    if (std::find(givers.begin(), givers.end(), giver) == givers.end()) givers.push_back(giver);
  }
  (declaration.isField() ? description.fields : description.methods)
      .push_back({name->text(), std::string(declaration.parameters), marks, declaration.span});
}

Description ClassLanguage::describeTrait(const ClassTemplate& subject) const {
  Description description{NodeKind::Interface, labelOf(subject)};
  description.marks.emplace_back("trait");
  description.source = subject.span;
  for (const Declaration& declaration : subject.declarations)
    addMember(description, subject, declaration, symbolOf(declaration.external));
  return description;
}

Description ClassLanguage::describeObject(const Record& object) const {
  const Class* owner = classOf(&object);
  Description description{NodeKind::Object, labelOf(*owner)};
  description.name = numberedName(description.label, numberOf(object).asFixnum());
  description.link = Value(owner);
  for (const Class* each = owner; each != nullptr; each = each->parent) {
    Part part{labelOf(*each), Value(each), {}};
    for (std::size_t i = 0; i < shownMembers(*each); ++i) {
      const Declaration& declaration = each->source->declarations[i];
      if (!declaration.isOwnField() || !isShown(declaration)) continue;
      const Class::Member& member = each->members[i];
      part.entries.push_back(
          {member.name->text(), object.items()[member.slot], marksOf(declaration, member.name)});
    }
    if (!part.entries.empty()) description.parts.push_back(std::move(part));
  }
  return description;
}

Description ClassLanguage::describeClass(const Class& subject) const {
  Description description{NodeKind::Class, labelOf(subject)};
  description.source = subject.source->span;
  if (subject.abstractMethod != nullptr) description.marks.emplace_back("abstract");
  for (const Class* each = &subject; each != nullptr; each = each->shownParent())
    description.lookupOrder.emplace_back(each);
  if (subject.parent == nullptr) return description;
  description.parents.emplace_back(subject.shownParent());
  if (subject.source->isLibrary) {
    description.marks.emplace_back("library");
    return description;
  }
  for (const Interface* interface : std::span(subject.interface->parents).subspan(1))
    description.interfaces.push_back(shownAs(interface));
  for (std::size_t i = 0; i < subject.members.size(); ++i) {
    const Declaration& declaration = subject.source->declarations[i];
    if (!(declaration.isOwnField() || declaration.isOwnMethod()) || !isShown(declaration)) continue;
    addMember(description, *subject.source, declaration, subject.members[i].name);
  }
  return description;
}

Description ClassLanguage::describeInterface(const Interface& subject) const {
  Description description{NodeKind::Interface, subject.name->text()};
  description.source = subject.span;
  if (const Subject owner = shownAs(&subject); owner.value != Value(&subject)) {
    description.label = "interface of " + labelOf(*subject.requirement);
    description.parents.push_back(owner);
    return description;
  }
  for (const Interface* parent : subject.parents) description.parents.push_back(shownAs(parent));
  for (const Symbol* name : std::span(subject.methods).subspan(subject.inheritedCount))
    description.methods.push_back(
        {name->text(), {}, {}, runtime.sources.narrow(subject.span, name->name())});
  return description;
}

std::optional<Description> ClassLanguage::describeBelowTheLine(Subject subject) const {
  if (const Class* owner = classOf(subject.value)) {
    const auto slots = subject.value.as<Record>()->items();
    Description description{NodeKind::Vector, labelOf(*owner), {{"methods", {owner, tableFacet}}}};
    for (std::size_t i = firstShownSlot(owner); i < slots.size(); ++i)
      description.entries.push_back({owner->type->fields[i]->text(), slots[i]});
    return description;
  }
  const auto* shown = subject.value.to<Class>();
  if (shown == nullptr) return std::nullopt;
  if (subject.facet == tableFacet)
    return Description{NodeKind::Record, "method table of " + labelOf(*shown),
                       tableEntries(*shown)};
  Description description{NodeKind::Record, "class " + labelOf(*shown)};
  description.source = shown->source->span;
  if (shown->parent == nullptr) return description;
  description.entries = {{"superclass", Value(shown->shownParent())},
                         {"methods", {shown, tableFacet}}};
  for (std::size_t i = 0; i < shownMembers(*shown); ++i) {
    if (shown->source->declarations[i].role == Role::PrivateMethod)
      description.entries.push_back(
          {shown->members[i].name->text(), shown->members[i].procedure, {"private"}});
  }
  return description;
}

std::optional<Description> ClassLanguage::describe(Subject subject, const View& view) const {
  const Value value = subject.value;
  if (view.belowTheLine) {
    if (auto description = describeBelowTheLine(subject)) return description;
  }
  if (classOf(value) != nullptr) return describeObject(*value.as<Record>());
  if (value.is<Class>()) return describeClass(*value.as<Class>());
  if (value.is<Interface>()) return describeInterface(*value.as<Interface>());
  if (const auto* trait = value.to<ClassTemplate>(); trait != nullptr && trait->isTrait())
    return describeTrait(*trait);
  if (const auto* frame = value.to<Frame>();
      frame != nullptr && frame->layout->tag == Value(system.takesObject)) {
    auto description = describeValue(runtime, value, view);
    if (description)
      description->entries.insert(description->entries.begin(), {"this", frame->slots()[0]});
    return description;
  }
  const auto* closure = value.to<Closure>();
  if (closure == nullptr || !closure->code->span || !closure->code->tag.exists())
    return std::nullopt;
  Description description = describeProcedure(*closure);
  if (const auto* signature = closure->code->tag.to<Signature>())
    description.parameters = signature->text;
  // Methods are the only procedures here that have a required parameter.
  if (closure->code->required > 0 && (closure->code->written || closure->code->tag.is<Signature>()))
    description.parameters.insert(0, description.parameters.empty() ? "this" : "this ");
  return description;
}

/// A procedure that an initializer makes reaches the fields through a frame that holds nothing but
/// the object.
std::optional<Subject> ClassLanguage::replacementFor(const Frame& frame, const View& view) const {
  if (frame.layout->tag != Value(system.takesObject) || frame.layout->visible) return std::nullopt;
  return view.belowTheLine ? Value(&frame) : frame.slots()[0];
}

SendStyle ClassLanguage::styleOf(std::string_view kind) const {
  if (kind == "new") return SendStyle::Creation;
  if (kind == "super-new") return SendStyle::PartCreation;
  return kind == "send" ? SendStyle::Plain : SendStyle::Special;
}

}  // namespace consbox::classes
