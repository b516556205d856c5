// A class expression becomes
//
//   (%make-class template superclass (list interface ...)
//                (lambda (class link ...) (%install-methods class initializer method ...))
//                external-name ...)
//
// where the links are the slot indices and inherited methods that only the superclass can settle.
#include <unordered_set>

#include "classes/class_body.hpp"
#include "classes/class_syntax.hpp"
#include "classes/contracts.hpp"
#include "classes/parameters.hpp"
#include "runtime/text/words.hpp"

namespace consbox::classes {
namespace {

Form number(MacroUse& use, std::size_t n) {
  return use.datum(Value::fixnum(static_cast<std::int64_t>(n)));
}

/// The grammar of method procedures.
class MethodShape {
 public:
  explicit MethodShape(MacroUse& use) : use_(use) {}

  enum class Head { Lambda, CaseLambda, Let, LetValues, Other };
  /// Expands `form` until it shows which it is.
  Head reveal(Form& form, Scope* scope) const {
    while (form.datum.isPair() && isIdentifier(car(form.datum))) {
      Expander& expander = use_.expander;
      const Value head = car(form.datum);
      const auto means = [&](std::string_view name) {
        return expander.haveSameMeaning(head, scope, use_.runtime.intern(name), use_.home);
      };
      Binding* binding = expander.resolve(head, scope);
      if (binding != nullptr && binding->type == Binding::Type::Special) {
        const SpecialForm& special = static_cast<Special*>(binding)->form;
        if (special.name == "lambda" || special.expand == expandLambdaForm) return Head::Lambda;
        return hasWord("let let* letrec letrec*", special.name) ? Head::Let : Head::Other;
      }
      if (binding == nullptr || binding->type != Binding::Type::Macro) break;
      if (isNamed(head, "case-lambda") && means("case-lambda")) return Head::CaseLambda;
      if (means("let-values") || means("let*-values") || means("letrec-values"))
        return Head::LetValues;
      form = expander.transform(*static_cast<Macro*>(binding), form, scope, MacroUse::Way::Head);
    }
    return Head::Other;
  }

  /// The parameters of a procedure that fits the grammar, as text; nothing for any other form.
  std::optional<std::string> parameters(Form form) {
    const Expander::Nesting nesting(use_.expander, form);
    for (std::size_t i = names_.size(); i-- > 0;) {
      if (names_[i] == form.datum) return texts_[i];
    }
    const Head head = reveal(form, use_.scope);
    if (head == Head::Other) return std::nullopt;
    const std::vector<Form> parts = splitList(form).items;
    if (head == Head::CaseLambda) {
      std::string text;
      for (std::size_t i = 1; i < parts.size() && parts[i].datum.isPair(); ++i)
        text += (i > 1 ? " | " : "") + spellFormals(use_.runtime, headOf(parts[i]));
      return text;
    }
    if (head == Head::Lambda) return parts.size() > 1 ? spellFormals(use_.runtime, parts[1]) : "";
    if (parts.size() != 3 || isIdentifier(parts[1].datum)) return std::nullopt;
    for (const Form& binding : splitList(parts[1]).items) {
      const auto pair = elementsOf(binding, "(name procedure)", 2, 2);
      const Form name = head == Head::Let ? pair[0] : elementsOf(pair[0], "(name)", 1, 1)[0];
      const auto text = parameters(pair[1]);
      if (!text) return std::nullopt;
      names_.push_back(name.datum);
      texts_.push_back(*text);
    }
    return parameters(parts[2]);
  }

 private:
  MacroUse& use_;
  /// The procedures that the `let` forms so far have named, and their parameters.
  std::vector<Value> names_;
  std::vector<std::string> texts_;
};

class ClassExpansion {
 public:
  ClassExpansion(Expander& expander, const Form& form, Scope* scope)
      : system_(expander.runtime.service<ClassSystem>()),
        outside_(expander, form, scope, system_.library, MacroUse::Way::Head),
        use_(expander, form, Expander::openBlock(scope), system_.library, MacroUse::Way::Head),
        source_(*expander.runtime.heap.make<ClassTemplate>()) {
    source_.name = form.name;
    source_.span = form.span;
    source_.isLibrary = isInLibrary(outside_);
    for (const Scope* each = scope; !each->isTopLevel() && source_.maker == nullptr;
         each = each->parent) {
      if (each->block->written) source_.maker = each->block->label;
    }
    source_.self = temporary("this");
    source_.classVariable = temporary("class");
    source_.initialization = temporary("initialization");
  }

  Node* expand(std::span<const Form> words, const Form& superclass, const Form& interfaces,
               std::span<const Form> clauses) {
    Expander& expander = use_.expander;
    checkSuperclass(superclass, clauses);
    Node* parent = expander.expand(superclass, outside_.scope);
    Node* implemented = expander.expand(listOfValues(outside_, interfaces), outside_.scope);
    const ClassBody body = declare(words, clauses);
    const std::vector<Form> names = externalNames();
    bindMembers(use_, source_);
    return expander.expand(
        use_.list({use_.id("%make-class"), use_.datum(&source_), use_.embed(parent),
                   use_.embed(implemented), use_.embed(expandMembers(body))},
                  names),
        outside_.scope);
  }

  /// Gives (list template name make-members (cons kind external-name) ...). The procedure takes the
  /// class and the links. Its list has each method, and a procedure that initializes each field.
  Form expandAsTrait(std::span<const Form> clauses) {
    const ClassBody body = declare({}, clauses);
    const auto refusal = [](Span span) {
      return Error(ErrorKind::Syntax, "a trait cannot have this clause", span,
                   "It may have public methods and fields, and inherit or inherit-field for what "
                   "it needs.");
    };
    std::vector<Form> names = externalNames();
    std::vector<Form> members(names.size(), use_.datum(Value::boolean(false)));
    // A field's first value does not see the members.
    for (const ClassBody::Action& action : body.actions) {
      if (!action.declaration || source_.declarations[*action.declaration].role != Role::Field)
        throw refusal(action.clause.span);
      const Form step = store(action, action.value.value_or(Form{}), true);
      members[*action.declaration] = use_.embed(use_.expander.expand(
          takingObject(temporary("new object"), Value::null(), {&step, 1}), use_.scope));
    }
    bindMembers(use_, source_);
    for (std::size_t i = 0; i < names.size(); ++i) {
      Declaration& member = source_.declarations[i];
      if (member.isPrivate() || member.role >= Role::Rename || member.origin == Origin::Abstract)
        throw refusal(member.span);
      if (member.isOwnMethod()) members[i] = methodOf(member, body.procedures[i]);
      const char* kind = member.isField() ? (member.isOwnField() ? "field" : "inherit-field")
                                          : (member.isOwnMethod() ? "method" : "inherit");
      names[i] = use_.list({use_.id("cons"), use_.quote(use_.runtime.intern(kind)), names[i]});
    }
    const Form result = use_.list({use_.id("list")}, members);
    return use_.list({use_.id("list"), use_.datum(&source_),
                      use_.quote(source_.name != nullptr ? source_.name : temporary("anonymous")),
                      use_.embed(takingLinks({&result, 1}))},
                     names);
  }

 private:
  Symbol* temporary(std::string_view name) const { return use_.runtime.makeSymbol(name, true); }

  ClassBody declare(std::span<const Form> words, std::span<const Form> clauses) {
    bindClassWords(use_, source_, words);
    ClassBody body = parseClauses(use_, source_, clauses);
    Expander::addParameter(use_.datum(source_.classVariable), use_.scope);
    for (Declaration& declaration : source_.declarations) {
      addVariables(declaration);
      if (declaration.isPrivate() || !(declaration.isOwnField() || declaration.isOwnMethod()))
        continue;
      const ClassTemplate*& declarer = system_.declarers[symbolOf(declaration.external)];
      if (declarer == nullptr || !source_.isLibrary) declarer = &source_;
    }
    return body;
  }

  std::vector<Form> externalNames() {
    std::vector<Form> names;
    for (const Declaration& declaration : source_.declarations) {
      const Form name{declaration.external, declaration.span};
      names.push_back(declaration.isPrivate() ? use_.quote(name.datum)
                                              : externalName(outside_, name));
    }
    return names;
  }

  void checkSuperclass(const Form& superclass, std::span<const Form> clauses) {
    const Value head = superclass.datum.isPair() ? car(superclass.datum) : Value::null();
    if (isIdentifier(head) &&
        (startsClause(use_.expander.resolve(head, outside_.scope)) ||
         outside_.is(head, "super-new") || outside_.is(head, "super-instantiate"))) {
      throw syntaxError(superclass, "a class starts with its superclass",
                        "If it has no other, write (class object% ...).");
    }
    if (isIdentifier(superclass.datum) && !clauses.empty() &&
        outside_.is(clauses[0].datum, "object%")) {
      throw syntaxError(
          superclass, "a class's name does not go inside the class form",
          "Write (define " + symbolOf(superclass.datum)->text() + " (class object% ...)).");
    }
  }

  /// The links are parameters in the order that %make-class gives them.
  void addVariables(Declaration& declaration) {
    const std::string_view name = symbolOf(declaration.internal)->name();
    const auto link = [&] {
      Symbol* variable = temporary(name);
      Expander::addParameter(use_.datum(variable), use_.scope);
      return variable;
    };
    const Role role = declaration.role;
    if (role == Role::Init || role == Role::InitRest || role == Role::PrivateMethod) {
      declaration.variable = use_.runtime.makeSymbol(name, role == Role::PrivateMethod);
      return;
    }
    if (role < Role::Rename) declaration.slotVariable = link();
    if (role == Role::Rename || role == Role::InheritSuper ||
        declaration.origin == Origin::Override)
      declaration.superVariable = link();
    if (declaration.openness == Openness::Augmentable) declaration.innerVariable = link();
  }

  Node* expandMembers(const ClassBody& body) {
    std::vector<Form> forms;
    std::vector<Form> methods;
    for (std::size_t i = 0; i < source_.declarations.size(); ++i) {
      Declaration& declaration = source_.declarations[i];
      if (!declaration.isOwnMethod()) continue;
      methods.push_back(methodOf(declaration, body.procedures[i]));
      if (!declaration.isPrivate()) continue;
      const Form variable = use_.datum(declaration.variable);
      forms.push_back(
          use_.list({use_.id("define"), variable, std::exchange(methods.back(), variable)}));
    }
    forms.push_back(use_.list(
        {use_.id("%install-methods"), use_.datum(source_.classVariable), initializerOf(body)},
        methods));
    return takingLinks(forms);
  }

  Node* takingLinks(std::span<const Form> forms) {
    auto* node = makeNode<LambdaNode>(use_.datum({}));
    node->block = use_.scope->block;
    node->body = use_.expander.expandBody(use_.datum({}), forms, use_.scope);
    return node;
  }

  /// A procedure that is not the user's own, and that takes the object first.
  Form takingObject(Value name, Value formals, std::span<const Form> body) {
    const Form traits = use_.list(
        {use_.datum(name), use_.datum(Value::boolean(false)), use_.datum(system_.takesObject)});
    return use_.list(
        {use_.id("%lambda"), traits, use_.datum(use_.runtime.heap.cons(source_.self, formals))},
        body);
  }

  Form methodOf(Declaration& declaration, std::optional<Form> procedure) {
    Symbol* name = symbolOf(declaration.internal);
    const Form arguments = use_.id("arguments");
    if (!procedure) {
      const Form refusal = use_.list({use_.id("%refuse-abstract"), use_.quote(name)});
      return takingObject(name, arguments.datum, {&refusal, 1});
    }
    MethodShape shape(use_);
    const bool isLambda = shape.reveal(*procedure, use_.scope) == MethodShape::Head::Lambda;
    const auto parameters = shape.parameters(*procedure);
    if (!parameters) {
      throw syntaxError(
          *procedure, "the method " + name->text() + " must be defined as a lambda",
          "Write (" + name->text() + " parameter ...) and a body, or make it a field.");
    }
    declaration.parameters = *parameters;
    if (isLambda) {
      const Form method[] = {use_.id("%method-lambda"), use_.datum(name), use_.datum(source_.self)};
      return makeList(use_.runtime.heap, *procedure, method, cdr(procedure->datum));
    }
    // The other shapes only make procedures, so evaluating one at each call cannot be observed.
    const Form named = use_.list({use_.id("%expression"), *procedure, use_.datum(name)});
    const Form call = use_.list({use_.id("%apply"), named, arguments});
    return takingObject(name, arguments.datum, {&call, 1});
  }

  Form initializerOf(const ClassBody& body) {
    std::vector<Form> forms;
    // MzScheme binds the supplied arguments before any clause runs.
    for (const ClassBody::Action& action : body.actions) {
      if (system_.isRacket() || !isSupplied(action)) continue;
      forms.push_back(store(action, suppliedOr(action, use_.datum(system_.undefined)), true));
    }
    for (const ClassBody::Action& action : body.actions) {
      if (!action.declaration) {
        forms.push_back(use_.list({use_.id("%expression"), action.clause}));
      } else if (!isSupplied(action)) {
        forms.push_back(store(action, action.value.value_or(Form{}), true));
      } else if (system_.isRacket()) {
        forms.push_back(store(action, suppliedOr(action, action.value.value_or(Form{})), true));
      } else if (action.value) {
        forms.push_back(use_.list(
            {use_.id("unless"), ask("%supplied?", action), store(action, *action.value, false)}));
      }
    }
    forms.push_back(use_.list({use_.id("%end-initializer"), use_.datum(source_.initialization)}));
    const std::string label = "new " + (source_.name != nullptr ? source_.name->text() : "object");
    return takingObject(temporary(label), use_.runtime.heap.list({source_.initialization}), forms);
  }

  bool isSupplied(const ClassBody::Action& action) const {
    return action.declaration && source_.declarations[*action.declaration].role <= Role::InitRest;
  }

  Form ask(std::string_view question, const ClassBody::Action& action) {
    return use_.list({use_.id(question), use_.datum(source_.initialization),
                      number(use_, action.declaration.value_or(0))});
  }

  Form suppliedOr(const ClassBody::Action& action, const Form& fallback) {
    if (!action.value) return ask("%supplied", action);
    return use_.list(
        {use_.id("if"), ask("%supplied?", action), ask("%supplied", action), fallback});
  }

  Form store(const ClassBody::Action& action, const Form& value, bool defines) {
    const Declaration& declaration = source_.declarations[action.declaration.value_or(0)];
    if (declaration.variable != nullptr) {
      const Form parts[] = {use_.id(defines ? "define" : "set!"), use_.datum(declaration.variable),
                            value};
      return makeList(use_.runtime.heap, action.clause, parts);
    }
    Symbol* name = symbolOf(declaration.internal);
    return storeField(use_, Store::Initialize, action.clause, use_.datum(source_.self),
                      use_.datum(declaration.slotVariable), name,
                      use_.list({use_.id("%expression"), value, use_.datum(name)}));
  }

  ClassSystem& system_;
  MacroUse outside_;
  MacroUse use_;
  ClassTemplate& source_;
};

Node* expandClass(Expander& expander, const Form& form, Scope* scope) {
  const auto parts = elementsOf(form, "(class superclass clause ...)", 2);
  return ClassExpansion(expander, form, scope)
      .expand({}, parts[1], form.with(Value::null()), std::span(parts).subspan(2));
}

Node* expandClassStar(Expander& expander, const Form& form, Scope* scope) {
  const auto parts = elementsOf(form, "(class* superclass (interface ...) clause ...)", 3);
  return ClassExpansion(expander, form, scope)
      .expand({}, parts[1], parts[2], std::span(parts).subspan(3));
}

Node* expandClassWithNames(Expander& expander, const Form& form, Scope* scope) {
  const auto parts =
      elementsOf(form, "(class*/names (this ...) superclass (interface ...) clause ...)", 4);
  const auto words = elementsOf(parts[1], "(this super-instantiate super-make-object)", 1, 3);
  return ClassExpansion(expander, form, scope)
      .expand(words, parts[2], parts[3], std::span(parts).subspan(4));
}

/// (%method-lambda name receiver formals body ...)
Node* expandMethod(Expander& expander, const Form& form, Scope* scope) {
  const auto parts = elementsOf(form, "(lambda (parameter ...) body ...)", 4);
  Form origin = form;
  origin.name = parts[1].datum.as<Symbol>();
  return expandProcedure(expander, origin, parts[3], std::span(parts).subspan(4), scope,
                         parts[2].datum.as<Symbol>());
}

/// (%expression form [name]): the form as an expression, as if that variable held it.
Node* expandExpression(Expander& expander, const Form& form, Scope* scope) {
  auto parts = splitList(form).items;
  if (parts.size() > 2) parts[1].name = parts[2].datum.as<Symbol>();
  return expander.expand(parts[1], scope);
}

Form interface(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(interface (superinterface ...) method ...)", 2);
  std::vector<Form> names;
  std::vector<Form> contracts;
  std::unordered_set<const Object*> seen;
  for (Form name : std::span(parts).subspan(2)) {
    const bool hasContract = name.datum.isPair() && use.runtime.service<ClassSystem>().isRacket();
    if (hasContract) {
      const auto pair = elementsOf(name, "a method's name, or [name contract]", 2, 2);
      name = pair[0];
      ContractUse checks(use.expander, pair[1], use.scope);
      contracts.push_back(
          use.list({use.id("list"), externalName(use, name), checks.contract(pair[1]),
                    checks.blame("interface", name, {})}));
    }
    names.push_back(externalName(use, name));
    if (hasContract) names.back() = use.list({use.id("list"), names.back()});
    if (!seen.insert(symbolOf(name.datum)).second)
      throw syntaxError(name, symbolOf(name.datum)->text() + " is listed twice in this interface");
  }
  const Value name = use.form.name != nullptr ? use.form.name : Value::boolean(false);
  if (!contracts.empty()) {
    ContractUse checks(use.expander, use.form, use.scope);
    names.push_back(checks.quietly(use.list({checks.id("%interface-guarder")}, contracts)));
  }
  return use.list({use.id("%make-interface"), use.quote(name), listOfValues(use, parts[1])}, names);
}

Form mixin(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(mixin (interface ...) (interface ...) clause ...)", 3);
  const Form needed = use.id("needed");
  const Form superclass = use.datum(use.runtime.makeSymbol("superclass", false));
  std::vector<Form> bindings = {
      use.list({needed, use.list({use.id("%interfaces"), listOfValues(use, parts[1])})})};
  std::vector<Form> provided;
  for (const Form& each : elementsOf(parts[2], "(interface ...)")) {
    provided.push_back(use.datum(use.runtime.makeSymbol("interface", true)));
    bindings.push_back(use.list({provided.back(), each}));
  }
  const Form result =
      use.list({use.id("class*"), use.list({use.id("%fit-for-mixin"), superclass, needed}),
                use.list(provided)},
               std::span(parts).subspan(3));
  const Form traits =
      use.list({use.datum(use.form.name != nullptr ? use.form.name : use.runtime.intern("mixin")),
                use.datum(Value::boolean(use.form.written)), use.datum(Value::boolean(false))});
  return use.list({use.id("let"), use.list(bindings),
                   use.list({use.id("%lambda"), traits, use.list({superclass}), result})});
}

constexpr SpecialForm sharedForms[] = {
    {"class", expandClass},
    {"class*", expandClassStar},
    {"%method-lambda", expandMethod},
    {"%procedure", expandLambdaForm},
    {"%expression", expandExpression},
};
constexpr SpecialForm mzschemeForms[] = {{"class*/names", expandClassWithNames}};
constexpr NativeMacro sharedMacros[] = {{"interface", interface}};
constexpr NativeMacro racketMacros[] = {{"mixin", mixin}};

}  // namespace

Form expandTrait(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(trait clause ...)");
  ClassExpansion expansion(use.expander, use.form, use.scope);
  return use.list({use.id("%trait-of"), expansion.expandAsTrait(std::span(parts).subspan(1))});
}

void addClassForms(LibraryBuilder& builder, Dialect dialect) {
  builder.add(sharedForms).add(sharedMacros).add(clauseKeywords(dialect));
  if (dialect == Dialect::Racket) {
    builder.add(racketMacros);
  } else {
    builder.add(mzschemeForms);
  }
}

}  // namespace consbox::classes
