// Inside a class, each member's name is a macro that reaches it through the object.
#include "classes/class_syntax.hpp"

namespace consbox::classes {
namespace {

using Way = MacroUse::Way;

Form nameIn(const MacroUse& use) {
  if (use.way == Way::Reference) return use.form;
  return headOf(use.way == Way::Head ? use.form : tailOf(use.form));
}

std::string spellingIn(const MacroUse& use) { return symbolOf(nameIn(use).datum)->text(); }

/// Puts `value` where the macro's name stands, as if that were a variable.
Form inPlaceOfName(MacroUse& use, const Form& value) {
  if (use.way == Way::Assignment)
    throw syntaxError(nameIn(use), spellingIn(use) + " cannot be assigned");
  if (use.way == Way::Reference) return value;
  return makeList(use.runtime.heap, use.form, {&value, 1}, cdr(use.form.datum));
}

Form assignedValue(const MacroUse& use) { return splitList(use.form).items[2]; }

/// A clause is first expanded in the class's own scope, only to see what kind it is.
bool isInitializing(MacroUse& use, const ClassTemplate& source) {
  return use.scope->findHere(use.runtime.service<ClassSystem>().enclosingClass) != nullptr ||
         use.expander.resolve(source.initialization, use.scope) != nullptr;
}

Form tableEntry(MacroUse& use, const ClassTemplate& source, Symbol* slot) {
  const Form table =
      use.list({use.id("%field-ref"), use.datum(source.self), use.datum(Value::fixnum(0))});
  return use.list({use.id("vector-ref"), table, use.datum(slot)});
}

/// Calls `method` on the object. A traced run explains it as a look-up that starts from `start`.
Form callOnSelf(MacroUse& use, const ClassTemplate& source, const Declaration& member,
                std::string_view kind, const Form& start, Form method, std::size_t skipped) {
  if (isTraced(use)) {
    method = use.list({use.id("%explained"), use.quote(use.runtime.intern(kind)), start,
                       use.quote(member.external), method});
  }
  return callMethod(use, method, use.datum(source.self), use.form, skipped);
}

Form callSuper(MacroUse& use, const ClassTemplate& source, const Declaration& member,
               std::size_t skipped) {
  const Form parent = use.list({use.id("%superclass"), use.datum(source.classVariable)});
  return callOnSelf(use, source, member, "super", parent, use.datum(member.superVariable), skipped);
}

/// Calls the next augmentation of `member` with what follows the form's first `skipped` elements.
Form callInner(MacroUse& use, const ClassTemplate& source, const Declaration& member, Form fallback,
               std::size_t skipped) {
  const Form next = use.id("next");
  const Form self = use.datum(source.self);
  Form method = next;
  if (isTraced(use)) {
    method = use.list({use.id("%explained-inner"), self, use.datum(source.classVariable),
                       use.quote(member.external), next});
    fallback = use.list({method, self, use.list({use.id("lambda"), use.list({}), fallback})});
  }
  return use.list(
      {use.id("let"), use.list({use.list({next, tableEntry(use, source, member.innerVariable)})}),
       use.list({use.id("if"), next, callMethod(use, method, self, use.form, skipped), fallback})});
}

class MemberName final : public Macro {
 public:
  MemberName(Scope* home, const ClassTemplate* source, std::size_t index)
      : Macro(home), source_(source), index_(index) {
    actsAsVariable = true;
  }

  Form transform(MacroUse& use) override {
    const Declaration& member = source_->declarations[index_];
    if (member.isMethod()) return useMethod(use, member);
    return member.isField() ? useField(use, member) : useInitVariable(use, member);
  }

 private:
  Form useField(MacroUse& use, const Declaration& member) const {
    const Form self = use.datum(source_->self);
    const Form slot = use.datum(member.slotVariable);
    if (use.way != Way::Assignment)
      return inPlaceOfName(use, use.list({use.id("%field-ref"), self, slot}));
    return storeField(use, Store::Assign, use.form, self, slot, symbolOf(member.internal),
                      assignedValue(use));
  }

  Form useInitVariable(MacroUse& use, const Declaration& member) const {
    if (!isInitializing(use, *source_)) {
      throw syntaxError(nameIn(use), "a method cannot use the init variable " + spellingIn(use),
                        "It exists only while the object is being made. Declare it with "
                        "init-field, or copy it into a field.");
    }
    const Form variable = nameIn(use).with(member.variable);
    if (use.way != Way::Assignment) return inPlaceOfName(use, variable);
    return use.asWritten(use.list({use.id("set!"), variable, assignedValue(use)}));
  }

  Form useMethod(MacroUse& use, const Declaration& member) const {
    const std::string name = spellingIn(use);
    if (use.way == Way::Assignment)
      throw syntaxError(nameIn(use), "the method " + name + " cannot be assigned");
    if (use.way == Way::Reference) {
      throw syntaxError(use.form, "the method " + name + " can only be called, not used as a value",
                        "Call it as (" + name + " ...), or pass (lambda (x) (" + name + " x)).");
    }
    if (member.role == Role::Rename) return callSuper(use, *source_, member, 1);
    if (member.role == Role::RenameInner) {
      if (!cdr(use.form.datum).isPair())
        throw malformed(use.form, "(" + name + " (lambda () default) argument ...)");
      return callInner(use, *source_, member, use.list({headOf(tailOf(use.form))}), 2);
    }
    if (member.isPrivate()) {
      return callOnSelf(use, *source_, member, "this", use.datum(source_->classVariable),
                        use.datum(member.variable), 1);
    }
    return callOnSelf(use, *source_, member, "this",
                      use.list({use.id("%class-of"), use.datum(source_->self)}),
                      tableEntry(use, *source_, member.slotVariable), 1);
  }

  const ClassTemplate* source_;
  std::size_t index_;
};

Form initializationOf(MacroUse& use, const ClassTemplate& source) {
  if (!isInitializing(use, source)) {
    throw syntaxError(use.form, spellingIn(use) + " cannot be used in a method",
                      "It belongs directly in the class; check the parentheses before it.");
  }
  return use.datum(source.initialization);
}

Form superInstantiate(MacroUse& use, const ClassTemplate& source) {
  const auto parts = elementsOf(use.form, "(super-instantiate (argument ...) (name value) ...)", 2);
  return initialize(use, "%super-new", initializationOf(use, source), listOfValues(use, parts[1]),
                    std::span(parts).subspan(2));
}

Form superMakeObject(MacroUse& use, const ClassTemplate& source) {
  const Form initialization = initializationOf(use, source);
  if (use.way == Way::Head)
    return initialize(use, "%super-new", initialization, listOfValues(use, tailOf(use.form)), {});
  return inPlaceOfName(use, use.list({use.id("%super-maker"), initialization}));
}

Form superNew(MacroUse& use, const ClassTemplate& source) {
  const auto parts = elementsOf(use.form, "(super-new [name value] ...)", 1);
  return initialize(use, "%super-new", initializationOf(use, source), use.quote(Value::null()),
                    std::span(parts).subspan(1));
}

/// The method that element `position` of the form names, if it has the given link.
const Declaration* linkedMethod(MacroUse& use, const ClassTemplate& source, std::size_t position,
                                Symbol* Declaration::*link, std::string_view usage) {
  const std::vector<Form> parts = splitList(use.form).items;
  if (parts.size() <= position || !isIdentifier(parts[position].datum))
    throw malformed(use.form, usage);
  for (const Declaration& member : source.declarations) {
    if (member.*link != nullptr && member.role < Role::Rename &&
        symbolOf(member.internal) == symbolOf(parts[position].datum))
      return &member;
  }
  return nullptr;
}

Form super(MacroUse& use, const ClassTemplate& source) {
  const Declaration* member =
      linkedMethod(use, source, 1, &Declaration::superVariable, "(super method argument ...)");
  if (member != nullptr) return callSuper(use, source, *member, 2);
  const std::string name = symbolOf(car(cdr(use.form.datum)))->text();
  throw syntaxError(use.form, "super cannot call " + name + ", which this class does not override",
                    "Override it, or add (inherit/super " + name + ") to the class.");
}

Form inner(MacroUse& use, const ClassTemplate& source) {
  const Declaration* member = linkedMethod(use, source, 2, &Declaration::innerVariable,
                                           "(inner default method argument ...)");
  if (member == nullptr)
    throw syntaxError(use.form,
                      "inner needs a method that this class declares with pubment or augment");
  return callInner(use, source, *member, headOf(tailOf(use.form)), 3);
}

struct Word {
  std::string_view name;
  Form (*expand)(MacroUse& use, const ClassTemplate& source);
  bool actsAsVariable;
};

constexpr std::size_t sharedWordCount = 3;
constexpr Word words[] = {
    {"this",
     [](MacroUse& use, const ClassTemplate& source) {
       return inPlaceOfName(use, use.datum(source.self));
     },
     true},
    {"super-instantiate", superInstantiate, false},
    {"super-make-object", superMakeObject, true},
    {"this%",
     [](MacroUse& use, const ClassTemplate& source) {
       return inPlaceOfName(use, use.list({use.id("%class-of"), use.datum(source.self)}));
     },
     true},
    {"super-new", superNew, false},
    {"super", super, false},
    {"inner", inner, false},
};

struct EnclosingClass final : Binding {
  EnclosingClass(const ClassTemplate* source, std::size_t renamedWords)
      : Binding(Type::Variable), source(source), renamedWords(renamedWords) {}

  const ClassTemplate* source;
  std::size_t renamedWords;
};

/// Without a class of its own, it refers to the innermost one where it is used, even if a macro
/// from elsewhere put it there.
class ClassWord final : public Macro {
 public:
  ClassWord(Scope* home, std::size_t word, const ClassTemplate* source)
      : Macro(home), word_(word), source_(source) {
    actsAsVariable = words[word].actsAsVariable;
  }

  Form transform(MacroUse& use) override {
    if (source_ != nullptr) return words[word_].expand(use, *source_);
    const auto* enclosing = dynamic_cast<EnclosingClass*>(
        use.expander.resolve(use.runtime.service<ClassSystem>().enclosingClass, use.scope));
    if (enclosing == nullptr)
      throw syntaxError(nameIn(use), spellingIn(use) + " has a meaning only inside a class");
    if (word_ < enclosing->renamedWords)
      throw syntaxError(nameIn(use),
                        "class*/names gave " + spellingIn(use) + " another name in this class");
    return words[word_].expand(use, *enclosing->source);
  }

 private:
  std::size_t word_;
  const ClassTemplate* source_;
};

/// (%field-step name defines? store). The tracer words a step from the variable that changed, so
/// this copies the stored value into a variable that has the field's name and that nothing reads.
Node* expandFieldStep(Expander& expander, const Form& form, Scope* scope) {
  const auto parts = splitList(form).items;
  auto* node = makeNode<AssignNode>(form);
  node->cell = gcNew<Cell>();
  node->cell->name = parts[1].datum.as<Symbol>();
  node->cell->value = Value::unspecified();
  node->cell->hidden = !form.written;
  node->defines = parts[2].datum.isTrue();
  node->value = expander.expand(parts[3], scope);
  return node;
}

constexpr SpecialForm forms[] = {{"%field-step", expandFieldStep}};

}  // namespace

void addMemberForms(LibraryBuilder& builder, Runtime& runtime) {
  builder.add(forms);
  const bool racket = runtime.service<ClassSystem>().isRacket();
  for (std::size_t i = 0; i < (racket ? std::size(words) : sharedWordCount); ++i)
    builder.library->bind(runtime.intern(words[i].name),
                          gcNew<ClassWord>(builder.library, i, nullptr));
}

void bindMembers(MacroUse& use, const ClassTemplate& source) {
  for (std::size_t i = 0; i < source.declarations.size(); ++i)
    use.scope->bind(source.declarations[i].internal, gcNew<MemberName>(use.home, &source, i));
}

void bindClassWords(MacroUse& use, const ClassTemplate& source, std::span<const Form> chosen) {
  const ClassSystem& system = use.runtime.service<ClassSystem>();
  use.scope->bind(system.enclosingClass, gcNew<EnclosingClass>(&source, chosen.size()));
  // In Racket a program's own `this` hides the class's; in MzScheme it is the other way round.
  for (std::size_t i = 0; i < sharedWordCount && !system.isRacket(); ++i) {
    const Form name = i < chosen.size() ? chosen[i] : use.datum(use.runtime.intern(words[i].name));
    if (!isIdentifier(name.datum) || use.scope->findHere(name.datum) != nullptr)
      throw syntaxError(name, "class*/names needs a different symbol for each name");
    use.scope->bind(name.datum, gcNew<ClassWord>(use.home, i, &source));
  }
}

Form storeField(MacroUse& use, Store store, const Form& clause, const Form& object,
                const Form& slot, Symbol* name, const Form& value) {
  const bool defines = store == Store::Initialize;
  const std::string_view assign = isTraced(use) ? "%field-assign" : "%field-set!";
  const Form call[] = {use.id(defines ? "%field-initialize" : assign), object, slot, value};
  const Form plain = makeList(use.runtime.heap, clause.with({}), call);
  if (!isTraced(use)) return plain;
  const Form step[] = {use.id("%field-step"), use.datum(name), use.datum(Value::boolean(defines)),
                       plain};
  return makeList(use.runtime.heap, clause, step);
}

}  // namespace consbox::classes
