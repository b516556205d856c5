// A Racket file is expanded whole, with the modules that it requires, before any of it runs.
//
// A submodule is only declared where it stands. It is expanded when something requires it, or when
// its turn comes as `main` or `test`. A module's language is `racket`, or `racket` and a library.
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
  enum class State { Expanding, Expanded, Waiting, Run };

  GcString path;
  Namespace* top = nullptr;
  State state = State::Expanding;
  /// The module around a submodule.
  Module* parent = nullptr;
  /// It names no language, and so has the rules of DrRacket's Pretty Big: names are looked up when
  /// they are used and may be defined again, and an `if` needs no else part.
  bool isLenient = false;
  /// Whether the values of its top-level expressions are printed.
  bool printsResults = true;
  /// From other modules.
  Bindings imports;
  Bindings exports;
  /// What its `provide` forms hold, until the rest of it is expanded.
  GcVector<Form> provisions;
  /// The modules that run before it, and its own code until that is due to run.
  GcVector<Module*> requirements;
  GcVector<Node*> body;
  /// It has a `begin-for-test`, whose tests run after the rest of it.
  bool defersTests = false;
};

struct Submodule {
  Module* parent;
  Symbol* name;
  /// If this is #f, it sees all of its parent.
  Form language;
  GcVector<Form> forms;
  /// Null until it is expanded.
  Module* module = nullptr;
};

/// The modules of one interpreter, as a service of the Runtime, and what they have left to run.
class Modules final : public Program {
 public:
  explicit Modules(Runtime& runtime) : runtime_(runtime) {}

  /// Expands `source` in `top`, in place of anything that was left to run.
  void open(const Source* source, SourceRole role, Namespace* top);
  Value next() override;

  /// The module that a string, `'name` or `(submod ...)` names, expanded and due to run before the
  /// current module.
  const Module& require(const Form& path);
  /// The module that `use` is directly in; under `load` or `eval`, a new one that stands for their
  /// top level. Throws if it is not at a top level.
  Module& moduleOf(const MacroUse& use) const;
  /// The name of the innermost submodule whose text holds `site`, or null.
  Symbol* submoduleAt(std::size_t site) const;
  /// A piece of a `module+` joins the earlier pieces of that name.
  void declare(const Submodule& submodule, const Form& form, bool isPiece);
  /// The code of what `module` requires, for a caller that will run it itself.
  std::vector<Node*> takeRequirements(const Module& module);
  /// Whether the code that is being expanded has the rules of a file with no language.
  bool isLenient() const { return current != nullptr ? current->isLenient : topIsLenient_; }

  /// What `top` imports from files, its own variables, and those of its submodules.
  std::vector<Entry> variables(const Namespace& top) const;

  Value libraryValue(std::string_view name) const;

  Namespace* library = nullptr;
  /// The module that is being expanded.
  Module* current = nullptr;

 private:
  /// Without a node, it marks the end of the module.
  struct Piece {
    Module* module;
    Node* node;
  };

  Namespace* makeTopLevel() const;
  Module* add(std::string_view path, Namespace* top);
  Module& moduleAt(const Form& path);
  Module& fileAt(const Form& path);
  Submodule* findSubmodule(const Module& parent, const Symbol* name) const;
  Module& expanded(Submodule& submodule);
  void runSubmodule(Submodule* submodule);
  bool isSubmodule(const Module* module) const;
  void expandFile(Module& module, const Source* source);
  void expandIn(const Form& language, Module& module, std::span<const Form> forms);
  void expand(Module& module, std::span<const Form> forms, SourceRole role);
  void addLenientNames(Namespace& top) const;
  void schedule(Module& module);

  Runtime& runtime_;
  GcVector<Module*> modules_;
  GcVector<Submodule*> declared_;
  GcVector<Piece> pieces_;
  std::size_t nextPiece_ = 0;
  /// The last file's `main` and `test`.
  GcVector<const Module*> submodules_;
  /// The `test` submodule is expanded only when its turn comes, so that a fault in it leaves the
  /// rest of the file to run.
  Submodule* pendingTests_ = nullptr;
  /// What is left of a REPL entry.
  Reader* entry_ = nullptr;
  Namespace* top_ = nullptr;
  /// Entries follow the rules of the last file.
  bool topIsLenient_ = false;
};

/// Works out `module.exports`. Gives the code that attaches their contracts, to run after the body.
std::vector<Node*> resolveProvisions(Runtime& runtime, Module& module);
/// `require`, `provide` and the submodule forms.
std::span<const NativeMacro> linkingForms();
/// The forms of the testing libraries that act on a whole module.
std::span<const NativeMacro> testingForms();

}  // namespace consbox::classes
