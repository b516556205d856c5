#include "classes/class_language.hpp"

#include "classes/class_syntax.hpp"
#include "classes/notation.hpp"
#include "classes/parameters.hpp"
#include "runtime/text/words.hpp"
#include "syntax/position.hpp"

namespace consbox::classes {

namespace {

/// Whether `span` is the `x` of `(instantiate class (x ...) ...)`.
bool opensArguments(Runtime& runtime, Span span) {
  const std::vector<ListPosition> lists = listsAround(runtime, span);
  return lists.size() >= 2 && lists[0].index == 0 && lists[1].head == "instantiate" &&
         lists[1].index == 2;
}

void addClasses(LibraryBuilder& builder, Dialect dialect) {
  Runtime& runtime = builder.runtime;
  auto& system = runtime.service<ClassSystem>();
  if (system.library != nullptr) {
    throw Error(ErrorKind::Unsupported, "MzScheme cannot use Racket's libraries", {},
                "To use them, start the file with #lang racket.");
  }
  system.dialect = dialect;
  system.library = builder.library;
  if (system.isRacket()) system.undefined = Value::unassigned();
  for (const auto topic : {creationPrimitives, instantiationPrimitives, dispatchPrimitives,
                           reflectionPrimitives, parameterPrimitives, formatPrimitives}) {
    builder.add(topic());
  }
  addClassForms(builder, dialect);
  addMemberForms(builder, runtime);
  addObjectForms(builder, dialect);
  builder.add("object%", system.root);
}

}  // namespace

void ClassLanguage::advise(Error& error, const Machine& machine) const {
  Symbol* name = error.unboundName();
  if (name != nullptr && name->name() == "self" && !system.declarers.empty()) {
    error.hint = "Inside a class, the object is called this.";
    return;
  }
  const auto declarer = system.declarers.find(name);
  if (declarer == system.declarers.end()) return Language::advise(error, machine);
  const std::string text = name->text();
  if (opensArguments(runtime, error.span)) {
    error.hint =
        "The first list holds the arguments by position, even if there are none: (instantiate "
        "class () (" +
        text + " value)).";
    return;
  }
  const std::vector<ListPosition> lists = listsAround(runtime, error.span);
  if (!lists.empty() && lists[0].index == 2 && hasWord("get-field set-field!", lists[0].head)) {
    error.hint = "The field's name comes before the object: (" + std::string(lists[0].head) + " " +
                 text + (lists[0].head == "get-field" ? " object)." : " object value).");
    return;
  }
  const ClassTemplate& source = *declarer->second;
  bool isField = false;
  for (const Declaration& each : source.declarations)
    isField = isField || (each.isField() && symbolOf(each.external) == name);
  error.hint = text + (isField ? " is a field of " : " is a method of ") +
               (source.isLibrary         ? "a library's class"
                : source.name != nullptr ? source.name->text()
                                         : "a class") +
               ". In a subclass, declare (" + (isField ? "inherit-field " : "inherit ") + text +
               "); elsewhere, use " +
               (!isField            ? "(send object " + text + " ...)."
                : system.isRacket() ? "(get-field " + text + " object)."
                                    : "class-field-accessor.");
}

}  // namespace consbox::classes

namespace consbox {

void addMzSchemeClasses(LibraryBuilder& builder) {
  classes::addClasses(builder, classes::Dialect::MzScheme);
}
void addRacketClasses(LibraryBuilder& builder) {
  classes::addClasses(builder, classes::Dialect::Racket);
}

}  // namespace consbox
