// Drescher's ObjectLisp, on a subset of Common Lisp.
#include <algorithm>

#include "languages/language.hpp"
#include "languages/objectlisp/advice.hpp"
#include "languages/objectlisp/pictures.hpp"
#include "languages/objectlisp/primitives.hpp"
#include "languages/objectlisp/translator.hpp"
#include "runtime/sorting.hpp"
#include "runtime/text/utf8.hpp"
#include "syntax/reader.hpp"

namespace consbox {
namespace objectlisp {
namespace {

class Listener final : public Program {
 public:
  Listener(World& world, const Source* source) : world_(world), reader_(world.runtime, source) {}

  Value next() override {
    const auto form = reader_.next();
    return form ? compileTopLevel(world_, *form) : Value();
  }

 private:
  World& world_;
  Reader reader_;
};

class ObjectLisp final : public Language {
 public:
  ObjectLisp(Runtime& runtime, Namespace* prelude)
      : Language(runtime, prelude), world_(runtime.service<World>()) {
    runtime.notation = gcNew<LispNotation>();
    world_.start(top->base);
    addSpecialOperators(world_);
  }

  Program* open(const Source* source, SourceRole /*role*/) override {
    return gcNew<Listener>(world_, source);
  }

  /// An echo is no part of the program, so it has no steps, and a `print-self` that fails in it
  /// gives way to the default form. One that is meant for instances often fails for their class.
  std::optional<std::string> echo(Value value) const override {
    auto plain = Language::echo(value);
    const Name& printSelf = world_.name("PRINT-SELF");
    if (!plain || (printSelf.functionOwner == nullptr && !printSelf.redefined) ||
        plain->size() > longestEcho)
      return plain;
    try {
      const Value text = world_.callNow(world_.libraryCell("lisp:prin1-to-string")->value, {value});
      return shortened(text.as<String>()->text(), longestEcho);
    } catch (const Error&) {
      return plain;
    }
  }

  void advise(Error& error, const Machine& machine) const override {
    adviseOnLisp(world_, error, machine, operatorNames());
    if (error.reason == Reason::UnboundFunction) return;
    Language::advise(error, machine);
    if (error.unboundName() != nullptr && error.hint.empty())
      error.hint = "Give it a value first, or put a quote before it if you mean the symbol itself.";
  }

  void abandonRun() override { world_.unwindTo(0); }

  std::string prompt() const override {
    const auto* object = world_.outermostValue(world_.current).to<LispObject>();
    return object != nullptr ? labelOf(*object) : "";
  }

  std::vector<std::string> names() const override {
    std::vector<std::string> all = operatorNames();
    all.insert(all.end(), {"T", "NIL", "PI", "*STANDARD-OUTPUT*", "*STANDARD-INPUT*"});
    for (const Entry& row : globalRows(world_))
      all.push_back(row.name.substr(row.name.starts_with("#'") ? 2 : 0));
    heapSort(all);
    all.erase(std::unique(all.begin(), all.end()), all.end());
    return all;
  }

  std::optional<Description> describe(Subject subject, const View& view) const override {
    return describeLisp(world_, subject.value, view);
  }

  std::vector<Entry> globals(const View& /*view*/) const override { return globalRows(world_); }

  bool mutates(std::string_view procedure) const override {
    return Language::mutates(procedure) || isAmong(procedure,
                                                   " HAVE FHAVE UNHAVE UNFHAVE REMAKE-OBJ RPLACA "
                                                   "RPLACD NCONC NREVERSE REMHASH CLRHASH ");
  }

  SendStyle styleOf(std::string_view kind) const override {
    return kind == "shadowed" ? SendStyle::Special : SendStyle::Plain;
  }

  std::vector<Subject> extraRoots(const View& /*view*/) const override {
    return {world_.current->value};
  }

 private:
  static constexpr std::size_t longestEcho = 20'000;

  std::vector<std::string> operatorNames() const {
    std::vector<std::string> names = specialOperatorNames();
    for (const std::string& name : world_.library->names()) {
      for (const std::string_view kind : {prefix::function, prefix::test, prefix::macro}) {
        if (name.starts_with(kind) && name.find("quote") == std::string::npos)
          names.push_back(unicode::convert(name.substr(kind.size()), unicode::Case::Upper));
      }
    }
    return names;
  }

  World& world_;
};

int claimObjectLisp(const Evidence& evidence) {
  for (const std::string_view extension : {".lisp", ".lsp", ".cl"}) {
    if (evidence.extension == extension) return claim::byExtension;
  }
  const int objectForms = evidence.forms.count("(defobfun") + evidence.forms.count("(defkind");
  // An interpreter for either language may well mention the other's forms.
  if (evidence.forms.count("(define") + evidence.forms.count("(define-class") >
      evidence.forms.count("(defun") + objectForms)
    return claim::none;
  int marks = 2 * std::min(objectForms, 10);
  for (const std::string_view form :
       {"(kindof",   "(make-obj",   "(oneof",        "(talkto",      "(definstancevars",
        "(defun",    "(defvar",     "(defparameter", "(defconstant", "(defmacro",
        "(setq",     "(setf",       "(funcall",      "(mapcar",      "(dolist",
        "(dotimes",  "(progn",      "(terpri",       "(princ",       "(prin1",
        "(format t", "(format nil", "(loop for"}) {
    marks += evidence.forms.count(form) > 0 ? 1 : 0;
  }
  return marks > 0 ? claim::byDefault + marks : claim::none;
}

constexpr LanguageEntry entries[] = {
    {"objectlisp", "%objectlisp",
     [](Runtime& runtime, Namespace* prelude) -> Language* {
       return gcNew<ObjectLisp>(runtime, prelude);
     },
     claimObjectLisp,
     "defobfun defkind kindof make-obj oneof have fhave talkto defclassvar defclassvars "
     "definstancevar definstancevars defun defvar defparameter setq setf funcall",
     6},
};

}  // namespace
}  // namespace objectlisp

void addObjectLisp(LibraryBuilder& builder) {
  builder.add(objectlisp::objectPrimitives()).add(objectlisp::callPrimitives());
  builder.add(objectlisp::symbolPrimitives()).add(objectlisp::dataPrimitives());
}

std::span<const LanguageEntry> objectlispLanguages() { return objectlisp::entries; }

}  // namespace consbox
