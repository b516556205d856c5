#include "library/base/system/screen.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <utility>

#include "library/base/system/ports.hpp"
#include "library/base/topics.hpp"
#include "runtime/numbers/numbers.hpp"

namespace consbox {
namespace {

// Between two events the clock still creeps, so that a loop which waits for it comes to an end.
constexpr std::uint32_t readingsPerMillisecond = 1000;

class SceneWriter {
 public:
  SceneWriter(JsonWriter& json, std::size_t mostItems) : json_(json), room_(mostItems) {}

  void write(Value root) {
    json_.key("root");
    writeItem(root);
    json_.key("nodes").array([&] {
      // Writing a node may add others to the table.
      for (std::size_t i = 0; i < table_.size() && room_ > 0; ++i) writeNode(table_[i]);
    });
    if (room_ == 0) json_.key("isCutShort").boolean(true);
  }

 private:
  void writeNode(Value node) {
    json_.array([&] {
      if (const auto* picture = node.to<Picture>()) {
        json_.string("picture");
        for (const Value field : {picture->width, picture->height, picture->shape})
          writeItem(field);
      } else {
        for (const Value field : node.as<Vector>()->items()) writeItem(field);
      }
    });
  }

  void writeItem(Value item) {
    if (room_ > 0) --room_;
    if (item.isPair() || item.isNull()) {
      json_.array([&] {
        for (; item.isPair() && room_ > 0; item = cdr(item)) writeItem(car(item));
      });
    } else if (item.is<Vector>() || item.is<Picture>()) {
      const auto [entry, isNew] = indexes_.try_emplace(item.bits(), table_.size());
      if (isNew) table_.push_back(item);
      const std::size_t index = entry->second;
      json_.object([&] { json_.key("n").number(index); });
    } else if (isReal(item)) {
      json_.decimal(toDouble(item));
    } else if (const auto* text = item.to<String>()) {
      room_ -= std::min<std::size_t>(room_, text->size / 8);
      json_.string(text->text());
    } else if (const auto* symbol = item.to<Symbol>()) {
      json_.string(symbol->name());
    } else {
      json_.boolean(item == Value::boolean(true));
    }
  }

  JsonWriter& json_;
  std::size_t room_;
  std::vector<Value> table_;
  std::unordered_map<std::uint64_t, std::size_t> indexes_;
};

Screen& screenOf(const Call& call) { return call.runtime.service<Screen>(); }

/// (%write-picture picture text port)
Value writePicture(Call& call) {
  const std::string text = call.text(1);
  Port& port = outputPort(call, 2);
  ++screenOf(call).picturesWritten;
  const auto show = [&call](std::string_view standIn) {
    JsonWriter json;
    writeScene(json, call.as<Picture>(0));
    const std::string scene = json.take();
    call.heap.spend(scene.size());
    call.runtime.host.showPicture(standIn, scene);
  };
  if (port.channel == Channel::Output) {
    port.column += text.size();
    show(text);
  } else {
    port.write(call.runtime, text);
    // A picture's own text belongs to the standard output, so this one follows without any.
    if (port.channel == Channel::ErrorOutput) show("");
  }
  return Value::unspecified();
}

/// (%wait-for-event milliseconds-or-#f) gives #f if the host has no events to give.
Value waitForEvent(Call& call) {
  Screen& screen = screenOf(call);
  if (!screen.hasPlayer || call.vm.isNested()) return Value::boolean(false);
  if (screen.event.exists()) return std::exchange(screen.event, {});
  screen.wait = call[0].isTrue() ? toDouble(call.real(0)) : -1;
  return call.vm.waitForInput();
}

/// Sets one part of the screen.
template <Value Screen::*part>
Value set(Call& call) {
  screenOf(call).*part = call[0];
  return Value::unspecified();
}

constexpr Primitive primitives[] = {
    {"%make-picture", 3, 3,
     [](Call& c) -> Value { return c.heap.make<Picture>(c.real(0), c.real(1), c[2]); }},
    {"%picture?", 1, 1, [](Call& c) { return Value::boolean(c[0].is<Picture>()); }},
    {"%picture-width", 1, 1, [](Call& c) { return c.as<Picture>(0)->width; }},
    {"%picture-height", 1, 1, [](Call& c) { return c.as<Picture>(0)->height; }},
    {"%picture-shape", 1, 1, [](Call& c) { return c.as<Picture>(0)->shape; }},
    {"%write-picture", 3, 3, writePicture},
    {"%wait-for-event", 1, 1, waitForEvent},
    {"%set-surfaces!", 1, 1, set<&Screen::surfaces>},
    {"%set-event-loop!", 1, 1, set<&Screen::eventLoop>},
    {"%set-roots!", 1, 1, set<&Screen::roots>},
    {"%set-event-time!", 1, 1,
     [](Call& c) {
       screenOf(c).setEventTime(toDouble(c.real(0)));
       return Value::unspecified();
     }},
};

}  // namespace

void writeScene(JsonWriter& json, Value root, std::size_t mostItems) {
  json.object([&] { SceneWriter(json, mostItems).write(root); });
}

double Screen::readClock() {
  if (!epoch_) return runtime_.host.now() + leadOverHost_;
  if (++readings_ % readingsPerMillisecond == 0) ++latestReading_;
  return latestReading_;
}

void Screen::setEventTime(double milliseconds) {
  if (!epoch_) epoch_ = readClock() - milliseconds;
  latestReading_ = std::max(latestReading_, *epoch_ + milliseconds);
}

void Screen::returnToHostTime() {
  if (epoch_) leadOverHost_ = std::max(0.0, latestReading_ - runtime_.host.now());
  epoch_.reset();
}

Primitives screenPrimitives() { return primitives; }

}  // namespace consbox
