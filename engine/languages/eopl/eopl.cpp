// The class language of Essentials of Programming Languages, in its second and third editions.
#include <algorithm>

#include "languages/eopl/declarations.hpp"
#include "languages/eopl/detection.hpp"
#include "languages/eopl/pictures.hpp"
#include "languages/eopl/translator.hpp"
#include "runtime/sorting.hpp"

namespace consbox {
namespace eopl {
namespace {

class EoplNotation final : public Notation {
 public:
  void print(Value value, Pieces& out) const override {
    if (isProcedure(value)) return out.text("#<procedure>");
    Notation::print(value, out);
  }
};

/// One program; or, in a pasted transcript, one for each prompt.
class Programs final : public Program {
 public:
  Programs(Runtime& runtime, Namespace* top, const Source* source, SourceRole role)
      : runtime_(runtime), top_(top), source_(source), role_(role) {}

  Value next() override {
    World& world = runtime_.service<World>();
    const std::string_view text = source_->text;
    if (Lexer(text, world.edition, position_).next().type == Token::Type::End) return {};
    const ProgramTree tree =
        parse(text, {world.edition, role_ == SourceRole::File, source_->base, position_});
    position_ = tree.end;
    world.result = {};
    Node* node = translate(runtime_, *top_->base, *source_, tree);
    Closure* closure = runtime_.service<Evaluator>().compile(*node, top_);
    // What this entry makes is drawn inside the frames that it can see.
    closure->frame = world.frame;
    return closure;
  }

 private:
  Runtime& runtime_;
  Namespace* top_;
  const Source* source_;
  SourceRole role_;
  std::size_t position_ = 0;
};

bool endsWithBlankLine(std::string_view text) {
  const std::string_view blanks = text.substr(text.find_last_not_of(" \t\r\n") + 1);
  return std::count(blanks.begin(), blanks.end(), '\n') > 1;
}

class Eopl final : public Language {
 public:
  Eopl(Runtime& runtime, Namespace* prelude, Edition edition)
      : Language(runtime, prelude), world_(runtime.service<World>()) {
    world_.edition = edition;
    runtime.notation = gcNew<EoplNotation>();
  }

  Program* open(const Source* source, SourceRole role) override {
    return gcNew<Programs>(runtime, top, source, role);
  }

  /// Nothing closes a class, so an entry of classes alone ends with a blank line.
  bool isComplete(std::string_view text) const override {
    try {
      const ProgramTree tree = parse(text, {world_.edition, false});
      return tree.expression || tree.classes.empty() || endsWithBlankLine(text);
    } catch (const Error& error) {
      return error.kind != ErrorKind::Unfinished;
    }
  }

  void advise(Error& error, const Machine& /*machine*/) const override {
    if (error.kind != ErrorKind::Type) return;
    if (const auto* unset = error.subject.to<Unset>()) {
      error.hint = "The field " + unset->field->text() +
                   " has not been set. A parent's initialize runs only if it is called with super.";
    } else if (error.reason == Reason::NotCallable) {
      error.hint = error.subject.is<Instance>()
                       ? "Call one of its methods with send object name(...)."
                       : "Parentheses always call a procedure; they do not group.";
    }
  }

  std::vector<std::string> names() const override {
    std::vector<std::string> names;
    for (const std::string_view word : keywords()) {
      if (word == "self" || isReserved(word, world_.edition)) names.emplace_back(word);
    }
    for (const Operator& known : operators()) {
      if (isReserved(known.name, world_.edition)) names.emplace_back(known.name);
    }
    for (const Class* type : world_.classes()) {
      names.push_back(type->name->text());
      for (const Method* method : type->methods) names.push_back(method->name->text());
    }
    for (const Entry& entry : globals({})) names.push_back(entry.name);
    for (const Frame* frame = world_.frame; frame != nullptr; frame = frame->parent) {
      for (const FrameLayout::Slot& slot : frame->layout->slots) names.push_back(slot.name->text());
    }
    heapSort(names);
    names.erase(std::unique(names.begin(), names.end()), names.end());
    return names;
  }

  std::vector<Entry> globals(const View& /*view*/) const override {
    std::vector<Entry> entries;
    for (const Cell* cell : world_.globals) {
      if (cell->assigned) entries.push_back({cell->name->text(), cell->value});
    }
    return entries;
  }

  /// A list of results is in the output, and is worth drawing only if there is nothing else.
  std::vector<Subject> extraRoots(const View& /*view*/) const override {
    const Value result = world_.result;
    const bool hasVariables = world_.frame != nullptr || !world_.globals.empty();
    return {Value(world_.frame), result.isPair() && hasVariables ? Value() : result};
  }

  std::vector<Subject> extraClasses() const override {
    const std::vector<Class*> classes = world_.classes();
    std::vector<Subject> subjects;
    for (const Class* type : classes) {
      if (type->span) subjects.emplace_back(type);
    }
    return subjects;
  }

  std::optional<Description> describe(Subject subject, const View& view) const override {
    return describeSubject(subject, view);
  }
  std::optional<Subject> replacementFor(const Frame& frame, const View& view) const override {
    return replacementForFrame(frame, view);
  }
  SendStyle styleOf(std::string_view kind) const override {
    if (kind == "new") return SendStyle::Creation;
    return kind == "super" ? SendStyle::Special : SendStyle::Plain;
  }
  std::vector<std::string> representations() const override {
    return {std::string(partsView), std::string(flatView)};
  }

 private:
  World& world_;
};

template <Edition edition>
constexpr LanguageEntry entryFor(std::string_view name) {
  return {name,
          "%eopl",
          [](Runtime& runtime, Namespace* prelude) -> Language* {
            return gcNew<Eopl>(runtime, prelude, edition);
          },
          [](const Evidence& evidence) { return claimFor(edition, evidence); },
          "extends",
          edition == Edition::Second ? 4 : 5,
          false};
}

constexpr LanguageEntry entries[] = {entryFor<Edition::Second>("eopl"),
                                     entryFor<Edition::Third>("eopl3")};

}  // namespace
}  // namespace eopl

void addEopl(LibraryBuilder& builder) { builder.add(eopl::primitives()); }

std::span<const LanguageEntry> eoplLanguages() { return eopl::entries; }

}  // namespace consbox
