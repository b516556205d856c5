// Variables, calls and macros.
#include "languages/objectlisp/translator.hpp"

#include "languages/objectlisp/advice.hpp"
#include "vm/evaluator.hpp"

namespace consbox::objectlisp {
namespace {

constexpr std::size_t mostForms = 1'000'000;

/// The standard functions that may give other than one value.
constexpr std::string_view givingMultipleValues =
    " VALUES APPLY EVAL FLOOR CEILING ROUND TRUNCATE GETHASH MACROEXPAND MACROEXPAND-1 READ-LINE"
    " READ-FROM-STRING PARSE-INTEGER ";
/// Those whose first argument may be `'shadowed-f`.
constexpr std::string_view takingFunctionFirst = " FUNCALL APPLY MAPCAR MAPC MAPCAN ";

/// A macro's assignments are steps like the user's own.
Form asStep(const Form& form) { return {form.datum, form.span, true}; }

Node* assignCell(const Form& place, Cell* cell, Variable* value, bool defines) {
  auto* node = makeNode<AssignNode>(place);
  node->cell = cell;
  node->value = reference(value);
  node->defines = defines;
  return node;
}

}  // namespace

void placeResults(Node* node, Span span) {
  if (node->span && node->type != Node::Type::Let) return;
  node->span = node->span.orElse(span);
  if (const auto* sequence = node->to<SequenceNode>()) placeResults(sequence->steps.back(), span);
  if (const auto* let = node->to<LetNode>()) placeResults(let->body, span);
  if (const auto* conditional = node->to<ConditionalNode>()) {
    for (const auto& clause : conditional->clauses)
      placeResults(clause.body != nullptr ? clause.body : clause.test, span);
    placeResults(conditional->otherwise, span);
  }
}

Node* reference(Variable* variable) { return makeReference({}, variable); }

Node* global(Cell* cell, const Form& place) {
  auto* node = makeNode<GlobalNode>(place);
  node->cell = cell;
  return node;
}

Node* choose(Node* test, Node* consequent, Node* alternative) {
  auto* node = makeNode<ConditionalNode>({});
  node->clauses.push_back({test, consequent});
  node->otherwise = alternative;
  return node;
}

Node* inOrder(std::initializer_list<Node*> steps) {
  return makeSequence({}, {steps.begin(), steps.size()});
}

Variable* addVariable(Runtime& runtime, Block* block, Symbol* name, bool isParameter) {
  auto* variable = gcNew<Variable>();
  variable->name = name != nullptr ? name : runtime.intern("temporary");
  variable->hidden = name == nullptr || name->temporary;
  variable->block = block;
  variable->index = static_cast<int>(block->variables.size());
  block->variables.push_back(variable);
  if (isParameter) ++block->parameters;
  return variable;
}

Closure* compileTopLevel(World& world, const Form& original) {
  auto& evaluator = world.runtime.service<Evaluator>();
  const Expander::Nesting nesting(evaluator.expander, original);
  Translator translator(world);
  Form form = original;
  for (std::size_t depth = 1; const auto expansion = translator.expandOnce(form); ++depth) {
    const Expander::Nesting bound(evaluator.expander, original, depth);
    form = *expansion;
  }
  Node* node = nullptr;
  if (form.datum.isPair() && isNamed(car(form.datum), "PROGN")) {
    // Each of its forms must have run before the next is translated, as it may define a macro.
    elementsOf(form, "(progn form ...)");
    node = translator.call("%eval-each", {translator.constant(cdr(form.datum))}, form.with({}));
  } else {
    node = translator.translate(form, Use::All);
  }
  return evaluator.compile(*node, evaluator.program);
}

Translator::Translator(World& world)
    : world(world), runtime(world.runtime), expander(runtime.service<Evaluator>().expander) {}

Node* Translator::constant(Value value, Use use) {
  return makeConstant({}, use == Use::Test ? Value::boolean(value != nil) : value);
}

Node* Translator::call(std::string_view procedure, std::initializer_list<Node*> arguments,
                       const Form& place) {
  return makeCall(place, global(world.libraryCell(procedure)),
                  {arguments.begin(), arguments.size()});
}

Node* Translator::single(Node* node, Use use) {
  if (use != Use::Test) return node;
  return choose(call("null?", {node}), constant(nil, use), constant(t));
}

Node* Translator::multiple(Node* node, Use use) {
  return use == Use::Effect || use == Use::All ? node : single(call("%first-value", {node}), use);
}

Node* Translator::thenUnbind(Node* body, int count) {
  if (count == 0) return body;
  return holding(runtime, body, [&](Variable* result) {
    return inOrder({call("%unbind", {constant(Value::fixnum(count))}), reference(result)});
  });
}

Node* Translator::announce(const Form& origin, const std::string& name, Variable* value,
                           bool defines) {
  if (runtime.tracing == Tracing::Off) return constant(nil);
  // Where the value went is known only as the program runs, so a cell of that name stands in.
  auto* standIn = gcNew<Cell>();
  standIn->name = runtime.intern(name);
  standIn->value = nil;
  return assignCell(asStep(origin), standIn, value, defines);
}

Name& Translator::nameAt(const Form& form, std::string_view role) {
  if (isSymbol(form.datum)) return world.name(form.datum);
  const bool quoted = form.datum.isPair() && isNamed(car(form.datum), "QUOTE");
  throw syntaxError(
      form,
      "the name of " + std::string(role) + " must be a symbol, not " + runtime.show(form.datum),
      quoted ? "Leave out the quote." : "");
}

const Lexical* Translator::find(Lexical::Space space, const Name& name) const {
  for (auto lexical = lexicals.rbegin(); lexical != lexicals.rend(); ++lexical) {
    if (lexical->name == &name && lexical->space == space) return &*lexical;
  }
  return nullptr;
}

std::optional<Form> Translator::expandOnce(const Form& form) {
  if (!form.datum.isPair() || !car(form.datum).is<Symbol>()) return std::nullopt;
  Name& name = world.name(car(form.datum));
  if (!name.isMacro() || find(Lexical::Space::Function, name) != nullptr) return std::nullopt;
  Form expansion = formOf(world.callNow(world.macroFunction(name), {form.datum}, form), form.span);
  if (expansion.datum.is<MultipleValues>()) {
    expansion.datum = world.callNow(world.libraryCell("%first-value")->value, {expansion.datum});
  }
  if (expansion.span == form.span) expansion.written = form.written;
  return expansion;
}

Node* Translator::translate(const Form& form, Use use) {
  Node* node = translateForm(form, use);
  if (use == Use::All) placeResults(node, form.span);
  return node;
}

Node* Translator::translateForm(const Form& form, Use use) {
  const Expander::Nesting nesting(expander, form);
  if (++formCount_ > mostForms)
    throw Error(ErrorKind::Limit, "this form is too large, once its macros are expanded",
                form.span);
  if (form.datum.is<Symbol>()) return variable(form, use);
  if (!form.datum.isTrue()) throw syntaxError(form, "#f is Scheme", "Lisp's false is nil.");
  if (!form.datum.isPair()) return constant(form.datum, use);
  if (const auto expansion = expandOnce(form)) return translate(*expansion, use);
  const Value head = car(form.datum);
  const SpecialOperator* special = head.is<Symbol>() ? world.name(head).specialOperator : nullptr;
  if (special == nullptr)
    return functionCall(form, elementsOf(form, "(function argument ...), without a dot"), use);
  const std::vector<Form> parts =
      elementsOf(form, special->usage, special->minimum + 1, special->maximum + 1);
  return special->translate(*this, form, Forms(parts).subspan(1), use);
}

Node* Translator::sequence(Forms forms, Use use) {
  if (forms.empty()) return constant(nil, use);
  std::vector<Node*> steps;
  for (const Form& form : forms)
    steps.push_back(translate(form, &form == &forms.back() ? use : Use::Effect));
  return makeSequence({}, steps);
}

Node* Translator::block(const Name& name, Forms forms, Use use) {
  auto* body = makeNode<LambdaNode>({});
  body->block = gcNew<Block>();
  Variable* tag = addVariable(runtime, body->block, nullptr, true);
  lexicals.push_back({Lexical::Space::Block, &name, tag, use});
  body->body = sequence(forms, use);
  lexicals.pop_back();
  return tag->references == 0 ? body->body : call("%block", {body});
}

Node* Translator::variable(const Form& form, Use use) {
  Name& name = world.name(form.datum);
  const Lexical* lexical = find(Lexical::Space::Variable, name);
  if (lexical != nullptr && lexical->variable != nullptr)
    return single(makeReference(form, lexical->variable), use);
  if (isKeyword(form.datum)) return constant(form.datum, use);
  if (lexical != nullptr || !seesObjects) return single(global(name.value, form), use);
  return single(call("%value", {constant(&name)}, form.with({})), use);
}

Node* Translator::assign(const Form& origin, const Form& target, const Form& value, Use use) {
  Name& name = nameAt(target, "a variable");
  if (name.constant) throw syntaxError(target, name.text() + " is a constant, so it cannot be set");
  Node* newValue = translate(value, Use::One);
  const Lexical* lexical = find(Lexical::Space::Variable, name);
  if (lexical != nullptr && lexical->variable != nullptr) {
    auto* node = makeNode<AssignNode>(asStep(origin));
    node->variable = lexical->variable;
    node->variable->assigned = true;
    node->value = newValue;
    return use == Use::Effect ? node : inOrder({node, single(reference(node->variable), use)});
  }
  const bool isGlobal = lexical != nullptr || !seesObjects;
  return assignFree(origin, name, newValue, isGlobal ? Reach::Global : Reach::CurrentObject, use);
}

Node* Translator::assignFree(const Form& origin, Name& name, Node* value, Reach reach, Use use) {
  const bool isGlobal = reach != Reach::CurrentObject;
  if (isGlobal) world.list(name.value);
  return holding(runtime, value, [&](Variable* held) {
    return inOrder({isGlobal ? assignCell({}, name.value, held, true)
                             : call("%set", {constant(&name), reference(held)}),
                    name.symbol->temporary
                        ? constant(nil)
                        : announce(origin, name.text(), held, reach == Reach::Definition),
                    single(reference(held), use)});
  });
}

Node* Translator::function(const Form& form) {
  if (form.datum.isPair() && isNamed(car(form.datum), "LAMBDA")) return translate(form, Use::One);
  Name& name = nameAt(form, "a function");
  if (const Lexical* lexical = find(Lexical::Space::Function, name))
    return makeReference(form, lexical->variable);
  return call(seesObjects ? "%function" : "%global-function", {constant(&name)}, form.with({}));
}

Node* Translator::callWith(const Form& form, Node* callee, Forms operands) {
  std::vector<Node*> arguments;
  for (const Form& operand : operands) arguments.push_back(translate(operand, Use::One));
  return makeCall(form, callee, arguments);
}

Node* Translator::functionCall(const Form& form, Forms parts, Use use) {
  const Form& head = parts[0];
  const Forms operands = parts.subspan(1);
  if (head.datum.is<Closure>() || head.datum.is<Builtin>()) return libraryCall(form, parts, use);
  if (head.datum.isPair() && isNamed(car(head.datum), "LAMBDA"))
    return multiple(callWith(form, function(head), operands), use);
  if (!isSymbol(head.datum)) {
    throw syntaxError(head, runtime.show(head.datum) + " is not the name of a function",
                      head.datum.isPair()
                          ? "To call the function that an expression gives, use funcall. Or look "
                            "for an extra pair of parentheses."
                          : "A list that is meant as data needs a quote before it.");
  }
  Name& name = world.name(head.datum);
  if (const Lexical* lexical = find(Lexical::Space::Function, name))
    return multiple(callWith(form, makeReference(head, lexical->variable), operands), use);
  if (find(Lexical::Space::Variable, name) != nullptr) name.calledAsVariable = true;
  if (!name.isShadowable() && !name.redefined) return standardCall(form, name, operands, use);
  // Its operands are not likely to be expressions, so the operator's absence is the first error.
  if (isForeignSyntax(name) && name.functionOwner == nullptr && !name.redefined) {
    try {
      return multiple(callWith(form, function(head), operands), use);
    } catch (const Error&) {
      Error error = undefinedFunction(name);
      error.span = head.span;
      throw std::move(error);
    }
  }
  Node* callee = seesObjects && name.isShadowable() ? call("%callee", {constant(&name)})
                                                    : global(world.functionCell(name));
  return multiple(callWith(form, callee, operands), use);
}

Node* Translator::libraryCall(const Form& form, Forms parts, Use use) {
  // Through a cell, so that a primitive can be inlined.
  auto* cell = gcNew<Cell>();
  cell->name = runtime.intern(procedureName(parts[0].datum));
  cell->value = parts[0].datum;
  cell->sealed = true;
  const bool mutates = cell->name->name().ends_with('!');
  Node* node = callWith(mutates ? asStep(form) : form, global(cell), parts.subspan(1));
  return multiple(node, use);
}

/// Quoted, `shadowed-f` has its meaning only where it is plainly about to be called.
Node* Translator::functionArgument(const Form& form) {
  const Value datum = form.datum;
  if (datum.isPair() && isNamed(car(datum), "QUOTE") && cdr(datum).isPair() &&
      car(cdr(datum)).is<Symbol>()) {
    const Lexical* lexical = find(Lexical::Space::Function, world.name(car(cdr(datum))));
    if (lexical != nullptr && lexical->isShadowed) return reference(lexical->variable);
  }
  return translate(form, Use::One);
}

Node* Translator::standardCall(const Form& form, Name& name, Forms operands, Use use) {
  Cell* cell = world.functionCell(name);
  if (name.test != nullptr) {
    Node* test = callWith(form, global(name.test), operands);
    return use == Use::Test ? test : choose(test, nullptr, constant(nil));
  }
  Node* node = nullptr;
  if (operands.empty() || !isAmong(name.text(), takingFunctionFirst)) {
    node = callWith(form, global(cell), operands);
  } else if (name.symbol->name() == "FUNCALL") {
    Node* callee = call("%designated", {functionArgument(operands[0])}, form.with({}));
    return multiple(callWith(form, callee, operands.subspan(1)), use);
  } else {
    Node* first = functionArgument(operands[0]);
    node = callWith(form, global(cell), operands.subspan(1));
    auto& arguments = node->as<CallNode>().arguments;
    arguments.insert(arguments.begin(), first);
  }
  return isAmong(name.text(), givingMultipleValues) ? multiple(node, use) : single(node, use);
}

}  // namespace consbox::objectlisp
