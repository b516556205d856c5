// The engine's one public header. All text is UTF-8.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace consbox {

/// A stretch of a source file. Lines and columns count from 1; columns are in UTF-16 units, as
/// editors count them, and the end is exclusive.
struct Location {
  std::string file;
  int line = 0;
  int column = 0;
  int endLine = 0;
  int endColumn = 0;
};

struct TraceEntry {
  std::string procedure;
  std::optional<Location> location;
  /// How many identical calls this entry stands for.
  std::size_t count = 1;
};

struct Diagnostic {
  std::string kind;
  std::string message;
  std::string hint;
  std::optional<Location> location;
  /// The calls in progress, innermost first, and how many more there were.
  std::vector<TraceEntry> trace;
  std::size_t omittedCalls = 0;
  /// What went wrong and to what, for code to read in place of the message. Either may be empty.
  std::string reason;
  std::vector<std::pair<std::string, std::string>> fields;
};

enum class Channel { Output, ErrorOutput, Value };

/// Everything that a program can reach outside its own heap, apart from typed input.
class Host {
 public:
  virtual ~Host() = default;
  virtual void write(Channel channel, std::string_view text) = 0;
  /// A picture among the output, as JSON, with the text that stands for it in a terminal.
  virtual void showPicture(std::string_view text, std::string_view /*scene*/) {
    write(Channel::Output, text);
  }
  virtual void warn(const Diagnostic& warning) = 0;
  /// Text files arrive decoded, as UTF-8; binary ones arrive as they are.
  virtual std::optional<std::string> readFile(const std::string& path, bool binary) = 0;
  virtual bool writeFile(const std::string& path, std::string_view content, bool binary) = 0;
  virtual bool deleteFile(const std::string& path) = 0;
  /// The text of a library that is not part of the engine, such as "racket/dict". Without it, the
  /// run fails with an error of the kind "library", and the next use asks again.
  virtual std::optional<std::string> readLibrary(const std::string& /*name*/) {
    return std::nullopt;
  }
  /// Milliseconds since 1970.
  virtual double now() = 0;
};

struct Limits {
  std::size_t heapBytes = std::size_t{400} << 20;
  /// Each call counts as at least 64 bytes.
  std::size_t stackBytes = std::size_t{128} << 20;
  std::size_t sourceBytes = std::size_t{4} << 20;
};

enum class Tracing { Off, AboveTheLine, BelowTheLine };

struct Options {
  std::string language = "berkeley";
  /// Writes the value of each top-level form to Channel::Value.
  bool echo = false;
  /// Gives pairs ids that last from one snapshot to the next, for 8 more bytes a pair.
  bool stableIds = true;
  /// Compiles the program so that it can be stepped.
  Tracing tracing = Tracing::Off;
  /// Collects at every safe point, to find values that the collector cannot see.
  bool stressCollector = false;
  std::uint32_t seed = 1;
  Limits limits;
  /// Lists the program's bytecode on Channel::Output as it is compiled. Native builds only.
  bool disassemble = false;
};

enum class Status { Done, Failed, OutOfFuel, NeedsInput, Paused, Exited, NeedsEvent };

/// A file is a whole program; an entry is typed at the REPL and carries on from what ran before.
/// Set-up code is a file that has no steps or sends of its own.
enum class SourceRole { File, Entry, SetUp };

/// Where a traced run pauses: at the first step that meets any of these.
struct StepGoal {
  struct Line {
    std::string file;
    int line = 0;
  };
  std::optional<std::uint64_t> step;
  /// A step that is no deeper in the stack than this; a snapshot gives its own step's depth.
  std::optional<std::size_t> depth;
  bool send = false;
  std::vector<Line> breakpoints;
};

struct SnapshotOptions {
  bool belowTheLine = false;
  /// Picks among a language's below-the-line representations; empty for its first.
  std::string representation;
  std::size_t maxNodes = 300;
  /// How many pairs of one list, or items of one vector, come before a `more` node.
  std::size_t maxRun = 12;
  /// Ids of `more` nodes to open.
  std::vector<std::string> expand;
  /// If not empty, only what these global variables reach.
  std::vector<std::string> roots;
  /// How many of the latest sends to list.
  std::size_t maxSends = 400;
  /// In a traced run, also lists the latest frames whose calls are over.
  bool keepFrames = false;
};

class Interpreter {
 public:
  /// Throws std::invalid_argument for an unknown language.
  Interpreter(const Options& options, Host& host);
  ~Interpreter();
  Interpreter(const Interpreter&) = delete;
  Interpreter& operator=(const Interpreter&) = delete;

  /// Makes `text` the next thing to run. What was running is abandoned; its definitions stay.
  void submit(std::string_view name, std::string_view text, SourceRole role);
  /// Runs for about `fuel` procedure calls.
  Status run(std::int64_t fuel);

  void provideInput(std::string_view text);
  void closeInput();

  /// From now on the program waits for events. Otherwise its timers fire at once, and it gets no
  /// keys or clicks.
  void expectEvents();
  /// After Status::NeedsEvent: the milliseconds until its next timer; negative if it has none.
  double eventDue() const;
  /// No fields means that the next timer is due; library/fetched/%events.scm explains the rest.
  /// A traced run lists only the sends that it has made since its latest event.
  void provideEvent(const std::vector<std::string>& fields);
  /// What is on show, as JSON; empty if nothing is. Runs no user code.
  std::string screen();
  /// Collects, and fills the free memory with zeros, so that a copy of the memory can be small.
  void clearFreeMemory();

  /// After Status::Failed.
  const Diagnostic& error() const;
  /// After Status::Exited.
  int exitCode() const;
  /// False while `text` needs more lines to be a whole REPL entry.
  bool isComplete(std::string_view text);
  /// What the language shows in the REPL's prompt; usually nothing.
  std::string prompt();
  /// The built-in names, and the global ones that the program has defined.
  std::vector<std::string> names();
  /// The libraries that `text` may ask the host for, judging by the names in it.
  std::vector<std::string> librariesFor(std::string_view text);

  void pauseAt(const StepGoal& goal);
  std::uint64_t stepCount() const;

  /// The state as JSON; see docs/snapshots.md. Runs no user code.
  std::string snapshot(const SnapshotOptions& options);

 private:
  class Session;
  Session* session_;
};

std::vector<std::string> languageNames();

/// The language that a `#lang` line, else the file's name, else the forms in `text` point to.
std::string detectLanguage(std::string_view name, std::string_view text);

std::string toJson(const Diagnostic& diagnostic);

}  // namespace consbox
