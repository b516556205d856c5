// `send`, `new` and the other forms that use a class or an object from outside.
#include "classes/class_syntax.hpp"
#include "library/modules/import_sets.hpp"

namespace consbox::classes {
namespace {

/// The expression for a name that `define-local-member-name` hides where `identifier` was written.
std::optional<Form> hiddenName(MacroUse& use, const Form& identifier) {
  const auto& localNames = use.runtime.service<ClassSystem>().localNames;
  // An identifier that a macro introduced, and did not hide itself, is looked up where the macro
  // is.
  for (Alias each = {{}, identifier.datum, use.scope};; each = *each.name.as<Alias>()) {
    const auto found = localNames.find(each.name.object());
    if (found != localNames.end() && use.expander.resolve(found->second, each.scope) != nullptr) {
      if (each.name == identifier.datum) return identifier.with(found->second);
      auto* variable = use.runtime.heap.make<Alias>(*identifier.datum.as<Alias>());
      variable->name = found->second;
      variable->scope = each.scope;
      return identifier.with(variable);
    }
    if (!each.name.is<Alias>()) return std::nullopt;
  }
}

/// Calls the primitive `finder`, which remembers its answers for the classes that it sees here.
Form lookUp(MacroUse& use, std::string_view finder, const Form& object, const Form& name) {
  const Form symbol = externalName(use, name);
  const Value none = Value::boolean(false);
  // A hidden name is not a constant, so the class alone does not settle the answer.
  const Value cache = symbol.datum.isPair() ? use.runtime.heap.cons(none, none) : none;
  return use.list({use.id(finder), object, use.quote(cache), symbol});
}

Form methodOf(MacroUse& use, const Form& object, const Form& name) {
  if (isTraced(use)) return use.list({use.id("%method-named"), object, externalName(use, name)});
  return lookUp(use, "%method", object, name);
}

Form holding(MacroUse& use, const Form& variable, const Form& value, std::span<const Form> body) {
  return use.list({use.id("let"), use.list({use.list({variable, value})})}, body);
}

Form holding(MacroUse& use, const Form& variable, const Form& value, const Form& body) {
  return holding(use, variable, value, {&body, 1});
}

/// Sends the method that is element `position` of `message`.
Form sendTo(MacroUse& use, const Form& object, const Form& message, std::size_t position,
            bool spreads = false) {
  const std::vector<Form> parts = splitList(message).items;
  if (parts.size() <= position + (spreads ? 1 : 0))
    throw malformed(message,
                    position == 0 ? "(method argument ...)" : "(send object method argument ...)");
  return callMethod(use, methodOf(use, object, parts[position]), object, message, position + 1,
                    spreads);
}

template <bool spreads>
Form send(MacroUse& use) {
  const Form object = use.id("object");
  const Form call = sendTo(use, object, use.form, 2, spreads);
  return holding(use, object, headOf(tailOf(use.form)), call);
}

/// Each message of `send*` and `send+` is a send with a place of its own.
Form sendOne(MacroUse& use, const Form& object, const Form& message) {
  MacroUse inner(use.expander, message, use.scope, use.home, use.way);
  return sendTo(inner, object, message, 0);
}

Form sendEach(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(send* object (method argument ...) ...)", 2);
  const Form object = use.id("object");
  std::vector<Form> sends = {use.datum(Value::unspecified())};
  for (const Form& message : std::span(parts).subspan(2))
    sends.push_back(sendOne(use, object, message));
  return holding(use, object, parts[1], sends);
}

Form sendChained(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(send+ object (method argument ...) ...)", 2);
  const Form object = use.id("object");
  Form result = parts[1];
  for (const Form& message : std::span(parts).subspan(2))
    result = holding(use, object, result, sendOne(use, object, message));
  return result;
}

Form sendGeneric(MacroUse& use) {
  const std::vector<Form> parts = splitList(use.form).items;
  if (parts.size() < 3) throw malformed(use.form, "(send-generic object generic argument ...)");
  const Form object = use.id("object");
  const Form method = use.list(
      {use.id("%method-named"), object, use.list({use.id("%send-generic"), object, parts[2]})});
  return holding(use, object, parts[1], callMethod(use, method, object, use.form, 3));
}

/// A name that `with-method` binds.
class BoundMethod final : public Macro {
 public:
  BoundMethod(Scope* home, Symbol* object, Symbol* method)
      : Macro(home), object_(object), method_(method) {}

  Form transform(MacroUse& use) override {
    return callMethod(use, use.datum(method_), use.datum(object_), use.form, 1);
  }

 private:
  Symbol* object_;
  Symbol* method_;
};

Form withMethod(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(with-method ([name (object method)] ...) body ...)", 3);
  std::vector<Form> variables;
  std::vector<Form> macros;
  for (const Form& binding : elementsOf(parts[1], "([name (object method)] ...)")) {
    const auto sides = elementsOf(binding, "[name (object method)]", 2, 2);
    const auto target = elementsOf(sides[1], "(object method)", 2, 2);
    Symbol* object = use.runtime.makeSymbol("object", true);
    Symbol* method = use.runtime.makeSymbol("method", true);
    variables.push_back(use.list({use.datum(object), target[0]}));
    variables.push_back(use.list({use.datum(method), methodOf(use, use.datum(object), target[1])}));
    macros.push_back(use.list({sides[0], use.embed(gcNew<BoundMethod>(use.home, object, method))}));
  }
  return use.list(
      {use.id("let*"), use.list(variables),
       use.list({use.id("let-syntax"), use.list(macros)}, std::span(parts).subspan(2))});
}

Form instantiate(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(instantiate class (argument ...) (name value) ...)", 3);
  return initialize(use, "%new", parts[1], listOfValues(use, parts[2]),
                    std::span(parts).subspan(3));
}

Form makeByName(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(new class [name value] ...)", 2);
  return initialize(use, "%new", parts[1], use.quote(Value::null()), std::span(parts).subspan(2));
}

/// `(keyword class name)` as a call of `procedure`.
Form withNamedMember(MacroUse& use, std::string_view procedure) {
  const auto parts =
      elementsOf(use.form, "(" + symbolOf(car(use.form.datum))->text() + " class name)", 3, 3);
  return use.asWritten(use.list({use.id(procedure), parts[1], externalName(use, parts[2])}));
}

Form getField(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(get-field name object)", 3, 3);
  const Form object = use.id("object");
  const Form slot = lookUp(use, "%field-slot", object, parts[1]);
  const Form read[] = {use.id("%field-ref"), object, slot};
  return holding(use, object, parts[2], makeList(use.runtime.heap, use.form, read));
}

Form setField(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(set-field! name object value)", 4, 4);
  if (!isIdentifier(parts[1].datum) && isIdentifier(parts[2].datum) &&
      !isHeaded(parts[1], "quote")) {
    throw syntaxError(parts[1], "the field's name must go here",
                      "The order is (set-field! name object value).");
  }
  const Form object = use.id("object");
  const Form value = use.id("value");
  const Form slot = lookUp(use, "%field-slot", object, parts[1]);
  const Form store =
      storeField(use, Store::Assign, use.form, object, slot, symbolOf(parts[1].datum), value);
  return holding(use, object, parts[2], holding(use, value, parts[3], store));
}

Form isFieldBound(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(field-bound? name object)", 3, 3);
  return use.asWritten(use.list({use.id("%field-bound?"), parts[2], externalName(use, parts[1])}));
}

/// Makes the identifier `name` stand, as a member's name, for the symbol that `value` gives.
Form hideName(MacroUse& use, const Form& name, const Form& value) {
  if (!isIdentifier(name.datum)) throw syntaxError(name, "a member's name must be a symbol");
  Symbol*& variable = use.runtime.service<ClassSystem>().localNames[name.datum.object()];
  if (variable == nullptr) variable = use.runtime.makeSymbol(symbolOf(name.datum)->name(), true);
  return use.list({use.id("define"), use.datum(variable), value});
}

Form defineLocalMemberName(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(define-local-member-name name ...)");
  std::vector<Form> definitions;
  for (const Form& name : std::span(parts).subspan(1))
    definitions.push_back(
        hideName(use, name, use.list({use.id("%fresh-name"), use.quote(name.datum)})));
  return use.list({use.id("begin")}, definitions);
}

/// (%define-member-name name expression)
Form defineMemberName(MacroUse& use) {
  const auto parts = splitList(use.form).items;
  return hideName(use, parts[1], parts[2]);
}

constexpr NativeMacro sharedMacros[] = {
    {"send", send<false>},
    {"send/apply", send<true>},
    {"send*", sendEach},
    {"send-generic", sendGeneric},
    {"with-method", withMethod},
    {"instantiate", instantiate},
    {"generic", [](MacroUse& use) { return withNamedMember(use, "make-generic"); }},
    {"class-field-accessor", [](MacroUse& use) { return withNamedMember(use, "%field-accessor"); }},
    {"class-field-mutator", [](MacroUse& use) { return withNamedMember(use, "%field-mutator"); }},
    {"define-local-member-name", defineLocalMemberName},
};

constexpr NativeMacro racketMacros[] = {
    {"new", makeByName},
    {"send+", sendChained},
    {"get-field", getField},
    {"set-field!", setField},
    {"field-bound?", isFieldBound},
    {"%define-member-name", defineMemberName},
    {"%member-name", [](MacroUse& use) { return externalName(use, headOf(tailOf(use.form))); }},
};

}  // namespace

void addObjectForms(LibraryBuilder& builder, Dialect dialect) {
  builder.add(sharedMacros);
  if (dialect == Dialect::Racket) builder.add(racketMacros);
}

Form externalName(MacroUse& use, const Form& identifier) {
  const Value datum = identifier.datum;
  if (!isIdentifier(datum)) {
    const bool quoted = datum.isPair() && isNamed(car(datum), "quote");
    throw syntaxError(identifier, "the name of a method, a field or an argument must go here",
                      quoted           ? "Write it without the quote."
                      : datum.isPair() ? "Write it without parentheses."
                                       : "");
  }
  Symbol* name = symbolOf(datum);
  if (isInLibrary(use) && name->name().starts_with('%')) {
    Symbol*& hidden = use.runtime.service<ClassSystem>().libraryNames[name];
    if (hidden == nullptr) hidden = use.runtime.makeSymbol(name->name(), false);
    return use.quote(hidden);
  }
  return hiddenName(use, identifier).value_or(use.quote(name));
}

Form callMethod(MacroUse& use, const Form& method, const Form& receiver, const Form& message,
                std::size_t skipped, bool spreads) {
  auto [items, tail] = splitList(message);
  if (!tail.datum.isNull()) items.push_back(tail);
  const auto arguments = std::span(items).subspan(skipped);
  return spreads || !tail.datum.isNull() ? use.list({use.id("%apply"), method, receiver}, arguments)
                                         : use.list({method, receiver}, arguments);
}

Form initialize(MacroUse& use, std::string_view maker, const Form& subject, const Form& byPosition,
                std::span<const Form> byName) {
  std::vector<Form> arguments;
  for (const Form& argument : byName) {
    if (!argument.datum.isPair()) {
      throw syntaxError(argument, "this argument needs a name: [name value]",
                        maker == "%new" ? "To give arguments by position, use make-object."
                                        : "To give arguments by position, use super-make-object.");
    }
    const auto parts = elementsOf(argument, "[name value]", 2, 2);
    arguments.insert(arguments.end(), {externalName(use, parts[0]), parts[1]});
  }
  return use.list({use.id(isInLibrary(use) ? "%run-initializer" : "%initialize"),
                   use.list({use.id(maker), subject, byPosition}, arguments)});
}

Form listOfValues(MacroUse& use, const Form& expressions) {
  return use.list({use.id("list")}, elementsOf(expressions, "(expression ...), in parentheses"));
}

}  // namespace consbox::classes
