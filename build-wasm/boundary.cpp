// The C functions that web/engine/wasm.ts calls, and the ones that it supplies. Text goes in as
// arguments pushed beforehand with `argument`, and comes out as a `reply`.
#include <algorithm>
#include <exception>
#include <string>
#include <utility>
#include <vector>

#include "consbox.hpp"
#include "runtime/assert.hpp"
#include "runtime/copy_choice.hpp"
#include "runtime/test_host.hpp"

#define EXPORT(name) extern "C" __attribute__((export_name(#name)))
#define IMPORT(name) extern "C" __attribute__((import_module("host"), import_name(#name)))

IMPORT(reply) void hostReply(const char* text, std::size_t size);
IMPORT(write) void hostWrite(int channel, const char* text, std::size_t size);
IMPORT(showPicture)
void hostShowPicture(const char* text, std::size_t textSize, const char* scene, std::size_t size);
IMPORT(warn) void hostWarn(const char* json, std::size_t size);
/// If the file exists, pushes its content as an argument.
IMPORT(readFile) bool hostReadFile(const char* path, std::size_t size, bool binary);
IMPORT(writeFile)
bool hostWriteFile(const char* path, std::size_t pathSize, const char* content, std::size_t size,
                   bool binary);
IMPORT(deleteFile) bool hostDeleteFile(const char* path, std::size_t size);
/// If the host has the library, pushes its text as an argument.
IMPORT(readLibrary) bool hostReadLibrary(const char* name, std::size_t size);
IMPORT(now) double hostNow();

namespace {

using namespace consbox;

// These cross the boundary as numbers, which web/engine uses as indexes into lists of names.
static_assert(isNumberedInOrder({Channel::Output, Channel::ErrorOutput, Channel::Value}));
static_assert(isNumberedInOrder({Tracing::Off, Tracing::AboveTheLine, Tracing::BelowTheLine}));
static_assert(isNumberedInOrder({SourceRole::File, SourceRole::Entry, SourceRole::SetUp}));
static_assert(isNumberedInOrder({Submodules::MainAndTest, Submodules::Main, Submodules::Test}));
static_assert(isNumberedInOrder({Status::Done, Status::Failed, Status::OutOfFuel,
                                 Status::NeedsInput, Status::Paused, Status::Exited,
                                 Status::NeedsEvent}));

std::vector<std::string>& arguments() {
  static std::vector<std::string> pushed;
  return pushed;
}

/// The arguments that have been pushed, first first.
std::vector<std::string> take() { return std::exchange(arguments(), {}); }

void reply(const std::string& text) { hostReply(text.data(), text.size()); }

void replyEach(const std::vector<std::string>& texts) {
  std::for_each(texts.begin(), texts.end(), reply);
}

/// Gathers output, because a call into JavaScript for each `display` would be slow.
class BufferedHost final : public TestHost, public CopyChoice {
 public:
  void write(Channel channel, std::string_view text) override {
    if (channel != channel_ || channel == Channel::Value) flush();
    channel_ = channel;
    buffer_ += text;
  }
  void showPicture(std::string_view text, std::string_view scene) override {
    flush();
    hostShowPicture(text.data(), text.size(), scene.data(), scene.size());
  }
  void warn(const Diagnostic& warning) override {
    flush();
    const std::string json = toJson(warning);
    hostWarn(json.data(), json.size());
  }
  std::optional<std::string> readFile(const std::string& path, bool binary) override {
    if (!hostReadFile(path.data(), path.size(), binary)) return std::nullopt;
    return std::move(take()[0]);
  }
  bool writeFile(const std::string& path, std::string_view content, bool binary) override {
    return hostWriteFile(path.data(), path.size(), content.data(), content.size(), binary);
  }
  bool deleteFile(const std::string& path) override {
    return hostDeleteFile(path.data(), path.size());
  }
  std::optional<std::string> readLibrary(const std::string& name) override {
    // The host tells the output before this moment from the output after it.
    flush();
    if (!hostReadLibrary(name.data(), name.size())) return std::nullopt;
    return std::move(take()[0]);
  }
  double now() override { return hostNow(); }

  void flush() {
    if (!buffer_.empty()) hostWrite(static_cast<int>(channel_), buffer_.data(), buffer_.size());
    buffer_.clear();
  }

 private:
  Channel channel_ = Channel::Output;
  std::string buffer_;
};

struct Handle {
  explicit Handle(const Options& options) : interpreter(options, host) {}

  BufferedHost host;
  Interpreter interpreter;
};

}  // namespace

/// Room for the bytes of one more argument.
EXPORT(argument) char* argument(std::size_t size) {
  return arguments().emplace_back(size, '\0').data();
}

EXPORT(languages) void languages() { replyEach(languageNames()); }

/// Arguments: the file's name, its text.
EXPORT(detect) void detect() {
  const auto texts = take();
  reply(detectLanguage(texts[0], texts[1]));
}

/// Argument: the language, which must exist or be empty. A limit of 0 keeps the default.
EXPORT(create)
Handle* create(bool echo, bool stableIds, int tracing, bool stress, std::uint32_t seed,
               std::size_t heapBytes, std::size_t stackBytes, std::size_t sourceBytes) {
  Options options{take()[0], echo, stableIds, static_cast<Tracing>(tracing), stress, seed, {}};
  if (heapBytes != 0) options.limits.heapBytes = heapBytes;
  if (stackBytes != 0) options.limits.stackBytes = stackBytes;
  if (sourceBytes != 0) options.limits.sourceBytes = sourceBytes;
  return new Handle(options);
}

EXPORT(destroy) void destroy(Handle* handle) { delete handle; }

EXPORT(chooseSubmodules) void chooseSubmodules(Handle* handle, int submodules) {
  handle->host.submodules = static_cast<Submodules>(submodules);
}
EXPORT(runCopiesAsWritten) void runCopiesAsWritten(Handle* handle) {
  handle->host.runsCopiesAsWritten = true;
}
EXPORT(testsRun) int testsRun(Handle* handle) { return handle->host.testsRun; }
EXPORT(testsFailed) int testsFailed(Handle* handle) { return handle->host.testsFailed; }

/// Arguments: the name, the text.
EXPORT(submit) void submit(Handle* handle, int role) {
  const auto texts = take();
  handle->interpreter.submit(texts[0], texts[1], static_cast<SourceRole>(role));
}

EXPORT(run) int run(Handle* handle, int fuel) {
  const Status status = handle->interpreter.run(fuel);
  handle->host.flush();
  return static_cast<int>(status);
}

EXPORT(provideInput) void provideInput(Handle* handle) {
  handle->interpreter.provideInput(take()[0]);
}
EXPORT(closeInput) void closeInput(Handle* handle) { handle->interpreter.closeInput(); }
EXPORT(expectEvents) void expectEvents(Handle* handle) { handle->interpreter.expectEvents(); }
EXPORT(eventDue) double eventDue(Handle* handle) { return handle->interpreter.eventDue(); }
/// Arguments: the event's fields.
EXPORT(provideEvent) void provideEvent(Handle* handle) { handle->interpreter.provideEvent(take()); }
EXPORT(screen) void screen(Handle* handle) { reply(handle->interpreter.screen()); }
EXPORT(clearFreeMemory) void clearFreeMemory(Handle* handle) {
  handle->interpreter.clearFreeMemory();
}
EXPORT(error) void lastError(Handle* handle) { reply(toJson(handle->interpreter.error())); }
EXPORT(exitCode) int exitCode(Handle* handle) { return handle->interpreter.exitCode(); }
EXPORT(isComplete) bool isComplete(Handle* handle) {
  return handle->interpreter.isComplete(take()[0]);
}
EXPORT(prompt) void prompt(Handle* handle) { reply(handle->interpreter.prompt()); }
EXPORT(names) void names(Handle* handle) { replyEach(handle->interpreter.names()); }
/// Argument: the text.
EXPORT(librariesFor) void librariesFor(Handle* handle) {
  replyEach(handle->interpreter.librariesFor(take()[0]));
}
EXPORT(stepCount) double stepCount(Handle* handle) {
  return static_cast<double>(handle->interpreter.stepCount());
}

/// Arguments: a file and a line number for each breakpoint. A negative step or depth is no goal.
EXPORT(pauseAt) void pauseAt(Handle* handle, double step, double depth, bool send) {
  StepGoal goal;
  if (step >= 0) goal.step = static_cast<std::uint64_t>(step);
  if (depth >= 0) goal.depth = static_cast<std::size_t>(depth);
  goal.send = send;
  const auto texts = take();
  for (std::size_t i = 0; i + 1 < texts.size(); i += 2)
    goal.breakpoints.push_back({texts[i], std::atoi(texts[i + 1].c_str())});
  handle->interpreter.pauseAt(goal);
}

/// Arguments: the representation, `expandCount` ids to expand, then the roots.
EXPORT(snapshot)
void snapshot(Handle* handle, bool belowTheLine, std::size_t maxNodes, std::size_t maxRun,
              std::size_t maxSends, bool keepFrames, int expandCount) {
  const auto texts = take();
  const auto roots = texts.begin() + 1 + expandCount;
  reply(handle->interpreter.snapshot({belowTheLine,
                                      texts[0],
                                      maxNodes,
                                      maxRun,
                                      {texts.begin() + 1, roots},
                                      {roots, texts.end()},
                                      maxSends,
                                      keepFrames}));
}
