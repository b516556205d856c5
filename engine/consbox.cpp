#include "consbox.hpp"

#include <algorithm>
#include <stdexcept>

#include "inspect/snapshot.hpp"
#include "languages/language.hpp"
#include "library/base/system/ports.hpp"
#include "library/base/system/screen.hpp"
#include "library/default_choice.hpp"
#include "library/modules/modules.hpp"
#include "vm/failure.hpp"
#include "vm/tracer.hpp"

namespace consbox {
namespace {

// Reading and compiling a form spend no fuel of their own.
constexpr std::int64_t fuelPerForm = 500;

LanguageEntry findLanguage(std::string_view name) {
  for (const LanguageEntry& entry : allLanguages()) {
    if (entry.name == name) return entry;
  }
  throw std::invalid_argument("there is no language called " + std::string(name));
}

/// A hint, if `name` belongs to some language other than `current`.
std::string whereNameBelongs(const Symbol& name, std::string_view current) {
  const std::string lower = unicode::convert(name.name(), unicode::Case::Lower);
  std::string languages;
  for (const LanguageEntry& entry : allLanguages()) {
    const auto names = splitWords(entry.distinctiveNames);
    if (entry.name == current || std::find(names.begin(), names.end(), lower) == names.end())
      continue;
    languages += (languages.empty() ? "" : " or ") + std::string(entry.name);
  }
  if (languages.empty()) return {};
  return lower + " belongs to the language " + languages + ", and this program is running as " +
         std::string(current) + ".";
}

}  // namespace

/// The collector's root for everything that one interpreter holds.
class Interpreter::Session {
 public:
  Session(const Options& options, Host& host, const LanguageEntry& entry)
      : languageName(entry.name),
        runtime(options, host),
        language(*makeLanguage(runtime, entry)),
        machine(*runtime.service<Evaluator>().machine),
        tracer(runtime.service<Tracer>()),
        console(runtime.service<Console>()),
        screen(runtime.service<Screen>()) {}

  static void* operator new(std::size_t bytes) { return collector::allocateRoot(bytes); }
  static void operator delete(void* block) { collector::release(block); }

  void submit(std::string_view name, std::string_view text, SourceRole role) {
    if (machine.isRunning()) language.abandonRun();
    machine.abandon();
    program_ = nullptr;
    hasRunEventLoop_ = false;
    screen.wait.reset();
    tracer.muted = isSetUp_ = role == SourceRole::SetUp;
    submission_ = {std::string(name), std::string(text), role};
    status = Status::OutOfFuel;
  }

  void run(std::int64_t fuel) {
    if (status == Status::Done || status == Status::Failed || status == Status::Exited) return;
    screen.wait.reset();
    try {
      status = advance(fuel);
      if (screen.wait) status = Status::NeedsEvent;
    } catch (Error& failure) {
      fail(failure);
    } catch (const std::bad_alloc&) {
      Error failure = outOfMemory();
      fail(failure);
    }
    if (status != Status::OutOfFuel) console.flushFiles();
  }

  const std::string_view languageName;
  Runtime runtime;
  Language& language;
  Machine& machine;
  Tracer& tracer;
  Console& console;
  Screen& screen;
  Status status = Status::Done;
  Diagnostic error;

 private:
  struct Submission {
    std::string name;
    std::string text;
    SourceRole role;
  };

  Status advance(std::int64_t fuel) {
    if (const auto submission = std::exchange(submission_, std::nullopt)) {
      // The last run may have ended with the heap full of garbage.
      runtime.heap.collectIfDue();
      screen.returnToHostTime();
      const Source* source = runtime.addSource(submission->name, submission->text);
      lastPlace_ = source->span(0, 0);
      program_ = language.open(source, submission->role);
    }
    while (fuel > 0) {
      if (!machine.isRunning()) {
        const Value piece = nextPiece();
        if (!piece.exists()) return Status::Done;
        if (const auto* closure = piece.to<Closure>())
          lastPlace_ = closure->code->span.orElse(lastPlace_);
        machine.start(piece, {});
      }
      if (const Status outcome = machine.run(fuel); outcome != Status::Done) return outcome;
      fuel -= fuelPerForm;
      if (!runtime.echo || hasRunEventLoop_) continue;
      if (const auto text = language.echo(machine.result()))
        runtime.host.write(Channel::Value, *text);
    }
    return Status::OutOfFuel;
  }

  /// Windows and timers outlive the last form of the source that made them.
  Value nextPiece() {
    if (hasRunEventLoop_) return {};
    if (const Value piece = program_->next(); piece.exists()) return piece;
    hasRunEventLoop_ = true;
    return isSetUp_ ? Value() : screen.eventLoop;
  }

  void fail(Error& failure) {
    status = Status::Failed;
    failure.span = failure.span.orElse(machine.place()).orElse(lastPlace_);
    if (const Symbol* name = failure.unboundName(); name != nullptr && failure.hint.empty())
      failure.hint = whereNameBelongs(*name, languageName);
    language.advise(failure, machine);
    error = diagnose(runtime, failure, machine.activations());
  }

  std::optional<Submission> submission_;
  Program* program_ = nullptr;
  bool isSetUp_ = false;
  bool hasRunEventLoop_ = false;
  /// For an error that has no better place.
  Span lastPlace_;
};

Interpreter::Interpreter(const Options& options, Host& host) {
  collector::start();
  const bool isDefault = options.language.empty();
  session_ = new Session(options, host, findLanguage((isDefault ? Options() : options).language));
  session_->runtime.service<DefaultChoice>().isInDoubt = isDefault;
}

Interpreter::~Interpreter() { delete session_; }

void Interpreter::submit(std::string_view name, std::string_view text, SourceRole role) {
  session_->submit(name, text, role);
}

Status Interpreter::run(std::int64_t fuel) {
  session_->run(fuel);
  return session_->status;
}

void Interpreter::provideInput(std::string_view text) {
  Port& keyboard = *session_->console.keyboard;
  keyboard.buffer.erase(0, std::exchange(keyboard.position, 0));
  keyboard.buffer += text;
}

void Interpreter::closeInput() { session_->console.keyboard->interactive = false; }

void Interpreter::expectEvents() { session_->screen.hasPlayer = true; }

double Interpreter::eventDue() const { return session_->screen.wait.value_or(-1); }

void Interpreter::provideEvent(const std::vector<std::string>& fields) {
  Heap& heap = session_->runtime.heap;
  ListBuilder event(heap);
  for (const std::string& field : fields) event.add(heap.string(field));
  session_->screen.event = event.finish();
  session_->tracer.forgetSends();
}

std::string Interpreter::screen() {
  JsonWriter json;
  if (!session_->screen.surfaces.isNull()) writeScene(json, session_->screen.surfaces);
  return json.take();
}

void Interpreter::clearFreeMemory() {
  session_->runtime.heap.collect();
  collector::clearFreeBlocks();
}

const Diagnostic& Interpreter::error() const { return session_->error; }

int Interpreter::exitCode() const {
  return session_->status == Status::Exited
             ? static_cast<int>(session_->machine.result().asFixnum())
             : 0;
}

bool Interpreter::isComplete(std::string_view text) {
  return session_->runtime.heap.withoutTrace([&] { return session_->language.isComplete(text); });
}

std::string Interpreter::prompt() {
  return session_->runtime.heap.withoutTrace([&] { return session_->language.prompt(); });
}

std::vector<std::string> Interpreter::names() { return session_->language.names(); }

std::vector<std::string> Interpreter::librariesFor(std::string_view text) {
  const Outline outline(text);
  std::vector<std::string_view> words;
  Runtime& runtime = session_->runtime;
  const auto& libraries = runtime.service<Libraries>();
  const Namespace& top = *runtime.service<Evaluator>().program;
  for (const Outline::Item& item : outline.items()) {
    if (item.kind != Outline::Item::Kind::Word || item.isQuoted) continue;
    if (top.mayFetch(runtime.intern(item.text)) ||
        (item.text.find('/') != std::string_view::npos && libraries.find(item.text) != nullptr))
      words.push_back(item.text);
  }
  return libraries.fetchedFor(words);
}

void Interpreter::pauseAt(const StepGoal& goal) { session_->tracer.pauseAt(goal); }

std::uint64_t Interpreter::stepCount() const { return session_->tracer.count(); }

std::string Interpreter::snapshot(const SnapshotOptions& options) {
  Session& session = *session_;
  return session.runtime.heap.withoutTrace([&] {
    return takeSnapshot(session.runtime, session.language, session.machine, session.languageName,
                        session.status == Status::Paused, options);
  });
}

std::vector<std::string> languageNames() {
  std::vector<std::string> names;
  for (const LanguageEntry& entry : allLanguages()) names.emplace_back(entry.name);
  return names;
}

std::string detectLanguage(std::string_view name, std::string_view text) {
  Evidence evidence(name, text);
  // In a text that is no Lisp, what looks like a form may be part of a comment.
  for (const LanguageEntry& entry : allLanguages()) {
    if (!entry.isLisp && entry.claim(evidence) != claim::none) evidence.forms = Outline();
  }
  std::string best = Options().language;
  int strongest = claim::byDefault;
  for (const LanguageEntry& entry : allLanguages()) {
    // One that is no Lisp reads its own `#lang` line, which may have Lisp below it.
    const bool isNamed = entry.isLisp && evidence.langLine == entry.name;
    const int strength = std::max(entry.claim(evidence), isNamed ? claim::byLangLine : claim::none);
    if (strength <= strongest) continue;
    strongest = strength;
    best = entry.name;
  }
  return best;
}

}  // namespace consbox
