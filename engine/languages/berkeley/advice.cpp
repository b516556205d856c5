#include "languages/berkeley/advice.hpp"

#include <algorithm>

#include "languages/berkeley/facilities.hpp"
#include "languages/berkeley/objects.hpp"
#include "library/modules/modules.hpp"
#include "runtime/numbers/number_text.hpp"
#include "syntax/position.hpp"

namespace consbox::berkeley {
namespace {

using Role = ClassPiece::Role;

ListPosition positionOf(Runtime& runtime, Span span) {
  const std::vector<ListPosition> lists = listsAround(runtime, span);
  return lists.empty() ? ListPosition{"", -1} : lists[0];
}

bool contains(const GcVector<ClassText::Field>& fields, Value name) {
  return std::any_of(fields.begin(), fields.end(),
                     [name](const ClassText::Field& field) { return field.name.datum == name; });
}

bool hasVariable(const ClassText& text, Value name) {
  return contains(text.parameters, name) || contains(text.instanceVariables, name) ||
         contains(text.classVariables, name);
}

std::string fractionHint(std::string name) {
  const std::size_t slash = name.find('/');
  if (slash == std::string::npos || !looksLikeNumber(name)) return {};
  name[slash] = ' ';
  return "This Scheme has no fractions. Write (/ " + name + "), or start the file with #lang sicp.";
}

std::string tableHint(std::string_view name) {
  return name == "make-table" || name == "lookup" || name == "insert!"
             ? "It comes from the course's tables.scm. Add (load \"tables.scm\") before this."
             : "";
}

class Advisor {
 public:
  Advisor(Runtime& runtime, Error& error, const Machine& machine)
      : runtime_(runtime), error_(error), machine_(machine) {
    for (Activation call = machine.activations(); call && running_ == nullptr; call.next()) {
      if (call.closure() != nullptr && call.closure()->code->span) running_ = call.closure();
    }
    if (running_ != nullptr) instance_ = Instance::around(running_->frame);
  }

  void advise() {
    const Value subject = error_.subject;
    if (error_.reason == Reason::RecursionTooDeep) return adviseOnRecursion();
    if (Symbol* name = error_.unboundName()) return adviseOnUnbound(name);
    if (error_.reason == Reason::WrongArgumentCount) return adviseOnArity(subject);
    if (error_.kind == ErrorKind::Object) return adviseOnHiddenClass(subject);
    if (subject.is<Symbol>() && error_.reason == Reason::NotCallable) {
      const std::string name = subject.as<Symbol>()->text();
      error_.hint = "This is only the name " + name +
                    ". Either it is quoted, or a procedure ends with its definition and needs " +
                    name + " by itself after that.";
    }
    // A name such as `count` that a method cannot see means the built-in procedure instead.
    std::string builtIn;
    if (error_.kind == ErrorKind::Type && isProcedure(subject)) builtIn = procedureName(subject);
    // Likewise `time` means the special form.
    if (error_.reason == Reason::SpecialFormAsVariable) builtIn = error_.field(Field::Name);
    if (builtIn.empty()) return;
    const std::string hint = hiddenVariableHint(runtime_.intern(builtIn));
    if (!hint.empty()) error_.hint = hint;
  }

  /// The last resort, for a name that a method uses as a variable and that nothing declares.
  void suggestDeclaring() {
    const Value subject = error_.subject;
    if (!instance_ || !error_.hint.empty()) return;
    std::string name;
    if (error_.unboundName() != nullptr && positionOf(runtime_, error_.span).index > 0) {
      name = subject.as<Symbol>()->text();
    } else if (error_.kind == ErrorKind::Type && subject.is<Builtin>()) {
      name = procedureName(subject);
    }
    if (name.empty()) return;
    error_.hint = "To give each " + instance_->text->name->text() + " a variable called " + name +
                  ", add (instance-vars (" + name + " value)) to the class.";
  }

 private:
  /// `(instantiate bagel)` after `(define bagel (instantiate bagel))`.
  void adviseOnHiddenClass(Value given) {
    const auto instance = Instance::of(given);
    if (!instance) return;
    const std::string name = instance->text->name->text();
    if (leadingNames(runtime_, error_.span, 2) == std::vector<std::string>{"instantiate", name})
      error_.hint =
          "A variable called " + name + " now holds this instance, and hides the class. Rename it.";
  }

  void adviseOnUnbound(Symbol* name) {
    const ListPosition position = positionOf(runtime_, error_.span);
    const bool isMessage = (position.head == "ask" && position.index == 2) ||
                           (position.head == "usual" && position.index == 1);
    std::string hint = isMessage ? "A message needs a quote: '" + name->text() + "." : "";
    if (hint.empty()) hint = hiddenVariableHint(name);
    if (hint.empty()) hint = initialValueHint(name);
    if (hint.empty() && (position.index == 0 || (instance_ && instance_->text->answers(name))))
      hint = methodAsProcedureHint(name);
    if (hint.empty()) hint = outsideMethodHint(name);
    if (hint.empty()) hint = fractionHint(name->text());
    if (hint.empty()) hint = tableHint(name->name());
    if (hint.empty()) hint = foreignWordHint(name->name());
    if (hint.empty() && position.index == 0) hint = drawingHint(name->name());
    if (!hint.empty()) {
      error_.hint = hint;
    } else if (auto missing = missingFacility(name->name()); missing && position.index == 0) {
      missing->span = error_.span;
      error_ = *missing;
    }
  }

  std::string hiddenVariableHint(Symbol* name) const {
    if (!instance_ || hasVariable(*instance_->text, name)) return {};
    const std::string own = instance_->text->name->text();
    const std::string variable = name->text();
    for (const Instance& part : instance_->whole().parts()) {
      if (!hasVariable(*part.text, name)) continue;
      const std::string owner = part.text->name->text();
      return variable + " is a variable of " + owner + ", so the methods of " + own +
             " cannot see it. " +
             (error_.reason == Reason::UnboundAssignment
                  ? "Give " + owner + " a method that changes it, and ask self to run that."
                  : "Use (ask self '" + variable + ").");
    }
    return {};
  }

  std::string initialValueHint(Symbol* name) const {
    const ClassPiece* piece = running_ != nullptr ? pieceOf(running_) : nullptr;
    if (piece == nullptr || piece->role != Role::Instantiate) return {};
    if (name->name() != "self" && !contains(piece->text.instanceVariables, name)) return {};
    return name->text() +
           " does not exist yet while the instance variables and the parents get their first "
           "values. Use it in an initialize clause instead.";
  }

  std::string methodAsProcedureHint(Symbol* name) const {
    for (const ClassText* text : runtime_.service<ClassTexts>().all) {
      if (!text->answers(name)) continue;
      return name->text() + " is a message that " + text->name->text() +
             " understands, not a procedure. Use (ask " + (instance_ ? "self" : "object") + " '" +
             name->text() + " ...).";
    }
    return {};
  }

  std::string outsideMethodHint(Symbol* name) const {
    const std::string spelling = name->text();
    if (spelling == "self") return "self has a value only in the methods of a class.";
    if (instance_ && (spelling == "message" || spelling == "args"))
      return spelling + " has a value only in a default-method clause.";
    for (const std::string_view keyword :
         splitWords("method instance-vars class-vars parent initialize default-method")) {
      if (spelling == keyword && positionOf(runtime_, error_.span).index == 0)
        return spelling +
               " is a clause that goes directly inside define-class. Check the "
               "parentheses before it.";
    }
    for (const ClassText* text : runtime_.service<ClassTexts>().all) {
      if (hasVariable(*text, name) && !instance_) {
        return spelling + " is a variable of " + text->name->text() +
               ", which only its methods can see. Use (ask object '" + spelling + ").";
      }
    }
    return {};
  }

  /// It follows the hint, if there is one, that says which language the word belongs to.
  std::string foreignWordHint(std::string_view name) const {
    constexpr std::pair<std::string_view, std::string_view> translations[] = {
        {"new", "(instantiate class argument ...)"},
        {"make-object", "(instantiate class argument ...)"},
        {"send", "(ask object 'message argument ...)"},
        {"super", "(usual 'message argument ...)"},
        {"this", "self"},
    };
    for (const auto& [foreign, ours] : translations) {
      if (name != foreign) continue;
      return error_.hint + (error_.hint.empty() ? "" : " ") + "Here, write " + std::string(ours) +
             ".";
    }
    return {};
  }

  void adviseOnArity(Value procedure) {
    const ClassPiece* piece = pieceOf(procedure);
    const std::string name(procedureName(procedure));
    if (piece == nullptr) {
      if (name == "ask" && procedure.is<CaseLambda>())
        error_.hint = "Write (ask object 'message argument ...).";
      // A method that is called as a procedure may have a built-in namesake.
      if (error_.hint.empty() && instance_)
        error_.hint = methodAsProcedureHint(runtime_.intern(name));
      return;
    }
    const std::string owner = piece->text.name->text();
    switch (piece->role) {
      case Role::Method: error_.reword(Field::Who, "the method " + name + " of " + owner); break;
      case Role::Accessor:
        error_.reword(Field::Who, "the method " + name + " of " + owner);
        error_.hint = "It only gives the value of the variable " + name +
                      ". To change that, write a method that uses set!.";
        break;
      case Role::Instantiate: {
        error_.reword(Field::Who, "the class " + owner);
        const std::string names = parametersOf(*procedure.as<Closure>()->code);
        if (!names.empty())
          error_.hint = "It needs values for its instantiation variables: " + names + ".";
        break;
      }
      case Role::Class:
        error_.message = "the class " + owner + " cannot be called like this";
        error_.hint = "To make an instance, use (instantiate " + owner + " ...).";
        break;
      case Role::Instance:
        error_.message = "an instance of " + owner + " cannot be called like this";
        error_.hint = "To send it a message, use (ask object 'message ...).";
    }
  }

  /// A call of a class's code that is part of an endless recursion, if there is one.
  Activation repeatingCall() const {
    // The innermost calls may be ones that would have returned.
    constexpr int first = 20;
    constexpr int last = 40;
    Activation call = machine_.activations();
    for (int i = 0; call && i < last; call.next(), ++i) {
      if (i >= first && pieceOf(call.closure()) != nullptr) break;
    }
    return call;
  }

  void adviseOnRecursion() {
    Activation call = repeatingCall();
    const ClassPiece* piece = call ? pieceOf(call.closure()) : nullptr;
    if (piece == nullptr) return;
    const std::string owner = piece->text.name->text();
    if (piece->role == Role::Instantiate) {
      error_.message = "recursion too deep: making each " + owner + " makes another";
      error_.hint = "A class cannot be its own ancestor, or always start by making one of itself.";
    }
    const auto instance = Instance::around(call.closure()->frame);
    if (piece->role != Role::Method || !instance) return;
    Symbol* message = call.closure()->code->name;
    for (const Instance& part : instance->parts()) {
      if (part.text == &piece->text || !part.text->answers(message)) continue;
      error_.hint = "(ask self '" + message->text() + ") finds the method of " + owner +
                    " again. To run that of " + part.text->name->text() + ", use (usual '" +
                    message->text() + ").";
      return;
    }
    if (message->name() == "default-method")
      error_.hint = "A default-method that asks self an unknown message runs itself again.";
  }

  Runtime& runtime_;
  Error& error_;
  const Machine& machine_;
  /// The innermost of the program's own procedures, and the instance that it is inside.
  const Closure* running_ = nullptr;
  std::optional<Instance> instance_;
};

}  // namespace

void adviseOnObjects(Runtime& runtime, Error& error, const Machine& machine) {
  Advisor(runtime, error, machine).advise();
}

void suggestDeclaring(Runtime& runtime, Error& error, const Machine& machine) {
  Advisor(runtime, error, machine).suggestDeclaring();
}

}  // namespace consbox::berkeley
