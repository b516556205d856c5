// What a program shows and the events that it takes; see docs/architecture.md. Libraries describe
// their pictures as plain data, which the engine hands to the host without knowing what it means.
#pragma once

#include "runtime/runtime.hpp"
#include "runtime/text/json.hpp"

namespace consbox {

/// A shape with a size. web/picture/model.ts lists the shapes.
struct Picture final : Extension {
  static constexpr std::string_view description = "a picture";

  Picture(Value width, Value height, Value shape) : width(width), height(height), shape(shape) {}

  std::string noun() const override { return "picture"; }

  const Value width;
  const Value height;
  const Value shape;
};

/// Writes `root` with a table of the vectors and pictures that it leads to, so that what is shared
/// is written once. Past `mostItems` the table ends early, and says so.
void writeScene(JsonWriter& json, Value root, std::size_t mostItems = 1'000'000);

/// A service of the Runtime. library/fetched/%events.scm fills it in.
class Screen {
 public:
  explicit Screen(Runtime& runtime) : runtime_(runtime) {}

  /// Milliseconds since 1970. Once events have begun it follows their time and not the host's, so
  /// that a game can read it at every tick and leave nothing more to record.
  double readClock();
  void setEventTime(double milliseconds);
  void returnToHostTime();

  /// The list of all that is on show.
  Value surfaces = Value::null();
  /// A thunk that runs after each source, or no value.
  Value eventLoop;
  /// Pairs of a name and a value, which diagrams show among the global variables.
  Value roots = Value::null();

  /// Whether the host supplies events. If not, timers do not wait and no input comes.
  bool hasPlayer = false;
  /// Set while the program waits for an event, to the time until its next timer or to -1.
  std::optional<double> wait;
  /// The event that the host has supplied, as a list of strings; or no value.
  Value event;
  std::uint64_t picturesWritten = 0;

 private:
  Runtime& runtime_;
  /// The clock's reading when the time of events was zero, while it follows them.
  std::optional<double> epoch_;
  double latestReading_ = 0;
  double leadOverHost_ = 0;
  std::uint32_t readings_ = 0;
};

}  // namespace consbox
