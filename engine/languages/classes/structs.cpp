#include "languages/classes/structs.hpp"

#include <algorithm>

#include "languages/classes/object_system.hpp"
#include "languages/classes/parameters.hpp"

namespace consbox::classes {
namespace {

Error unsupportedOption(const Form& option, Value operand = Value::null()) {
  if (!option.datum.is<Keyword>())
    return syntaxError(option, "a structure's option, such as #:transparent, must go here");
  return {ErrorKind::Unsupported,
          "Consbox does not have the structure option " + option.datum.as<Keyword>()->spelling() +
              (isIdentifier(operand) ? " " + symbolOf(operand)->text() : ""),
          option.span, "It has #:transparent, #:mutable and #:methods gen:custom-write."};
}

class StructDefinition {
 public:
  StructDefinition(MacroUse& use, const Form& name) : use_(use), name_(name) {
    if (!isIdentifier(name.datum)) throw syntaxError(name, "a structure's name must be a symbol");
  }

  /// `makers` are further names for the constructor.
  Form expand(std::optional<Form> parent, const Form& fields, std::span<const Form> options,
              std::vector<Form> makers) {
    const std::string name = symbolOf(name_.datum)->text();
    parseOptions(options, makers);
    const Form type = use_.id("type");
    makers.insert(makers.begin(), name_);
    for (const Form& maker : makers) define(maker, "%struct-constructor", {type});
    define(named(name + "?"), "%record-predicate", {type});
    std::vector<Value> fieldNames;
    for (const Form& field : elementsOf(fields, "(field ...), in parentheses")) {
      const auto parts =
          field.datum.isPair() ? elementsOf(field, "[field #:mutable]") : std::vector{field};
      if (!isIdentifier(parts[0].datum))
        throw syntaxError(field, "a field's name must be a symbol");
      if (parts.size() > 1 && !isKeywordNamed(parts[1].datum, "mutable"))
        throw unsupportedOption(parts[1]);
      const Symbol* own = symbolOf(parts[0].datum);
      if (std::find(fieldNames.begin(), fieldNames.end(), Value(own)) != fieldNames.end())
        throw syntaxError(field, "the field " + own->text() + " is listed twice");
      const Form slot = use_.list({use_.id("%struct-slot"), type, use_.quote(own)});
      const std::string accessor = name + "-" + own->text();
      define(named(accessor), "%record-accessor", {type, slot});
      if (mutable_ || parts.size() > 1)
        define(named("set-" + accessor + "!"), "%record-modifier", {type, slot});
      fieldNames.emplace_back(own);
    }
    if (printer_) {
      definitions_.push_back(use_.list({use_.id("define"), use_.id("printed"),
                                        use_.list({use_.id("%printed-by"), type, *printer_})}));
    }
    noteNames();
    const Form none = use_.datum(Value::boolean(false));
    const Form made = use_.list({use_.id("%make-record-type"), use_.quote(name_.datum),
                                 use_.quote(use_.runtime.heap.list(fieldNames)),
                                 parent ? use_.list({use_.id("%struct-type"), *parent}) : none,
                                 use_.datum(Value::boolean(transparent_))});
    return use_.list({use_.id("begin"), use_.list({use_.id("define"), type, made})}, definitions_);
  }

  Form named(const std::string& name) const { return name_.with(use_.runtime.intern(name)); }

 private:
  void parseOptions(std::span<const Form> options, std::vector<Form>& makers) {
    for (std::size_t i = 0; i < options.size(); ++i) {
      const auto is = [&](std::string_view name) { return isKeywordNamed(options[i].datum, name); };
      const bool hasValue = i + 1 < options.size();
      if (is("transparent")) {
        transparent_ = true;
      } else if (is("mutable")) {
        mutable_ = true;
      } else if (is("inspector") && hasValue) {
        transparent_ = !options[++i].datum.isTrue();
      } else if ((is("constructor-name") || is("extra-constructor-name")) && hasValue) {
        makers = {options[++i]};
      } else if (is("property") && i + 2 < options.size() &&
                 isNamed(options[i + 1].datum, "prop:custom-write")) {
        printer_ = options[i += 2];
      } else if (is("methods") && i + 2 < options.size() &&
                 isNamed(options[i + 1].datum, "gen:custom-write")) {
        auto body = elementsOf(options[i += 2], "[(define (write-proc value port mode) ...)]");
        body.push_back(options[i].with(use_.runtime.intern("write-proc")));
        printer_ = use_.list({use_.id("let"), use_.list({})}, body);
      } else {
        throw unsupportedOption(options[i], options[hasValue ? i + 1 : i].datum);
      }
    }
  }

  void define(const Form& name, std::string_view maker, const std::vector<Form>& operands) {
    if (!isIdentifier(name.datum)) throw syntaxError(name, "a constructor's name must be a symbol");
    names_.push_back(name.datum);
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
  bool transparent_ = false;
  /// In MzScheme every field can be set.
  bool mutable_ = !use_.runtime.service<ClassSystem>().isRacket();
  std::optional<Form> printer_;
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

/// (%struct-copy constructor original field value ...)
Value copyStruct(Call& call) {
  RecordType* type = typeAt(call, 0);
  if (!isInstance(call[1], type)) call.wrongType(1, "a " + type->name->text());
  auto* copy =
      call.heap.makeSequence<Record>(call[1].as<Record>()->items().first(type->fields.size()));
  copy->type = type;
  for (std::size_t i = 2; i + 1 < call.size(); i += 2)
    copy->items()[slotOf(call, *type, call.as<Symbol>(i))] = call[i + 1];
  return copy;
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
    {"%struct-constructor", 2, 2,
     [](Call& c) -> Value {
       return c.heap.make<StructConstructor>(c.as<Symbol>(0), c.as<RecordType>(1));
     }},
    {"%struct-type", 1, 1, [](Call& c) -> Value { return typeAt(c, 0); }},
    {"%struct-slot", 2, 2,
     [](Call& c) {
       return Value::fixnum(
           static_cast<std::int64_t>(slotOf(c, *c.as<RecordType>(0), c.as<Symbol>(1))));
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
  if (call.size() != type->fields.size()) {
    std::string fields;
    for (const Symbol* field : type->fields)
      fields += (fields.empty() ? " (" : " ") + field->text();
    throw Error(ErrorKind::Arity,
                name->text() + " expects " + counted(type->fields.size(), "argument") + fields +
                    (fields.empty() ? "" : ")") + ", but was given " + std::to_string(call.size()));
  }
  auto* record = call.heap.makeSequence<Record>(call.arguments);
  record->type = type;
  return record;
}

Primitives structPrimitives() { return primitives; }

}  // namespace consbox::classes
