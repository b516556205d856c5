#pragma once

#include "classes/object_system.hpp"
#include "languages/language.hpp"
#include "library/base/syntax/syntax_objects.hpp"

namespace consbox::classes {

/// What `mzscheme` and `racket` share: the class system, its pictures and its advice.
class ClassLanguage : public Language {
 public:
  std::optional<Description> describe(Subject subject, const View& view) const override;
  std::optional<Subject> replacementFor(const Frame& frame, const View& view) const override;
  SendStyle styleOf(std::string_view kind) const override;
  void advise(Error& error, const Machine& machine) const override;

 protected:
  ClassLanguage(Runtime& runtime, Namespace* library)
      : Language(runtime, library), system(runtime.service<ClassSystem>()) {
    allowProceduralMacros(runtime);
  }

  const ClassSystem& system;

 private:
  /// A class with no name of its own goes by that of a global variable that holds it.
  std::string labelOf(const Class& subject) const;
  std::string labelOf(const ClassTemplate& trait) const;
  /// Null unless a global variable holds `value`.
  const Symbol* variableHolding(Value value) const;
  /// Adds a field or a method of `owner`, and an arrow to the trait that it came from.
  void addMember(Description& description, const ClassTemplate& owner,
                 const Declaration& declaration, const Symbol* name) const;
  Description describeTrait(const ClassTemplate& subject) const;
  Description describeObject(const Record& object) const;
  Description describeClass(const Class& subject) const;
  Description describeInterface(const Interface& subject) const;
  std::optional<Description> describeBelowTheLine(Subject subject) const;
};

}  // namespace consbox::classes
