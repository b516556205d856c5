#pragma once

#include <initializer_list>

#include "syntax/macro_use.hpp"

namespace consbox {

/// Turns forms into the core language. It is never at a safe point, so its depth and the memory
/// that it takes are bounded.
class Expander {
 public:
  explicit Expander(Runtime& runtime) : runtime(runtime) {}

  Node* expand(const Form& form, Scope* scope);
  std::vector<Node*> expandEach(std::span<const Form> forms, Scope* scope);
  /// Finds all the definitions among `forms` and binds them in `scope`, then expands the rest.
  /// Gives one node for each form that is left once every `begin` is spliced.
  std::vector<Node*> expandDefinitions(std::span<const Form> forms, Scope* scope);
  /// The same, as one node.
  Node* expandBody(const Form& origin, std::span<const Form> forms, Scope* scope);
  /// Expands macros until the head of the form is something else, and says what.
  Form expandHead(Form form, Scope* scope, Binding*& head);
  Form transform(Macro& macro, const Form& form, Scope* scope, MacroUse::Way way);

  LambdaNode* expandLambda(const Form& origin, const Form& formals, std::span<const Form> body,
                           Scope* scope);
  /// A `define` form, in a place where definitions were not looked for.
  Node* expandDefinition(const Form& form, Scope* scope);

  /// Null if `identifier` is unbound. In a library, `%base:NAME` is the base library's NAME.
  Binding* resolve(Value identifier, Scope* scope);
  /// A Variable or a Global, made if it is unbound; null for syntax.
  Binding* resolveVariable(const Form& identifier, Scope* scope);
  bool haveSameMeaning(Value a, Scope* scopeOfA, Value b, Scope* scopeOfB);
  /// Whether `value` is an identifier for the base library's `name`.
  bool isKeyword(Value value, Scope* scope, std::string_view name);

  /// A scope with a new block.
  static Scope* openBlock(Scope* parent, Symbol* label = nullptr);
  static Variable* addParameter(const Form& identifier, Scope* scope);
  /// A parameter that no identifier names.
  Variable* addTemporary(Scope* scope);
  /// A call of a procedure in the base library.
  Node* callLibrary(const Form& origin, std::string_view name, std::span<Node* const> arguments);

  /// Counts one or more levels of recursion for as long as it lives.
  class Nesting {
   public:
    Nesting(Expander& expander, const Form& form, std::size_t levels = 1);
    ~Nesting() { expander_.depth_ -= levels_; }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;

   private:
    Expander& expander_;
    std::size_t levels_;
  };

  Runtime& runtime;
  Namespace* base = nullptr;
  /// How much more a macro's own code may run before the outermost form is expanded.
  std::int64_t macroFuel = 0;
  /// If set, told of each use of a program's global variable.
  struct GlobalUse {
    Cell* cell;
    Span span;
    enum class Way { Reference, Assignment, Definition } way;
  };
  std::vector<GlobalUse>* globalUses = nullptr;

 private:
  struct Definition;

  Node* expandForm(const Form& original, Scope* scope);
  /// Warns of the error, and gives a node that raises it.
  Node* defer(const Error& error, const Form& form);
  Node* expandIdentifier(const Form& form, Scope* scope);
  Definition declare(const Form& form, Scope* scope);
  Node* finish(const Definition& definition, Scope* scope);
  void checkMemory(const Form& form) const;

  std::size_t depth_ = 0;
  std::size_t bytesAtStart_ = 0;
};

}  // namespace consbox
