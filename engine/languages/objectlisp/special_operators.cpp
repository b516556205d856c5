#include "languages/objectlisp/binder.hpp"

namespace consbox::objectlisp {
namespace {

constexpr std::size_t many = SIZE_MAX - 1;

Symbol* operatorOf(const Form& form) { return car(form.datum).as<Symbol>(); }

/// Runs `translate` with free names looked up in objects first, or not.
template <class Translate>
Node* seeingObjects(Translator& to, bool sees, Translate translate) {
  const bool outer = std::exchange(to.seesObjects, sees);
  Node* node = translate();
  to.seesObjects = outer;
  return node;
}

/// A clause that gives the value of its test.
ConditionalNode::Clause givingTest(Translator& to, const Form& test, Use use) {
  if (use == Use::Test || use == Use::Effect) return {to.translate(test, Use::Test), nullptr};
  return {holding(to.runtime, to.translate(test, Use::One),
                  [&to](Variable* value) {
                    return choose(to.call("null?", {reference(value)}), to.constant(nil, Use::Test),
                                  reference(value));
                  }),
          nullptr};
}

Node* translateIf(Translator& to, const Form& /*form*/, Forms operands, Use use) {
  Node* test = to.translate(operands[0], Use::Test);
  Node* consequent = to.translate(operands[1], use);
  return choose(test, consequent, to.sequence(operands.subspan(2), use));
}

Node* translateCond(Translator& to, const Form& /*form*/, Forms operands, Use use) {
  auto* node = makeNode<ConditionalNode>({});
  for (const Form& clause : operands) {
    const std::vector<Form> parts = elementsOf(clause, "(test form ...)", 1);
    if (parts.size() == 1) {
      node->clauses.push_back(givingTest(to, parts[0], use));
    } else {
      Node* test = to.translate(parts[0], Use::Test);
      node->clauses.push_back({test, to.sequence(Forms(parts).subspan(1), use)});
    }
  }
  node->otherwise = to.constant(nil, use);
  return node;
}

Node* translateAnd(Translator& to, const Form& /*form*/, Forms operands, Use use) {
  if (operands.size() < 2) return operands.empty() ? to.constant(t) : to.sequence(operands, use);
  auto* tests = makeNode<AllNode>({});
  for (const Form& operand : operands.first(operands.size() - 1))
    tests->operands.push_back(to.translate(operand, Use::Test));
  Node* last = to.translate(operands.back(), use);
  return choose(tests, last, to.constant(nil, use));
}

Node* translateOr(Translator& to, const Form& /*form*/, Forms operands, Use use) {
  if (operands.empty()) return to.constant(nil, use);
  auto* node = makeNode<ConditionalNode>({});
  for (const Form& operand : operands.first(operands.size() - 1))
    node->clauses.push_back(givingTest(to, operand, use));
  node->otherwise = to.translate(operands.back(), use);
  return node;
}

Node* translateWhile(Translator& to, const Form& /*form*/, Forms operands, Use use) {
  auto* loop = makeNode<NamedLetNode>({});
  loop->self = addVariable(to.runtime, gcNew<Block>(), nullptr, true);
  loop->procedure = makeNode<LambdaNode>({});
  loop->procedure->block = gcNew<Block>();
  Node* test = to.translate(operands[0], Use::Test);
  Node* body = to.sequence(operands.subspan(1), Use::Effect);
  loop->procedure->body =
      choose(test, inOrder({body, makeCall({}, reference(loop->self), {})}), to.constant(nil));
  return inOrder({loop, to.constant(nil, use)});
}

Node* translateSetq(Translator& to, const Form& form, Forms operands, Use use) {
  if (operands.size() % 2 != 0) throw malformed(form, "(setq variable value ...)");
  if (operands.empty()) return to.constant(nil, use);
  std::vector<Node*> steps;
  for (std::size_t i = 0; i < operands.size(); i += 2) {
    if (operands[i].datum.isPair() && !isNamed(car(operands[i].datum), "QUOTE")) {
      throw syntaxError(operands[i], "SETQ sets only variables",
                        "To change a place such as this one, use setf.");
    }
    steps.push_back(to.assign(form, operands[i], operands[i + 1],
                              i + 2 == operands.size() ? use : Use::Effect));
  }
  return makeSequence({}, steps);
}

/// Each binding of a `let` as its variable and any value.
std::vector<std::vector<Form>> bindingsOf(const Form& list) {
  std::vector<std::vector<Form>> bindings;
  for (const Form& binding : elementsOf(list, "((variable value) ...)")) {
    if (!binding.datum.isPair() && !isSymbol(binding.datum)) {
      throw syntaxError(binding, "each binding needs parentheses of its own",
                        "Write ((variable value) ...).");
    }
    bindings.push_back(binding.datum.isPair() ? elementsOf(binding, "(variable value)", 1, 2)
                                              : std::vector{binding});
  }
  return bindings;
}

Node* translateLet(Translator& to, const Form& form, Forms operands, Use use) {
  const auto bindings = bindingsOf(operands[0]);
  std::vector<Node*> values;
  values.reserve(bindings.size());
  for (const Forms binding : bindings) values.push_back(to.sequence(binding.subspan(1), Use::One));
  Binder binder(to, operatorOf(form), operands.subspan(1));
  for (const Forms binding : bindings) binder.addParameter(binding[0]);
  return binder.finishLet(form, values, use);
}

Node* translateLetStar(Translator& to, const Form& form, Forms operands, Use use) {
  Binder binder(to, operatorOf(form), operands.subspan(1));
  for (const Forms binding : bindingsOf(operands[0]))
    binder.define(binding[0], to.sequence(binding.subspan(1), Use::One), binding[0]);
  return binder.finishLet(form, {}, use);
}

Node* translateDestructuring(Translator& to, const Form& form, Forms operands, Use use) {
  Node* list = to.translate(operands[1], Use::One);
  Binder binder(to, operatorOf(form), operands.subspan(2));
  binder.destructure(operands[0], list, operatorOf(form));
  return binder.finishLet(form, {}, use);
}

/// `parts` are the lambda list and the body. It is the user's own even if a macro made it.
Node* namedFunction(Translator& to, const Form& form, const Name& name, Forms parts) {
  return Binder(to, name.symbol, parts.subspan(1))
      .finishFunction({form.datum, form.span, true}, parts[0], &name);
}

Node* translateLambda(Translator& to, const Form& form, Forms operands, Use use) {
  return to.single(
      Binder(to, nullptr, operands.subspan(1)).finishFunction(form, operands[0], nullptr), use);
}

template <bool recursive>
Node* translateLocalFunctions(Translator& to, const Form& form, Forms operands, Use use) {
  constexpr std::string_view usage = "(name (parameter ...) form ...)";
  const std::vector<Form> definitions =
      elementsOf(operands[0], "((name (parameter ...) form ...) ...)");
  const auto translateAll = [&] {
    std::vector<Node*> functions;
    for (const Form& definition : definitions) {
      const std::vector<Form> parts = elementsOf(definition, usage, 2);
      functions.push_back(namedFunction(to, definition, to.nameAt(parts[0], "a function"),
                                        Forms(parts).subspan(1)));
    }
    return functions;
  };
  std::vector<Node*> functions = recursive ? std::vector<Node*>() : translateAll();
  Binder binder(to, operatorOf(form), operands.subspan(1));
  std::vector<Variable*> variables;
  variables.reserve(definitions.size());
  for (const Form& definition : definitions)
    variables.push_back(binder.addFunction(elementsOf(definition, usage, 2)[0], !recursive));
  if (!recursive) return binder.finishLet(form, functions, use);
  functions = translateAll();
  for (std::size_t i = 0; i < functions.size(); ++i) binder.fill(variables[i], functions[i]);
  return binder.finishLet(form, {}, use);
}

Node* translateReturnFrom(Translator& to, const Form& form, Forms operands, Use /*use*/) {
  const Name& name = to.nameAt(operands[0], "a block");
  const Lexical* found = to.find(Lexical::Space::Block, name);
  if (found == nullptr) {
    throw syntaxError(
        form, "there is no block called " + name.text() + " around this",
        operands[0].datum == nil
            ? "return leaves a loop. To leave a function, use (return-from name value)."
            : "");
  }
  const Lexical block = *found;
  return to.call("%return-from",
                 {reference(block.variable), to.constant(operands[0].datum),
                  to.sequence(operands.subspan(1), block.use)},
                 form.with({}));
}

/// The name that a global definition is of.
Name& definedName(Translator& to, const Form& form) {
  Name& name = to.nameAt(form, "a function");
  if (name.specialOperator != nullptr || name.provided == prefix::macro || name.constant) {
    throw syntaxError(form, name.text() + " is part of the language, so it cannot be redefined",
                      "Choose another name.");
  }
  return name;
}

Node* defineGlobally(Translator& to, const Form& form, Name& name, Node* function) {
  return holding(to.runtime, function, [&](Variable* held) {
    return inOrder({to.call("%set-global-function", {to.constant(&name), reference(held)}),
                    to.announce(form, name.text(), held, true)});
  });
}

Node* translateDefun(Translator& to, const Form& form, Forms operands, Use use) {
  if (operands[0].datum.isPair() && !isNamed(car(operands[0].datum), "QUOTE")) {
    throw syntaxError(operands[0], "the name of a function must be a symbol",
                      "Write (defun name (parameter ...) form ...). To give an object a function, "
                      "use defobfun.");
  }
  Name& name = definedName(to, operands[0]);
  name.redefined = true;
  Node* function =
      seeingObjects(to, false, [&] { return namedFunction(to, form, name, operands.subspan(1)); });
  return inOrder({defineGlobally(to, form, name, function), to.constant(name.symbol, use)});
}

Node* translateDefmacro(Translator& to, const Form& form, Forms operands, Use use) {
  Name& name = definedName(to, operands[0]);
  Node* function = seeingObjects(to, false, [&] {
    return Binder(to, name.symbol, operands.subspan(2)).finishMacro(form, operands[1], name);
  });
  return to.single(to.call("%set-macro", {to.constant(&name), function}, form), use);
}

/// A function in which `shadowed-NAME` is what follows `owner`'s binding of NAME.
Node* objectFunction(Translator& to, const Form& form, Name& name, Variable* owner, Forms parts) {
  auto* entry = makeNode<LetNode>({});
  entry->block = gcNew<Block>();
  Variable* shadowed = addVariable(to.runtime, entry->block, nullptr, true);
  to.lexicals.push_back({Lexical::Space::Function, &to.world.name("SHADOWED-" + name.text()),
                         shadowed, Use::All, true});
  Node* function = seeingObjects(to, true, [&] { return namedFunction(to, form, name, parts); });
  to.lexicals.pop_back();
  if (shadowed->references > 0) {
    entry->values.push_back(to.call("%shadowed", {to.constant(&name), reference(owner)}));
    entry->body = std::exchange(function->as<LambdaNode>().body, entry);
  }
  return function;
}

Node* translateDefobfun(Translator& to, const Form& form, Forms operands, Use use) {
  const bool isGlobal = !operands[0].datum.isPair();
  const std::vector<Form> header =
      isGlobal ? std::vector{operands[0]} : elementsOf(operands[0], "(function-name object)", 2, 2);
  Name& name = isGlobal ? definedName(to, header[0]) : to.nameAt(header[0], "a function");
  if (isGlobal) name.redefined = true;
  Node* owner = to.sequence(Forms(header).subspan(1), Use::One);
  return holding(to.runtime, owner, [&](Variable* object) {
    Node* function = objectFunction(to, form, name, object, operands.subspan(1));
    if (isGlobal) return inOrder({defineGlobally(to, form, name, function), to.constant(nil, use)});
    return holding(to.runtime, function, [&](Variable* held) {
      const std::string title = to.runtime.show(header[1].datum) + "'s " + name.text();
      return inOrder({to.call("%DEFOBFUN", {reference(object), to.constant(&name), reference(held)},
                              form.with({})),
                      to.announce(form, title, held, true), to.constant(nil, use)});
    });
  });
}

Node* translateObl(Translator& to, const Form& /*form*/, Forms operands, Use use) {
  return seeingObjects(to, true, [&] { return to.sequence(operands, use); });
}

Node* translateAsk(Translator& to, const Form& form, Forms operands, Use use) {
  Node* enter = to.call("%ask", {to.translate(operands[0], Use::One)}, operands[0].with({}));
  return inOrder({enter, to.thenUnbind(translateObl(to, form, operands.subspan(1), use), 1)});
}

constexpr SpecialOperator operators[] = {
    {"QUOTE", "(quote datum)", 1, 1,
     [](Translator& to, const Form& /*form*/, Forms operands, Use use) {
       return to.constant(operands[0].datum, use);
     }},
    {"FUNCTION", "(function name)", 1, 1,
     [](Translator& to, const Form& /*form*/, Forms operands, Use use) {
       return to.single(to.function(operands[0]), use);
     }},
    {"PROGN", "(progn form ...)", 0, many,
     [](Translator& to, const Form& /*form*/, Forms operands, Use use) {
       return to.sequence(operands, use);
     }},
    {"BLOCK", "(block name form ...)", 1, many,
     [](Translator& to, const Form& /*form*/, Forms operands, Use use) {
       return to.block(to.nameAt(operands[0], "a block"), operands.subspan(1), use);
     }},
    {"MULTIPLE-VALUE-LIST", "(multiple-value-list form)", 1, 1,
     [](Translator& to, const Form& /*form*/, Forms operands, Use use) {
       return to.single(to.call("%values->list", {to.translate(operands[0], Use::All)}), use);
     }},
    {"DECLARE", "(declare declaration ...)", 0, many,
     [](Translator& /*to*/, const Form& form, Forms /*operands*/, Use /*use*/) -> Node* {
       throw syntaxError(form, "a declaration must come at the start of a body");
     }},
    {"IF", "(if test then [else])", 2, 3, translateIf},
    {"COND", "(cond (test form ...) ...)", 0, many, translateCond},
    {"AND", "(and form ...)", 0, many, translateAnd},
    {"OR", "(or form ...)", 0, many, translateOr},
    {"SETQ", "(setq variable value ...)", 0, many, translateSetq},
    {"LET", "(let ((variable value) ...) form ...)", 1, many, translateLet},
    {"LET*", "(let* ((variable value) ...) form ...)", 1, many, translateLetStar},
    {"DESTRUCTURING-BIND", "(destructuring-bind pattern list form ...)", 2, many,
     translateDestructuring},
    {"LAMBDA", "(lambda (parameter ...) form ...)", 1, many, translateLambda},
    {"FLET", "(flet ((name (parameter ...) form ...) ...) form ...)", 1, many,
     translateLocalFunctions<false>},
    {"LABELS", "(labels ((name (parameter ...) form ...) ...) form ...)", 1, many,
     translateLocalFunctions<true>},
    {"RETURN-FROM", "(return-from name [value])", 1, 2, translateReturnFrom},
    {"DEFUN", "(defun name (parameter ...) form ...)", 2, many, translateDefun},
    {"DEFMACRO", "(defmacro name (parameter ...) form ...)", 2, many, translateDefmacro},
    {"DEFOBFUN", "(defobfun (name object) (parameter ...) form ...)", 2, many, translateDefobfun},
    {"OBL", "(obl form ...)", 0, many, translateObl},
    {"ASK", "(ask object form ...)", 1, many, translateAsk},
    // For the library's macros. Their names are in lower case, so they are not a program's.
    {"define-global", "(define-global name value)", 2, 2,
     [](Translator& to, const Form& form, Forms operands, Use use) {
       Name& name = to.nameAt(operands[0], "a variable");
       return to.assignFree(form, name, to.translate(operands[1], Use::One), Reach::Definition,
                            use);
     }},
    // A `let` of a loop's variables, which is a step.
    {"bind", "(bind ((variable value) ...) form ...)", 1, many,
     [](Translator& to, const Form& form, Forms operands, Use use) {
       const Value let = to.runtime.heap.cons(to.runtime.intern("LET"), cdr(form.datum));
       return translateLet(to, {let, form.span, true}, operands, use);
     }},
    {"while", "(while test form ...)", 1, many, translateWhile},
};

}  // namespace

void addSpecialOperators(World& world) {
  for (const SpecialOperator& special : operators)
    world.name(special.name).specialOperator = &special;
}

std::vector<std::string> specialOperatorNames() {
  std::vector<std::string> names;
  for (const SpecialOperator& special : operators) {
    if (special.name[0] <= 'Z') names.emplace_back(special.name);
  }
  return names;
}

}  // namespace consbox::objectlisp
