// Turns Lisp forms into the engine's core language. The special operators are here in C++; every
// other operator of the language is a macro or a function in the library.
//
// The library's macros put the library's own procedures, as values, at the heads of the calls that
// they make, since a program cannot name those.
#pragma once

#include "languages/objectlisp/world.hpp"
#include "syntax/expander.hpp"

namespace consbox::objectlisp {

/// What is wanted of an expression.
enum class Use {
  /// Nothing.
  Effect,
  /// Its first value, but #f for NIL.
  Test,
  /// Its first value.
  One,
  /// Every value that it gives.
  All
};

/// Which binding an assignment to a free or special variable changes.
enum class Reach { CurrentObject, Global, Definition };

/// A procedure of no arguments that evaluates `form` as the listener does.
Closure* compileTopLevel(World& world, const Form& form);

/// Makes the translator know the special operators.
void addSpecialOperators(World& world);
std::vector<std::string> specialOperatorNames();

class Translator;
using Forms = std::span<const Form>;

struct SpecialOperator {
  std::string_view name;
  /// How the form should look, and how many operands it may have.
  std::string_view usage;
  std::size_t minimum;
  std::size_t maximum;
  Node* (*translate)(Translator& translator, const Form& form, Forms operands, Use use);
};

/// A name that is bound in the text.
struct Lexical {
  enum class Space { Variable, Function, Block } space;
  const Name* name;
  /// Null for a special variable.
  Variable* variable;
  /// For a block, what is wanted of it.
  Use use = Use::All;
  /// For a function, that it is `shadowed-f` in a definition of f.
  bool isShadowed = false;
};

class Translator {
 public:
  explicit Translator(World& world);

  Node* translate(const Form& form, Use use);
  /// An implicit `progn`.
  Node* sequence(Forms forms, Use use);
  /// The same, inside a block called `name`.
  Node* block(const Name& name, Forms forms, Use use);
  /// Nothing unless `form` is a use of a macro.
  std::optional<Form> expandOnce(const Form& form);
  /// The value of `(function form)`.
  Node* function(const Form& form);
  Node* assign(const Form& origin, const Form& target, const Form& value, Use use);
  Node* assignFree(const Form& origin, Name& name, Node* value, Reach reach, Use use);

  /// Adapts a node that gives exactly one value, or one that may give any number.
  Node* single(Node* node, Use use);
  Node* multiple(Node* node, Use use);
  Node* constant(Value value, Use use = Use::One);
  /// A call of a library procedure. It needs a place only if it can fail or is a step.
  Node* call(std::string_view procedure, std::initializer_list<Node*> arguments,
             const Form& place = {});
  /// Runs `body`, then undoes the latest `count` dynamic bindings.
  Node* thenUnbind(Node* body, int count);
  /// In a traced run, a step which says that `name` has been given the variable's value.
  Node* announce(const Form& origin, const std::string& name, Variable* value, bool defines);

  /// Throws unless `form` is a symbol. `role` is what it names.
  Name& nameAt(const Form& form, std::string_view role);
  const Lexical* find(Lexical::Space space, const Name& name) const;

  World& world;
  Runtime& runtime;
  Expander& expander;
  /// Innermost last.
  std::vector<Lexical> lexicals;
  /// Whether free names are looked up in the current object first.
  bool seesObjects = true;

 private:
  Node* translateForm(const Form& form, Use use);
  Node* variable(const Form& form, Use use);
  Node* functionCall(const Form& form, Forms parts, Use use);
  Node* libraryCall(const Form& form, Forms parts, Use use);
  Node* standardCall(const Form& form, Name& name, Forms operands, Use use);
  Node* functionArgument(const Form& form);
  Node* callWith(const Form& form, Node* callee, Forms operands);

  std::size_t formCount_ = 0;
};

/// Gives a place to whatever may be a function's result, so that the step of its return has one.
void placeResults(Node* node, Span span);
Node* reference(Variable* variable);
Node* global(Cell* cell, const Form& place = {});
Node* choose(Node* test, Node* consequent, Node* alternative);
Node* inOrder(std::initializer_list<Node*> steps);
/// Adds a variable, which diagrams leave out if it has no name. Parameters must come first.
Variable* addVariable(Runtime& runtime, Block* block, Symbol* name, bool isParameter);

/// Keeps a value in a hidden variable while `makeBody`, which is given that variable, runs.
template <class MakeBody>
Node* holding(Runtime& runtime, Node* value, MakeBody makeBody) {
  auto* let = makeNode<LetNode>({});
  let->block = gcNew<Block>();
  let->values.push_back(value);
  let->body = makeBody(addVariable(runtime, let->block, nullptr, true));
  return let;
}

}  // namespace consbox::objectlisp
