// What the engine does for traits. The rest is in library/fetched/racket/trait.scm.
//
// A `trait` form is expanded as a class is, so its methods reach members through links that only a
// class can settle. A trait is a ClassTemplate whose declarations are picked from such forms, and
// may have new names. A class is made from it in the usual way; then each method is made with the
// links that its own form asks for.
#include "classes/class_syntax.hpp"
#include "classes/contracts.hpp"

namespace consbox::classes {
namespace {

/// (%make-trait form-or-#f label members entry ...). An entry is a list of a form's template, the
/// index of one of its declarations, the name for that, and where it comes from: a trait, #t for
/// this one, or #f if the superclass must supply it.
Value makeTrait(Call& call) {
  auto* trait = call.heap.make<ClassTemplate>();
  if (const auto* form = call[0].to<ClassTemplate>()) trait->span = form->span;
  trait->maker = call.as<Symbol>(1);
  trait->traitMembers = call[2];
  for (std::size_t i = 3; i < call.size(); ++i) {
    const std::vector<Value> entry = call.list(i);
    Declaration member = entry[0].as<ClassTemplate>()->declarations[entry[1].asFixnum()];
    if (entry[3].isTrue()) {
      member.trait = entry[3].is<ClassTemplate>() ? entry[3].as<ClassTemplate>() : trait;
    } else {
      member = {.role = member.isField() ? Role::InheritField : Role::Inherit, .span = member.span};
    }
    member.internal = member.external = entry[2];
    trait->declarations.push_back(member);
  }
  return trait;
}

/// (%trait-links class template name ...): the links for a form whose members have these names.
Value linksFor(Call& call) {
  Class& made = *call.as<Class>(0);
  ListBuilder links(call.heap);
  const auto addSlot = [&links](std::size_t slot) {
    links.add(Value::fixnum(static_cast<std::int64_t>(slot)));
  };
  std::size_t next = 2;
  for (const Declaration& member : call.as<ClassTemplate>(1)->declarations) {
    const Symbol* name = call.as<Symbol>(next++);
    addSlot(member.isField() ? made.fields[name] : made.methods[name].slot);
    if (member.superVariable != nullptr) {
      if (!made.parent->methods.contains(name)) {
        throw objectError(made.name() + ": the superclass has no method " + name->text(),
                          "A trait calls it through super.", member.span);
      }
      links.add(superMethod(*made.givenParent, name));
    }
    if (member.innerVariable != nullptr) addSlot(made.methods[name].openSlot);
  }
  return links.finish();
}

constexpr Primitive primitives[] = {
    {"%make-trait", 3, Primitive::any, makeTrait},
    {"%trait-links", 2, Primitive::any, linksFor},
    {"%trait-members", 1, 1,
     [](Call& c) {
       const auto* trait = c[0].to<ClassTemplate>();
       return trait != nullptr ? trait->traitMembers : Value::boolean(false);
     }},
};

constexpr NativeMacro macros[] = {{"trait", expandTrait}};

}  // namespace
}  // namespace consbox::classes

namespace consbox {

void addTraits(LibraryBuilder& builder) { builder.add(classes::primitives).add(classes::macros); }

}  // namespace consbox
