// A Racket file is expanded whole, with the files that it requires, before any of it runs.
#pragma once

#include "languages/language.hpp"
#include "syntax/reader.hpp"

namespace consbox::classes {

/// Gives a variable another value for as long as this lives.
template <class T>
class Rebinding {
 public:
  Rebinding(T& variable, T value) : variable_(variable), outer_(std::exchange(variable, value)) {}
  ~Rebinding() { variable_ = outer_; }
  Rebinding(const Rebinding&) = delete;
  Rebinding& operator=(const Rebinding&) = delete;

 private:
  T& variable_;
  T outer_;
};

struct Module {
  enum class State { Expanding, Waiting, Run };

  GcString path;
  Namespace* top = nullptr;
  State state = State::Expanding;
  /// From other files.
  Bindings imports;
  Bindings exports;
  /// What its `provide` forms and its submodules hold, until the rest of it is expanded.
  GcVector<Form> provisions;
  GcVector<Form> mainForms;
  GcVector<Form> testForms;
  /// It has a `begin-for-test`, whose tests run after the rest of it.
  bool defersTests = false;
};

/// The modules of one interpreter, as a service of the Runtime, and what they have left to run.
class Modules final : public Program {
 public:
  explicit Modules(Runtime& runtime) : runtime_(runtime) {}

  /// Expands `source` in `top`, in place of anything that was left to run.
  void open(const Source* source, SourceRole role, Namespace* top);
  Value next() override;

  /// The file that the string `path` names, expanded and due to run before the current module.
  const Module& require(const Form& path);
  /// The module that `use` is directly in. Throws if it is anywhere else.
  Module& moduleOf(const MacroUse& use) const;

  /// What `top` imports from files, its own variables, and those of its submodules.
  std::vector<Entry> variables(const Namespace& top) const;

  Value libraryValue(std::string_view name) const;

  Namespace* library = nullptr;

 private:
  /// Without a node, it marks the end of the module.
  struct Piece {
    Module* module;
    Node* node;
  };

  Namespace* makeTopLevel() const;
  Module* add(std::string_view path, Namespace* top);
  void expandSubmodule(std::span<const Form> forms);
  bool isSubmodule(const Module* module) const;
  void expandFile(Module& module, const Source* source);
  void expand(Module& module, std::span<const Form> forms, SourceRole role);

  Runtime& runtime_;
  GcVector<Module*> modules_;
  Module* current_ = nullptr;
  GcVector<Piece> pieces_;
  std::size_t nextPiece_ = 0;
  /// Those of the last file.
  GcVector<const Module*> submodules_;
  /// The `test` submodule is expanded only when its turn comes, so that a fault in it leaves the
  /// rest of the file to run.
  GcVector<Form> pendingTests_;
  /// What is left of a REPL entry.
  Reader* entry_ = nullptr;
  Namespace* top_ = nullptr;
};

/// Works out `module.exports`. Gives the code that attaches their contracts, to run after the body.
std::vector<Node*> resolveProvisions(Runtime& runtime, Module& module);
/// `require`, `provide` and the submodule forms.
std::span<const NativeMacro> linkingForms();
/// The forms of the testing libraries that act on a whole module.
std::span<const NativeMacro> testingForms();

}  // namespace consbox::classes
