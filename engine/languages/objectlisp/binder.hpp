#pragma once

#include <unordered_set>

#include "languages/objectlisp/translator.hpp"

namespace consbox::objectlisp {

/// Builds one frame: its variables, lexical or special, and the body that runs in it. The names
/// are in scope for as long as the Binder lives.
class Binder {
 public:
  /// `body` may start with declarations. `label` names the frame in diagrams.
  Binder(Translator& translator, Symbol* label, Forms body);
  ~Binder();
  Binder(const Binder&) = delete;
  Binder& operator=(const Binder&) = delete;

  /// Adds a variable that is filled when the frame is made. These must come first.
  void addParameter(const Form& name);
  /// Adds a variable that is filled in its turn. With `written`, that is a step.
  void define(const Form& name, Node* value, const Form& place = {});
  /// The same for a local function.
  Variable* addFunction(const Form& name, bool isParameter);
  void fill(Variable* variable, Node* value, const Form& place = {});
  /// Takes the list `value` apart, as a macro's lambda list does.
  void destructure(const Form& pattern, Node* value, Symbol* owner);

  /// The frame as a `let` with these values for its parameters.
  Node* finishLet(const Form& form, std::span<Node* const> values, Use use);
  /// The frame as a function. With `blockName`, its body is a block.
  LambdaNode* finishFunction(const Form& form, const Form& lambdaList, const Name* blockName);
  /// The frame as a function from a macro's use to its expansion.
  LambdaNode* finishMacro(const Form& form, const Form& lambdaList, const Name& name);

 private:
  struct LambdaList;

  Name& variableName(const Form& form);
  bool isSpecial(const Name& name) const;
  void bringIntoScope(Name& name, Variable* variable);
  Variable* hold(Node* value);
  void bindPattern(const Form& target, Node* value, Symbol* owner);
  void bindDefaulted(Forms parts, Node* isSupplied, Node* supplied, Symbol* owner);
  void bindRest(const LambdaList& list, Variable* rest, Symbol* owner);
  void bindKeys(const LambdaList& list, Variable* rest, Symbol* owner);
  Node* finishBody(const Name* blockName, Use use);

  Translator& translator_;
  /// A frame takes more of the C++ stack than other forms do.
  Expander::Nesting nesting_;
  Block* block_ = gcNew<Block>();
  Forms body_;
  std::size_t outerLexicals_;
  std::vector<const Name*> declaredSpecial_;
  std::unordered_set<std::uint64_t> parameterNames_;
  std::vector<Node*> steps_;
  int dynamicBindings_ = 0;
};

}  // namespace consbox::objectlisp
