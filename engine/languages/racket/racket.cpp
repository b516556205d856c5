#include "classes/class_language.hpp"
#include "classes/contracts.hpp"
#include "classes/parameters.hpp"
#include "classes/structs.hpp"
#include "languages/racket/bytes.hpp"
#include "languages/racket/checks.hpp"
#include "languages/racket/data.hpp"
#include "languages/racket/dialects.hpp"
#include "languages/racket/forms.hpp"
#include "languages/racket/modules.hpp"
#include "languages/racket/notation.hpp"
#include "languages/racket/numbers.hpp"
#include "languages/racket/regexps.hpp"
#include "languages/racket/self_comparing.hpp"
#include "library/base/system/screen.hpp"
#include "runtime/numbers/number_text.hpp"
#include "runtime/text/spelling.hpp"
#include "runtime/text/utf8.hpp"
#include "runtime/text/words.hpp"

namespace consbox::classes {
namespace {

constexpr std::size_t longestEcho = 20'000;

/// Where the user's innermost call starts, as a number.
Value site(Call& call) { return Value::fixnum(call.vm.place().start); }

/// A site as `file:line:column`.
Value place(Call& call) {
  const auto start = static_cast<std::uint32_t>(call.count(0));
  const auto location = call.runtime.sources.locate({start, start});
  if (!location) return call.heap.string("");
  return call.heap.string(location->file + ":" + std::to_string(location->line) + ":" +
                          std::to_string(location->column));
}

/// A pair of the fewest and the most arguments that a procedure takes by position. For one that
/// does not say, such as a `case-lambda`, they are as wide as can be.
Value arityRange(Call& call) {
  int least = 0;
  int most = Primitive::any;
  const Value procedure = unwrapped(call[0]);
  if (const auto* builtin = procedure.to<Builtin>()) {
    least = builtin->primitive->minimum;
    most = builtin->primitive->maximum;
  } else if (const auto* constructor = procedure.to<StructConstructor>()) {
    least = most = static_cast<int>(constructor->parameters.size());
  } else if (const auto* closure = procedure.to<Closure>()) {
    const Code& code = *closure->code;
    least = most = code.required;
    const auto* signature = code.tag.exists() ? code.tag.to<Signature>() : nullptr;
    if (signature != nullptr) {
      for (const auto& [keyword, optional] : signature->parameters) {
        most += keyword == nullptr ? 1 : 0;
        least += keyword == nullptr && !optional ? 1 : 0;
      }
    }
    if (signature != nullptr ? signature->hasRest : code.hasRest()) most = Primitive::any;
  }
  return call.heap.cons(Value::fixnum(least), Value::fixnum(most));
}

/// The procedures that a `case-lambda` chooses among; any other procedure is its own only clause.
Value clauses(Call& call) {
  const Value procedure = unwrapped(call[0]);
  if (const auto* cases = procedure.to<CaseLambda>()) return call.heap.list(cases->items());
  return call.heap.cons(procedure, Value::null());
}

/// Whether it is a library's closure with no signature, which may just pass its arguments on.
Value isLibraryClosure(Call& call) {
  const auto* closure = unwrapped(call[0]).to<Closure>();
  return Value::boolean(closure != nullptr && !closure->code->written &&
                        !closure->code->tag.exists());
}

/// Where the caller's frame is on the stack, which a tail call does not change.
Value callDepth(Call& call) {
  return Value::fixnum(static_cast<std::int64_t>(call.vm.activations().depth()));
}

Value submoduleAt(Call& call) {
  Symbol* name = call.runtime.service<Modules>().submoduleAt(call.count(0));
  return name != nullptr ? name : Value::boolean(false);
}

constexpr Primitive primitives[] = {{"%site", 0, 0, site},
                                    {"%place", 1, 1, place},
                                    {"%submodule-at", 1, 1, submoduleAt},
                                    {"%call-depth", 0, 0, callDepth},
                                    {"%clauses", 1, 1, clauses},
                                    {"%library-closure?", 1, 1, isLibraryClosure},
                                    {"%arity-range", 1, 1, arityRange}};

class Racket final : public ClassLanguage {
 public:
  Racket(Runtime& runtime, Namespace* prelude)
      : ClassLanguage(runtime, prelude), modules_(runtime.service<Modules>()) {
    runtime.notation = system.printNotation;
  }

  Program* open(const Source* source, SourceRole role) override {
    modules_.open(source, role, top);
    return &modules_;
  }

  /// A value's own printer runs outside the program, and gives way to the usual form if it fails.
  std::optional<std::string> echo(Value value) const override {
    auto plain = Language::echo(value);
    if (!plain || plain->size() >= longestEcho ||
        runtime.service<SelfPrinting>().printers->size() == 0)
      return plain;
    try {
      const Value arguments[] = {runtime.heap.string("~v"), value};
      const std::uint64_t& pictures = runtime.service<Screen>().picturesWritten;
      const std::uint64_t picturesBefore = pictures;
      const Value text = evaluator.callNow(modules_.libraryValue("format"), arguments, {});
      // Text cannot hold pictures, so a value that has any is printed among the output.
      if (pictures != picturesBefore) {
        evaluator.callNow(modules_.libraryValue("println"), {&value, 1}, {});
        return std::nullopt;
      }
      return shortened(text.as<String>()->text(), longestEcho);
    } catch (const Error&) {
      return plain;
    }
  }

  std::vector<Entry> globals(const View& /*view*/) const override {
    return modules_.variables(*top);
  }

  std::vector<std::string> names() const override {
    std::vector<std::string> result = top->names();
    std::erase_if(result, [this](const std::string& name) {
      const Value symbol = runtime.intern(name);
      const Binding* own = top->findHere(symbol);
      return isPlaceholder(own != nullptr ? own : top->base->findHere(symbol));
    });
    return result;
  }

  std::optional<Description> describe(Subject subject, const View& view) const override {
    if (const auto* value = subject.value.to<Describable>()) return value->describe(runtime, view);
    return ClassLanguage::describe(subject, view);
  }

  void advise(Error& error, const Machine& machine) const override {
    Symbol* name = error.unboundName();
    if (name == nullptr) return;
    const auto* global = dynamic_cast<Global*>(top->findHere(name));
    if (global != nullptr && global->cell->declared && machine.isRunning()) {
      error.reason = Reason::UsedBeforeDefinition;
      error.message = name->text() + " is used before its definition has run";
      error.hint = "Move the definition above this use.";
    } else if (name->name() == "check-expect") {
      error.hint = "Add (require test-engine/racket-tests) at the top, and (test) at the end.";
    } else if (const std::string hint = whereToRequire(*name); !hint.empty()) {
      error.hint = hint;
    } else if (hasWord(top->withheld, name->name())) {
      error.hint =
          "Racket's pairs cannot be changed. Mutable ones have mcons, set-mcar! and set-mcdr!.";
    } else {
      if (error.hint.empty()) error.hint = nearMissBefore(*name, error.span);
      ClassLanguage::advise(error, machine);
    }
  }

 private:
  std::string whereToRequire(const Symbol& name) const {
    const Library* library = runtime.service<Libraries>().findExporter(name.name());
    if (library == nullptr) return {};
    const std::string path(library->name());
    return "It comes from " + path + ": add (require " + path + ").";
  }

  /// A file is checked before it has any frames, so its local names are taken from the top-level
  /// form around `span`.
  std::string nearMissBefore(const Symbol& name, Span span) const {
    const Source* source = runtime.sources.find(span);
    if (source == nullptr) return {};
    const Outline before(std::string_view(source->text).substr(0, span.start - source->base));
    std::vector<std::string> candidates;
    for (const Outline::Item& item : before.items()) {
      if (item.depth == 0) {
        candidates.clear();
      } else if (item.kind == Outline::Item::Kind::Word && item.text != name.name() &&
                 !item.text.starts_with('#') && !looksLikeNumber(item.text)) {
        candidates.emplace_back(item.text);
      }
    }
    const std::string nearest = nearestName(name.name(), candidates);
    return nearest.empty() ? "" : "Did you mean " + nearest + "?";
  }

  Modules& modules_;
};

Language* makeRacket(Runtime& runtime, Namespace* prelude) {
  return gcNew<Racket>(runtime, prelude);
}

constexpr LanguageEntry entries[] = {
    {"racket", "racket", makeRacket, claimRacket,
     "class class* object% send make-object interface is-a? with-handlers printf new super-new "
     "super "
     "inner get-field set-field! mixin define/public struct define-struct match for for/list "
     "displayln make-hash hash-ref provide module+ λ",
     3},
};

}  // namespace
}  // namespace consbox::classes

namespace consbox {

/// Other languages borrow from this library, so it must work without the class Racket.
void addRacket(LibraryBuilder& builder) {
  using namespace classes;
  Runtime& runtime = builder.runtime;
  runtime.service<Modules>().library = builder.library;
  runtime.service<ClassSystem>().printNotation = gcNew<RacketNotation>(runtime);
  addRacketForms(builder, runtime);
  builder.add(primitives)
      .add(exactZeroPrimitives())
      .add(dataPrimitives())
      .add(comparingPrimitives());
  builder.add(printingPrimitives())
      .add(regexpPrimitives())
      .add(bytesPrimitives())
      .add(structPrimitives())
      .add(linkingForms());
}

void addRackunit(LibraryBuilder& builder) {
  classes::addCheckForms(builder.add(classes::testingForms()));
}

std::span<const LanguageEntry> racketLanguages() { return classes::entries; }

}  // namespace consbox
