// Making classes and interfaces, and the errors that their evaluation can raise.
#include <unordered_set>

#include "classes/contracts.hpp"
#include "runtime/text/utf8.hpp"
#include "vm/machine.hpp"

namespace consbox::classes {
namespace {

constexpr std::size_t longestParentName = 40;

Value index(std::size_t slot) { return Value::fixnum(static_cast<std::int64_t>(slot)); }

std::vector<Interface*> interfacesAt(const Call& call, std::size_t i, const std::string& who) {
  std::vector<Interface*> interfaces;
  for (const Value value : call.list(i)) {
    if (!value.is<Interface>()) {
      throw objectError(who + ": " + call.runtime.show(value) + " is not an interface",
                        value.is<Class>() ? "class->interface gives a class's interface." : "");
    }
    interfaces.push_back(value.as<Interface>());
  }
  return interfaces;
}

Interface* extend(Heap& heap, Symbol* name, std::span<Interface* const> parents) {
  auto* result = heap.make<Interface>();
  result->name = name;
  result->parents.assign(parents.begin(), parents.end());
  result->ancestors.push_back(result);
  std::unordered_set<const Object*> seen;
  for (const Interface* parent : parents) {
    for (const Interface* ancestor : parent->ancestors) {
      if (seen.insert(ancestor).second) result->ancestors.push_back(ancestor);
    }
    for (Symbol* method : parent->methods) {
      if (seen.insert(method).second) result->methods.push_back(method);
    }
  }
  heap.spend(seen.size());
  result->inheritedCount = result->methods.size();
  return result;
}

/// (%make-interface name-or-#f parents method-name ... [guarder]). The name of a method that has
/// a contract comes in a list.
Value makeInterface(Call& call) {
  Symbol* name = call[0].isTrue() ? call.as<Symbol>(0) : call.runtime.intern("anonymous<%>");
  Interface* result = extend(call.heap, name, interfacesAt(call, 1, name->text()));
  result->span = call.vm.place();
  for (const Interface* parent : result->parents) {
    const Class* sofar = result->requirement;
    const Class* next = parent->requirement;
    if (next == nullptr || (sofar != nullptr && sofar->derivesFrom(next))) continue;
    if (sofar == nullptr || next->derivesFrom(sofar)) {
      result->requirement = next;
    } else if (!call.runtime.service<ClassSystem>().isRacket()) {
      throw objectError(name->text() + ": no class can be derived from both " + sofar->name() +
                        " and " + next->name() + ", as its superinterfaces require");
    }
  }
  for (std::size_t i = 2; i < call.size(); ++i) {
    if (isProcedure(call[i])) {
      result->guarder = call[i];
      continue;
    }
    // An inherited method may be listed again to give it a contract.
    const bool hasContract = call[i].isPair();
    Symbol* method = hasContract ? car(call[i]).as<Symbol>() : call.as<Symbol>(i);
    if (hasContract && result->has(method)) continue;
    if (result->has(method)) {
      throw objectError(
          name->text() + ": a superinterface already has the method " + method->text(),
          "It is inherited, so leave it out here.");
    }
    result->methods.push_back(method);
  }
  return result;
}

/// Lays out a new class on top of its superclass.
class Derivation {
 public:
  Derivation(Runtime& runtime, const ClassTemplate* source, Class* parent)
      : runtime_(runtime),
        parent_(*parent),
        class_(*runtime.heap.make<Class>()),
        tableSize_(parent->table->size) {
    class_.source = source;
    class_.parent = unwrapped(parent).as<Class>();
    class_.givenParent = parent;
    class_.methods = parent->methods;
    class_.fields = parent->fields;
    class_.type = class_.objectType = runtime.heap.make<RecordType>();
    class_.type->name = source->name != nullptr ? source->name : madeUpName();
    class_.type->parent = parent->type;
    class_.type->fields = parent->type->fields;
    class_.type->transparent =
        source->transparent && (parent->type->transparent || parent->parent == nullptr);
    class_.type->owner = &class_;
    links_.emplace_back(&class_);
  }

  void declare(const Declaration& declaration, Symbol* name) {
    class_.members.push_back({name, 0, {}});
    if (declaration.isField()) declareField(declaration, name);
    if (declaration.isMethod() && !declaration.isPrivate() && declaration.role != Role::RenameInner)
      declareMethod(declaration, name);
    if (declaration.innerVariable == nullptr || declaration.role == Role::Method) return;
    innerLinks_.emplace_back(class_.members.size() - 1, links_.size());
    links_.emplace_back();
  }

  /// Gives the class, then the value of each declaration's variables.
  const std::vector<Value>& finish(std::vector<Interface*> interfaces) {
    for (const auto& [member, link] : innerLinks_) links_[link] = index(innerSlotOf(member));
    for (const Interface* interface : interfaces) checkAgainst(*interface);
    interfaces.insert(interfaces.begin(), parent_.interface);
    Interface* own = extend(runtime_.heap, class_.type->name, interfaces);
    for (Symbol* method : newMethods_) {
      if (!own->has(method)) own->methods.push_back(method);
    }
    own->requirement = &class_;
    own->span = class_.source->span;
    class_.interface = own;
    for (Symbol* method : own->methods) {
      if (class_.abstractMethod == nullptr && class_.methods[method].abstract)
        class_.abstractMethod = method;
    }
    class_.table = runtime_.heap.makeVector(tableSize_, Value::boolean(false));
    std::copy(parent_.table->items().begin(), parent_.table->items().end(),
              class_.table->items().begin());
    return links_;
  }

 private:
  /// A class that a mixin makes is called after the call: `loud(dog%)`.
  Symbol* madeUpName() const {
    const Symbol* maker = class_.source->maker;
    return runtime_.makeSymbol((maker != nullptr ? maker->text() : "class") + "(" +
                                   shortened(parent_.name(), longestParentName) + ")",
                               false);
  }

  Error error(const Declaration& declaration, const std::string& problem, std::string hint) const {
    return objectError(class_.name() + ": " + problem, std::move(hint), declaration.span);
  }

  void declareField(const Declaration& declaration, Symbol* name) {
    const auto inherited = parent_.fields.find(name);
    std::size_t slot = class_.type->fields.size();
    if (declaration.role == Role::InheritField) {
      if (inherited == parent_.fields.end()) {
        throw error(declaration,
                    "the superclass " + parent_.name() + " has no public field " + name->text(),
                    hintForField(parent_, name));
      }
      slot = inherited->second;
    } else {
      class_.type->fields.push_back(symbolOf(declaration.internal));
      if (!declaration.isPrivate() && !class_.fields.try_emplace(name, slot).second) {
        throw error(declaration,
                    "the superclass " + parent_.name() + " already has a field " + name->text(),
                    "To use that one, write (inherit-field " + name->text() + ").");
      }
    }
    class_.members.back().slot = slot;
    const Value guard = declaration.role == Role::InheritField
                            ? guardOf(parent_.objectType, name, Access::InheritField)
                            : Value();
    links_.push_back(guard.exists() ? guard : index(slot));
  }

  void checkMethod(const Declaration& declaration, const Symbol* name) const {
    const auto inherited = parent_.methods.find(name);
    const std::string superclass = "the superclass " + parent_.name();
    const bool defines = declaration.role == Role::Method;
    if (defines && declaration.origin <= Origin::Abstract) {
      if (inherited == parent_.methods.end()) return;
      throw error(declaration, superclass + " already has a method " + name->text(),
                  inherited->second.openness == Openness::Augmentable
                      ? "To add to it, use define/augment."
                      : "To replace it, use define/override.");
    }
    if (inherited == parent_.methods.end()) {
      throw error(declaration, superclass + " has no public method " + name->text(),
                  hintForMethod(runtime_, parent_, name) +
                      (defines ? " A new method is declared with define/public." : ""));
    }
    const Openness openness = inherited->second.openness;
    const std::string method = "the method " + name->text() + " of " + parent_.name();
    if (defines && openness == Openness::Final)
      throw error(declaration, method + " is final, so no subclass can change it", {});
    if (declaration.superVariable != nullptr && openness == Openness::Augmentable) {
      throw error(declaration, method + " cannot be overridden or called through super",
                  "It calls its subclasses through inner; use define/augment.");
    }
    if (declaration.origin == Origin::Augment && openness != Openness::Augmentable) {
      throw error(declaration, method + " cannot be augmented",
                  "Declare it there with define/pubment, or use define/override here.");
    }
  }

  void declareMethod(const Declaration& declaration, Symbol* name) {
    checkMethod(declaration, name);
    const auto [entry, isNew] = class_.methods.try_emplace(name);
    Class::Method& method = entry->second;
    if (isNew) {
      method.slot = method.openSlot = tableSize_++;
      newMethods_.push_back(name);
    }
    class_.members.back().slot = method.openSlot;
    if (declaration.slotVariable != nullptr) links_.push_back(index(method.slot));
    if (declaration.superVariable != nullptr) links_.push_back(superMethod(parent_, name));
    if (declaration.role != Role::Method) return;
    method.openness = declaration.openness;
    method.abstract = declaration.origin == Origin::Abstract;
    if (declaration.innerVariable == nullptr) return;
    method.openSlot = tableSize_++;
    links_.push_back(index(method.openSlot));
  }

  std::size_t innerSlotOf(std::size_t member) const {
    const Symbol* name = class_.members[member].name;
    const auto found = class_.methods.find(name);
    if (found == class_.methods.end() || found->second.openness != Openness::Augmentable) {
      throw error(class_.source->declarations[member],
                  "there is no method " + name->text() + " that a subclass can augment",
                  "Declare it with define/pubment, here or in a superclass.");
    }
    return found->second.openSlot;
  }

  void checkAgainst(const Interface& interface) const {
    const std::string refusal = class_.name() + " cannot implement " + interface.name->text();
    if (interface.requirement != nullptr && !parent_.derivesFrom(interface.requirement) &&
        !runtime_.service<ClassSystem>().isRacket()) {
      throw objectError(refusal + ": it is not derived from " + interface.requirement->name());
    }
    for (const Symbol* method : interface.methods) {
      if (class_.methods.contains(method)) continue;
      throw objectError(refusal + ": it has no public method " + method->text(),
                        "Define it with define/public, or inherit it from the superclass.");
    }
  }

  Runtime& runtime_;
  Class& parent_;
  Class& class_;
  std::size_t tableSize_;
  std::vector<Symbol*> newMethods_;
  std::vector<Value> links_;
  /// The indices of a member and of its link, for those whose method may be declared later.
  std::vector<std::pair<std::size_t, std::size_t>> innerLinks_;
};

/// (%make-class template superclass interfaces make-methods external-name ...)
Value makeClass(Call& call) {
  const auto* source = call.as<ClassTemplate>(0);
  const std::string who = source->name != nullptr ? source->name->text() : "class";
  if (!call[1].is<Class>()) {
    throw objectError(
        who + ": the superclass must be a class, but it is " + call.runtime.show(call[1]),
        call[1].is<Interface>()
            ? "To implement an interface, write (class* object% (interface) ...)."
            : "A class with no other superclass starts (class object% ...).");
  }
  std::vector<Interface*> interfaces = interfacesAt(call, 2, who);
  Derivation derivation(call.runtime, source, call[1].as<Class>());
  for (std::size_t i = 0; i < source->declarations.size(); ++i)
    derivation.declare(source->declarations[i], call.as<Symbol>(4 + i));
  return call.vm.tailCall(call[3], derivation.finish(std::move(interfaces)));
}

/// (%install-methods class initializer method ...), in the order of their declarations.
Value installMethods(Call& call) {
  auto* result = call.as<Class>(0);
  result->initializer = call[1];
  std::size_t next = 2;
  for (std::size_t i = 0; i < result->members.size(); ++i) {
    const Declaration& declaration = result->source->declarations[i];
    if (!declaration.isOwnMethod()) continue;
    Class::Member& member = result->members[i];
    member.procedure = call[next++];
    if (!declaration.isPrivate()) result->table->items()[member.slot] = member.procedure;
  }
  return guardNewClass(call, *result);
}

constexpr Primitive primitives[] = {
    {"%make-interface", 2, Primitive::any, makeInterface},
    {"%make-class", 4, Primitive::any, makeClass},
    {"%install-methods", 2, Primitive::any, installMethods},
};

}  // namespace

Primitives creationPrimitives() { return primitives; }

}  // namespace consbox::classes
