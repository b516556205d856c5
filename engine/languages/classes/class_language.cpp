#include "languages/classes/class_language.hpp"

#include "languages/classes/class_syntax.hpp"
#include "languages/classes/notation.hpp"
#include "languages/classes/parameters.hpp"

namespace consbox::classes {

Namespace* ClassLanguage::makeSharedLibrary(Runtime& runtime, Namespace* base, Dialect dialect) {
  auto& system = runtime.service<ClassSystem>();
  LibraryBuilder builder(runtime, base);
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
  return builder.add("object%", system.root).addScheme("languages/classes/shared/").library;
}

void ClassLanguage::advise(Error& error, const Machine& machine) const {
  const auto* name = error.kind == ErrorKind::Unbound ? error.subject.to<Symbol>() : nullptr;
  const auto declarer = system.declarers.find(name);
  if (declarer == system.declarers.end()) return Language::advise(error, machine);
  const ClassTemplate& source = *declarer->second;
  bool isField = false;
  for (const Declaration& each : source.declarations)
    isField = isField || (each.isField() && symbolOf(each.external) == name);
  const std::string text = name->text();
  error.hint = text + (isField ? " is a field of " : " is a method of ") +
               (source.name != nullptr ? source.name->text() : "a class") +
               ". In a subclass, declare (" + (isField ? "inherit-field " : "inherit ") + text +
               "); elsewhere, use " +
               (!isField            ? "(send object " + text + " ...)."
                : system.isRacket() ? "(get-field " + text + " object)."
                                    : "class-field-accessor.");
}

}  // namespace consbox::classes
