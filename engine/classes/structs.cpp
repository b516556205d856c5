#include "classes/structs.hpp"

#include <algorithm>

#include "classes/object_system.hpp"
#include "classes/parameters.hpp"
#include "syntax/aliases.hpp"
#include "syntax/expander.hpp"
#include "vm/callable_records.hpp"
#include "vm/machine.hpp"

namespace consbox::classes {
namespace {

Error unsupportedOption(const Form& option, Value operand = Value::null()) {
  if (!option.datum.is<Keyword>())
    return syntaxError(option, "a structure's option, such as #:transparent, must go here");
  return {
      ErrorKind::Unsupported,
      "Consbox does not have the structure option " + option.datum.as<Keyword>()->spelling() +
          (isIdentifier(operand) ? " " + symbolOf(operand)->text() : ""),
      option.span,
      "It has #:transparent, #:mutable, #:guard, #:auto, #:prefab and #:property, and #:methods "
      "for gen:custom-write, gen:equal+hash, gen:stream and what define-generics defines."};
}

/// A second name for a procedure. Unlike a variable, it gives way to any definition of that name.
class Synonym final : public Macro {
 public:
  Synonym(Scope* home, Value original) : Macro(home), original_(original) { actsAsVariable = true; }

  Form transform(MacroUse& use) override {
    const Value original = makeAlias(use.runtime.heap, original_, home);
    if (use.way == MacroUse::Way::Reference) return use.form.with(original);
    auto parts = elementsOf(use.form, "(procedure argument ...)");
    Form& name = parts[use.way == MacroUse::Way::Head ? 0 : 1];
    name = name.with(original);
    return makeList(use.runtime.heap, use.form, parts);
  }

 private:
  const Value original_;
};

class StructDefinition {
 public:
  StructDefinition(MacroUse& use, const Form& name) : use_(use), name_(name) {
    if (!isIdentifier(name.datum)) throw syntaxError(name, "a structure's name must be a symbol");
  }

  /// `makers` are further names for the constructor.
  Form expand(std::optional<Form> parent, const Form& fields, std::span<const Form> options,
              std::vector<Form> makers) {
    parseOptions(options, makers);
    const Form recipe = use_.id("recipe");
    makers.insert(makers.begin(), name_);
    for (const Form& maker : makers) define(maker, "%struct-constructor", {type_, recipe});
    define(named(symbolOf(name_.datum)->text() + "?"), "%record-predicate", {type_});
    for (const Form& field : elementsOf(fields, "(field ...), in parentheses")) addField(field);
    if (!behaviours_.empty()) {
      definitions_.push_back(use_.list(
          {use_.id("define"), use_.id("attached"), use_.list({use_.id("begin")}, behaviours_)}));
    }
    noteNames();
    Heap& heap = use_.runtime.heap;
    const Form made = use_.list({use_.id("%make-record-type"), use_.quote(name_.datum),
                                 use_.quote(heap.list(fields_)),
                                 parent ? use_.list({use_.id("%struct-type"), *parent}) : none(),
                                 use_.datum(Value::boolean(transparent_))});
    const Form written =
        isRacket_ && (parent || guard_ || automatic_ > 0)
            ? use_.list(
                  {use_.id("%make-recipe"), type_, parent.value_or(none()),
                   use_.quote(heap.list(std::span(fields_).first(fields_.size() - automatic_))),
                   guard_.value_or(none()),
                   use_.datum(Value::fixnum(static_cast<std::int64_t>(automatic_))),
                   automaticValue_.value_or(none())})
            : none();
    return use_.list({use_.id("begin"), use_.list({use_.id("define"), type_, made}),
                      use_.list({use_.id("define"), recipe, written})},
                     definitions_);
  }

  Form named(const std::string& name) const {
    return name_.with(renameLike(use_.runtime.heap, name_.datum, use_.runtime.intern(name)));
  }

 private:
  Form none() const { return use_.datum(Value::boolean(false)); }

  /// Where a macro's template names the structure, Racket hides its procedures from the macro's
  /// user. Released programs call them, so each shows unless it would hide another name.
  void reveal(Value name) const {
    Symbol* plain = symbolOf(name);
    if (!name.is<Alias>() || plain == symbolOf(name_.datum) || use_.scope->top->mayFetch(plain))
      return;
    const Binding* taken = use_.expander.resolve(plain, use_.scope);
    if (taken == nullptr || dynamic_cast<const Synonym*>(taken) != nullptr)
      use_.scope->bind(plain, gcNew<Synonym>(use_.scope, name));
  }

  void addField(const Form& field) {
    const auto parts =
        field.datum.isPair() ? elementsOf(field, "[field #:mutable]") : std::vector{field};
    if (!isIdentifier(parts[0].datum)) throw syntaxError(field, "a field's name must be a symbol");
    bool settable = mutable_;
    bool automatic = false;
    for (const Form& option : std::span(parts).subspan(1)) {
      if (isKeywordNamed(option.datum, "mutable")) {
        settable = true;
      } else if (isKeywordNamed(option.datum, "auto")) {
        automatic = true;
      } else {
        throw unsupportedOption(option);
      }
    }
    if (automatic_ > 0 && !automatic)
      throw syntaxError(field, "the fields with #:auto must come last");
    automatic_ += automatic ? 1 : 0;
    const Symbol* own = symbolOf(parts[0].datum);
    if (std::find(fields_.begin(), fields_.end(), Value(own)) != fields_.end())
      throw syntaxError(field, "the field " + own->text() + " is listed twice");
    const Form slot = use_.list({use_.id("%struct-slot"), type_, use_.quote(own)});
    const std::string accessor = symbolOf(name_.datum)->text() + "-" + own->text();
    define(named(accessor), "%record-accessor", {type_, slot});
    if (settable) define(named("set-" + accessor + "!"), "%record-modifier", {type_, slot});
    fields_.emplace_back(own);
  }

  void attach(std::string_view attacher, const Form& procedure) {
    behaviours_.push_back(use_.list({use_.id(attacher), type_, procedure}));
  }

  /// The procedure that `definitions` call `name`.
  Form method(const Form& definitions, std::string_view name) const {
    auto body = elementsOf(definitions, "[(define (" + std::string(name) + " ...) ...) ...]");
    body.push_back(definitions.with(use_.runtime.intern(name)));
    return use_.list({use_.id("let"), use_.list({})}, body);
  }

  /// `define-generics` makes one as a macro, which is given the type and its methods.
  bool isGenericInterface(const Form& name) const {
    return isIdentifier(name.datum) &&
           dynamic_cast<Macro*>(use_.expander.resolve(name.datum, use_.scope)) != nullptr;
  }

  void parseOptions(std::span<const Form> options, std::vector<Form>& makers) {
    for (std::size_t i = 0; i < options.size(); ++i) {
      const auto is = [&](std::string_view name) { return isKeywordNamed(options[i].datum, name); };
      const bool hasValue = i + 1 < options.size();
      const auto gives = [&](std::string_view option, std::string_view name) {
        return is(option) && i + 2 < options.size() && isNamed(options[i + 1].datum, name);
      };
      if (is("transparent")) {
        transparent_ = true;
      } else if (is("prefab")) {
        transparent_ = true;
        attach("%printed-by", use_.id("%write-prefab"));
      } else if (is("guard") && hasValue) {
        guard_ = options[++i];
      } else if (is("auto-value") && hasValue) {
        automaticValue_ = options[++i];
      } else if (is("mutable")) {
        mutable_ = true;
      } else if (is("inspector") && hasValue) {
        transparent_ = !options[++i].datum.isTrue();
      } else if ((is("constructor-name") || is("extra-constructor-name")) && hasValue) {
        makers = {options[++i]};
      } else if (gives("property", "prop:custom-write")) {
        attach("%printed-by", options[i += 2]);
      } else if (gives("methods", "gen:custom-write")) {
        attach("%printed-by", method(options[i += 2], "write-proc"));
      } else if (gives("property", "prop:equal+hash")) {
        attach("%compared-by", use_.list({use_.id("first"), options[i += 2]}));
      } else if (gives("methods", "gen:equal+hash")) {
        attach("%compared-by", method(options[i += 2], "equal-proc"));
      } else if (is("methods") && i + 2 < options.size() && isGenericInterface(options[i + 1])) {
        behaviours_.push_back(use_.list({options[i + 1], type_, options[i + 2]}));
        i += 2;
      } else if (is("property") && i + 2 < options.size() && isRacket_) {
        behaviours_.push_back(
            use_.list({use_.id("%with-property"), type_, options[i + 1], options[i + 2]}));
        i += 2;
      } else {
        throw unsupportedOption(options[i], options[hasValue ? i + 1 : i].datum);
      }
    }
  }

  void define(const Form& name, std::string_view maker, const std::vector<Form>& operands) {
    if (!isIdentifier(name.datum)) throw syntaxError(name, "a constructor's name must be a symbol");
    names_.push_back(name.datum);
    reveal(name.datum);
    definitions_.push_back(use_.list(
        {use_.id("define"), name, use_.list({use_.id(maker), use_.quote(name.datum)}, operands)}));
  }

  /// At the top level the procedures would crowd the global frame's picture, so they are hidden.
  void noteNames() const {
    if (!use_.scope->isTopLevel()) return;
    Namespace& top = *use_.scope->top;
    auto& noted = use_.runtime.service<StructNames>().defined[top.cellFor(name_.datum)];
    noted.clear();
    for (const Value name : names_) {
      top.cellFor(name)->hidden = true;
      noted.push_back(symbolOf(name));
    }
  }

  MacroUse& use_;
  const Form name_;
  const Form type_ = use_.id("type");
  bool transparent_ = false;
  const bool isRacket_ = use_.runtime.service<ClassSystem>().isRacket();
  /// In MzScheme every field can be set.
  bool mutable_ = !isRacket_;
  std::vector<Value> fields_;
  /// How many of the fields have #:auto.
  std::size_t automatic_ = 0;
  std::optional<Form> automaticValue_;
  std::optional<Form> guard_;
  /// Calls that give the type a printer or a comparer.
  std::vector<Form> behaviours_;
  std::vector<Value> names_;
  std::vector<Form> definitions_;
};

/// The slot of the field that the type itself declares, or else an ancestor.
std::size_t slotOf(const Call& call, const RecordType& type, const Symbol* field) {
  const auto found = std::find(type.fields.rbegin(), type.fields.rend(), field);
  if (found == type.fields.rend())
    call.fail(ErrorKind::Type, type.name->text() + " has no field " + field->text());
  return type.fields.rend() - found - 1;
}

RecordType* typeAt(const Call& call, std::size_t i) {
  if (!call[i].is<StructConstructor>())
    throw Error(ErrorKind::Syntax, call.runtime.show(call[i]) + " is not the name of a structure");
  return call[i].as<StructConstructor>()->type;
}

bool isInstance(Value value, const RecordType* type) {
  return value.is<Record>() && value.as<Record>()->type->extends(type);
}

/// (%struct-constructor name type [recipe-or-#f])
Value makeConstructor(Call& call) {
  auto* made = call.heap.make<StructConstructor>(call.as<Symbol>(0), call.as<RecordType>(1));
  if (call.has(2) && call[2].isTrue()) {
    made->recipe = call[2];
    for (Value rest = cdr(cdr(call[2])); rest.isPair(); rest = cdr(rest))
      made->parameters.push_back(car(rest));
  } else {
    for (const Symbol* field : made->type->fields) made->parameters.emplace_back(field);
  }
  return made;
}

/// (%struct-copy constructor original field value ...)
Value copyStruct(Call& call) {
  RecordType* type = typeAt(call, 0);
  if (!isInstance(call[1], type)) call.wrongType(1, "a " + type->name->text());
  auto* copy =
      call.heap.makeSequence<Record>(call[1].as<Record>()->items().first(type->fields.size()));
  copy->type = type;
  for (std::size_t i = 2; i + 1 < call.size(); i += 2)
    copy->items()[slotOf(call, *type, call.as<Symbol>(i))] = call[i + 1];
  // The constructor runs the guards, but cannot be given automatic fields.
  const bool givesAll = call[0].as<StructConstructor>()->parameters.size() == type->fields.size();
  return givesAll ? call.vm.tailCall(call[0], copy->items()) : copy;
}

/// (%struct-fits? value constructor pattern-count)
Value fitsPattern(Call& call) {
  const RecordType* type = typeAt(call, 1);
  if (call.count(2) != type->fields.size()) {
    throw Error(ErrorKind::Syntax, "match: " + type->name->text() + " has " +
                                       counted(type->fields.size(), "field") +
                                       ", but its pattern has " + std::to_string(call.count(2)));
  }
  return Value::boolean(isInstance(call[0], type));
}

constexpr Primitive primitives[] = {
    {"%struct-constructor", 2, 3, makeConstructor},
    {"%struct-recipe", 1, 1, [](Call& c) { return c.as<StructConstructor>(0)->recipe; }},
    {"%struct-parameters", 1, 1,
     [](Call& c) { return c.heap.list(c.as<StructConstructor>(0)->parameters); }},
    {"%struct-type", 1, 1, [](Call& c) -> Value { return typeAt(c, 0); }},
    {"%struct-slot", 2, 2,
     [](Call& c) {
       return Value::fixnum(
           static_cast<std::int64_t>(slotOf(c, *c.as<RecordType>(0), c.as<Symbol>(1))));
     }},
    {"%record-type-parent", 1, 1,
     [](Call& c) {
       const RecordType* parent = c.as<RecordType>(0)->parent;
       return parent != nullptr ? Value(parent) : Value::boolean(false);
     }},
    {"%field-count", 1, 1,
     [](Call& c) { return Value::fixnum(std::ssize(c.as<RecordType>(0)->fields)); }},
    {"%called-by", 2, 2,
     [](Call& c) {
       return c.runtime.service<CallableRecords>().appliers[c.as<RecordType>(0)] = c.procedure(1);
     }},
    {"%struct-copy", 2, Primitive::any, copyStruct},
    {"%struct-fits?", 3, 3, fitsPattern},
    {"struct?", 1, 1,
     [](Call& c) {
       return Value::boolean(c[0].is<Record>() && c[0].as<Record>()->type->transparent);
     }},
};

}  // namespace

Form structForm(MacroUse& use) {
  constexpr std::string_view usage = "(struct name (field ...) option ...)";
  const auto parts = elementsOf(use.form, usage, 3);
  const bool hasParent = isIdentifier(parts[2].datum);
  const std::size_t fields = hasParent ? 3 : 2;
  if (parts.size() <= fields) throw malformed(use.form, usage);
  return StructDefinition(use, parts[1])
      .expand(hasParent ? std::optional(parts[2]) : std::nullopt, parts[fields],
              std::span(parts).subspan(fields + 1), {});
}

Form defineStruct(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(define-struct name (field ...) option ...)", 3);
  const auto names =
      parts[1].datum.isPair() ? elementsOf(parts[1], "(name parent)", 2, 2) : std::vector{parts[1]};
  StructDefinition definition(use, names[0]);
  return definition.expand(names.size() == 2 ? std::optional(names[1]) : std::nullopt, parts[2],
                           std::span(parts).subspan(3),
                           {definition.named("make-" + symbolOf(names[0].datum)->text())});
}

Value StructConstructor::apply(Call& call) {
  if (call.size() != parameters.size()) {
    const std::string fields =
        call.runtime.show(call.heap.list(parameters), SIZE_MAX, Style::Write);
    throw Error(ErrorKind::Arity, name->text() + " expects " +
                                      counted(parameters.size(), "argument") +
                                      (parameters.empty() ? "" : " " + fields) +
                                      ", but was given " + std::to_string(call.size()));
  }
  if (recipe.isTrue()) return call.vm.tailCall(car(recipe), {call.heap.list(call.arguments)});
  auto* record = call.heap.makeSequence<Record>(call.arguments);
  record->type = type;
  return record;
}

Primitives structPrimitives() { return primitives; }

}  // namespace consbox::classes
