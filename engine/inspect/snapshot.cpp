#include "inspect/snapshot.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_set>

#include "inspect/narration.hpp"
#include "library/base/system/screen.hpp"
#include "runtime/numbers/numbers.hpp"
#include "runtime/text/json.hpp"
#include "runtime/text/utf8.hpp"
#include "runtime/values/wrappers.hpp"

namespace consbox {
namespace {

constexpr int formatVersion = 1;
constexpr std::size_t longestAtom = 400;
constexpr std::size_t longestPreview = 60;
constexpr std::size_t mostClasses = 200;
/// The images of one snapshot share this budget, but each may have a twentieth of it.
constexpr std::size_t mostPictureItems = 200'000;

constexpr std::string_view kindNames[] = {"frame",     "pair",   "vector", "record",
                                          "procedure", "object", "class",  "interface"};

std::string_view atomType(Value value) {
  if (value.isNull()) return "empty";
  if (isNumber(value)) return "number";
  if (value.isBoolean()) return "boolean";
  if (value.isCharacter()) return "character";
  if (value.is<Symbol>()) return "symbol";
  if (value.is<String>()) return "string";
  return isProcedure(value) ? "builtin" : "other";
}

class SnapshotWriter {
 public:
  SnapshotWriter(Runtime& runtime, const Machine& machine, Graph& graph, const Step* step)
      : runtime_(runtime),
        machine_(machine),
        graph_(graph),
        narrator_(runtime, graph),
        step_(step) {}

  std::string write(std::string_view language) {
    const auto sends = runtime_.service<Tracer>().latestSends(graph_.options.maxSends);
    json_.object([&] {
      json_.key("version").number(formatVersion);
      json_.key("language").string(language);
      json_.key("belowTheLine").boolean(graph_.options.belowTheLine);
      json_.key("representations").strings(graph_.model.representations());
      findClasses(sends);
      json_.key("nodes").array(graph_.nodes, [&](const Graph::Node& node) {
        if (!isClass(node.description)) writeNode(node);
      });
      json_.key("classes").array(classes_, [&](const Graph::Node& node) { writeNode(node); });
      writeIds("stack", graph_.stack);
      json_.key("omittedCalls").number(graph_.omittedCalls);
      if (graph_.inHand) {
        json_.key("inHand");
        writeDatum(graph_.inHand, true);
      }
      if (runtime_.tracing != Tracing::Off) {
        if (graph_.options.keepFrames) json_.key("omittedFrames").number(countOmittedFrames());
        writeTrace(sends);
      }
      json_.key("omitted").array(omitted_, [&](const More& more) { writeMore(more); });
      if (pictures_.empty()) return;
      json_.key("pictures").array(pictures_, [&](const Picture* picture) {
        writeScene(json_, picture, mostPictureItems / std::min<std::size_t>(pictures_.size(), 20));
      });
    });
    return json_.take();
  }

 private:
  struct More {
    std::string id;
    std::size_t count;
    std::string preview;
    Subject rejoins;
  };

  std::uint64_t countOmittedFrames() const {
    std::uint64_t count = runtime_.service<Tracer>().frames(graph_.options.belowTheLine).count;
    for (const Graph::Node& node : graph_.nodes) count -= graph_.numberOf(node.subject) > 0 ? 1 : 0;
    return count;
  }

  /// The classes are always as they look above the line, whatever the view of the heap.
  void findClasses(const std::vector<const Send*>& sends) {
    std::vector<Subject> pending;
    for (const Entry& entry : graph_.model.globals({})) pending.push_back(entry.value);
    for (const Subject extra : graph_.model.extraClasses()) pending.push_back(extra);
    for (const Graph::Node& node : graph_.nodes) pending.push_back(node.subject);
    for (const Send* send : sends) {
      for (const Send::Attempt& attempt : send->attempts) pending.emplace_back(attempt.owner);
    }
    std::unordered_set<Subject, SubjectHash> seen;
    for (std::size_t i = 0; i < pending.size(); ++i) {
      const Subject subject = {unwrapped(pending[i].value), pending[i].facet};
      if (!seen.insert(subject).second || subject.value.isPair()) continue;
      auto description = graph_.describe(subject, false);
      if (!description || description->kind < NodeKind::Object) continue;
      if (isClass(*description) && classes_.size() >= mostClasses &&
          graph_.find(subject) == nullptr)
        continue;
      pending.push_back(description->link);
      for (const auto* others :
           {&description->parents, &description->interfaces, &description->lookupOrder}) {
        pending.insert(pending.end(), others->begin(), others->end());
      }
      for (const Part& part : description->parts) pending.push_back(part.owner);
      if (!isClass(*description)) continue;
      classIds_.insert(subject);
      classes_.push_back({subject, *std::move(description)});
    }
  }

  /// The id that a reference to `subject` gets, which may be that of a `more` node; empty for an
  /// atom.
  std::string referenceTo(Subject subject) {
    if (graph_.find(subject) != nullptr) return graph_.idOf(subject);
    if (!graph_.describe(subject, graph_.options.belowTheLine)) return {};
    std::string id = graph_.idOfMore(subject);
    if (omittedIds_.insert(id).second) {
      const auto [count, rejoins] = graph_.omissionAt(subject);
      omitted_.push_back({id, count,
                          subject.value.is<Frame>()
                              ? "frame"
                              : shortened(narrator_.mention(subject.value), longestPreview),
                          rejoins});
    }
    return id;
  }

  /// Unless it `folds`, a value that is not in the graph is written as text.
  void writeDatum(Subject subject, bool folds) {
    const std::string id = folds || graph_.find(subject) != nullptr ? referenceTo(subject) : "";
    json_.object([&] {
      if (!id.empty()) return json_.key("ref").string(id);
      json_.key("type").string(atomType(subject.value));
      if (const Picture* picture = pictureOf(subject.value))
        return writeImage(*subject.value.as<Record>()->type, *picture);
      json_.key("text").string(atomText(subject.value));
    });
  }

  void writeImage(const RecordType& type, const Picture& picture) {
    const auto known = std::find(pictures_.begin(), pictures_.end(), &picture);
    const auto index = static_cast<std::size_t>(known - pictures_.begin());
    if (known == pictures_.end()) pictures_.push_back(&picture);
    const double width = toDouble(picture.width);
    const double height = toDouble(picture.height);
    json_.key("text").string("#<" + type.name->text() + " " + std::to_string(std::llrint(width)) +
                             "×" + std::to_string(std::llrint(height)) + ">");
    json_.key("picture").object([&] {
      json_.key("index").number(index);
      json_.key("width").decimal(width);
      json_.key("height").decimal(height);
    });
  }

  std::string atomText(Value value) const {
    // Printing a huge integer takes far longer than a snapshot may.
    if (value.is<Bignum>() && bitLength(value) > 100 * longestAtom) {
      return "a number of about " + std::to_string(bitLength(value) * 30103 / 100000 + 1) +
             " digits";
    }
    return runtime_.show(value, longestAtom, Style::Write);
  }

  void writeMarks(const Marks& marks) {
    if (!marks.empty()) json_.key("marks").strings(marks);
  }

  void writeEntries(std::string_view key, const std::vector<Entry>& entries, bool folds) {
    json_.key(key).array(entries, [&](const Entry& entry) {
      json_.object([&] {
        json_.key("name").string(entry.name);
        json_.key("value");
        writeDatum(entry.value, folds);
        writeMarks(entry.marks);
      });
    });
  }

  void writeMembers(std::string_view key, const std::vector<Member>& members) {
    json_.key(key).array(members, [&](const Member& member) {
      json_.object([&] {
        json_.key("name").string(member.name);
        if (key == "methods") json_.key("parameters").string(member.parameters);
        writeMarks(member.marks);
        json_.optional("source", runtime_.sources.locate(member.source));
      });
    });
  }

  bool isShown(Subject subject) const {
    return classIds_.contains(subject) || graph_.find(subject) != nullptr;
  }

  void writeIds(std::string_view key, const std::vector<Subject>& subjects) {
    json_.key(key).array(subjects, [&](Subject subject) {
      if (isShown(subject)) json_.string(graph_.idOf(subject));
    });
  }

  void writeId(std::string_view key, Subject subject) {
    if (isShown(subject)) json_.key(key).string(graph_.idOf(subject));
  }

  /// Below the line an object is drawn as something else, which keeps its name.
  bool mayBeObject(const Graph::Node& node) const {
    const Description& description = node.description;
    if (description.kind == NodeKind::Object || !description.name.empty()) return true;
    return graph_.options.belowTheLine && node.subject.facet == 0 && !node.subject.value.isPair() &&
           description.kind != NodeKind::Frame && !isClass(description);
  }

  std::string textAt(Span span) const {
    return shortened(runtime_.sources.textOf(span), longestAtom);
  }

  void writeNode(const Graph::Node& node) {
    const Description& description = node.description;
    json_.object([&] {
      json_.key("id").string(graph_.idOf(node.subject));
      json_.key("kind").string(kindNames[static_cast<int>(description.kind)]);
      if (description.kind != NodeKind::Pair) json_.key("label").string(description.label);
      if (mayBeObject(node)) json_.optional("name", narrator_.nameOf(node.subject.value));
      writeContents(node);
      writeMarks(description.marks);
      json_.optional("source", runtime_.sources.locate(description.source));
      if (const std::string more = graph_.idOfMoreEntries(node); !more.empty()) {
        json_.key("more").string(more);
        omitted_.push_back({more, description.entryCount - description.entries.size(), {}, {}});
      }
    });
  }

  void writeContents(const Graph::Node& node) {
    const Description& description = node.description;
    switch (description.kind) {
      case NodeKind::Pair:
        json_.key("car");
        writeDatum(description.entries[0].value, true);
        json_.key("cdr");
        return writeDatum(description.entries[1].value, true);
      case NodeKind::Vector: return writeEntries("items", description.entries, true);
      case NodeKind::Record:
        if (description.forced) json_.key("promise").object([&] { writePromise(description); });
        return writeEntries("bindings", description.entries, true);
      case NodeKind::Frame: return writeFrame(node);
      case NodeKind::Procedure:
        json_.key("parameters").string(description.parameters);
        json_.key("text").string(textAt(description.source));
        if (const Dispatcher* dispatcher = dispatcherOf(node.subject.value)) {
          json_.key("messages").array(dispatcher->messages, [&](const Symbol* message) {
            json_.string(runtime_.show(message, longestPreview, Style::Write));
          });
        }
        return json_.key("frame").string(referenceTo(description.link));
      case NodeKind::Object:
        writeId("class", description.link);
        json_.key("parts").array(description.parts, [&](const Part& part) {
          json_.object([&] {
            json_.key("label").string(part.label);
            writeId("class", part.owner);
            writeEntries("bindings", part.entries, true);
          });
        });
        break;
      default:
        writeEntries("bindings", description.entries, false);
        writeMembers("fields", description.fields);
        writeIds("interfaces", description.interfaces);
    }
    writeMembers("methods", description.methods);
    writeIds("parents", description.parents);
    writeIds("lookupOrder", description.lookupOrder);
  }

  void writePromise(const Description& description) {
    json_.key("forced").boolean(description.forced == true);
    if (!description.source) return;
    json_.key("text").string(textAt(description.source));
    json_.key("frame").string(referenceTo(description.link));
  }

  void writeFrame(const Graph::Node& node) {
    writeEntries("bindings", node.description.entries, true);
    if (node.description.link) json_.optional("parent", referenceTo(node.description.link));
    if (const std::uint64_t number = graph_.numberOf(node.subject))
      json_.key("number").number(number);
    if (node.active) json_.key("active").boolean(true);
    if (node.finished) json_.key("finished").boolean(true);
    if (node.returned.exists()) {
      json_.key("returned");
      writeDatum(node.returned, true);
    }
  }

  void writeMore(const More& more) {
    json_.object([&] {
      json_.key("id").string(more.id);
      json_.key("kind").string("more");
      json_.key("count").number(more.count);
      json_.optional("preview", more.preview);
      writeId("next", more.rejoins);
    });
  }

  std::string participantId(Value receiver) {
    if (receiver.isPair() || (receiver.isObject() && !receiver.is<Symbol>()))
      return graph_.idOf(receiver);
    return "value:" + runtime_.show(receiver);
  }

  void writeTrace(const std::vector<const Send*>& sends) {
    const Tracer& tracer = runtime_.service<Tracer>();
    json_.key("trace").object([&] {
      json_.key("steps").number(tracer.count());
      if (step_ != nullptr) json_.key("step").object([&] { writeStep(*step_); });
      json_.key("omittedSends").number(tracer.sendCount() - sends.size());
      std::vector<Value> participants;
      std::unordered_set<std::uint64_t> seen;
      json_.key("sends").array(sends, [&](const Send* send) {
        for (const Value party : {send->sender, send->receiver}) {
          if (party.exists() && seen.insert(party.bits()).second) participants.push_back(party);
        }
        json_.object([&] { writeSend(*send); });
      });
      json_.key("participants").array(participants, [&](Value receiver) {
        json_.object([&] {
          json_.key("id").string(participantId(receiver));
          json_.key("label").string(narrator_.labelOf(receiver));
          const std::string name = narrator_.nameOf(receiver);
          json_.optional("name", name.empty() ? narrator_.variableHolding(receiver) : name);
        });
      });
    });
  }

  void writeStep(const Step& step) {
    json_.key("kind").string(narrator_.kindOf(step));
    json_.key("sentence").string(narrator_.explain(step, machine_));
    json_.key("depth").number(step.depth);
    json_.optional("location", runtime_.sources.locate(step.span));
    const bool gives = step.kind == StepKind::Return || step.kind == StepKind::Result ||
                       step.kind == StepKind::Reply;
    if (gives && step.value != Value::unspecified()) {
      json_.key("value");
      writeDatum(step.value, false);
    }
    if (step.send != nullptr) json_.key("send").object([&] { writeSend(*step.send); });
  }

  void writeSend(const Send& send) {
    json_.key("step").number(send.step);
    json_.key("kind").string(send.kind->name());
    json_.key("to").string(participantId(send.receiver));
    json_.key("self").string(narrator_.mention(send.receiver));
    if (send.sender.exists()) json_.key("from").string(participantId(send.sender));
    if (send.caller != nullptr && send.caller->step < send.step)
      json_.key("within").number(send.caller->step);
    json_.key("message").string(runtime_.show(send.message, longestPreview, Style::Write));
    json_.key("arguments").array(send.arguments, [&](const Send::Witness& argument) {
      json_.string(narrator_.mention(argument));
    });
    json_.key("lookup").array(send.attempts, [&](const Send::Attempt& attempt) {
      json_.object([&] {
        writeId("class", attempt.owner);
        json_.key("label").string(narrator_.labelOf(attempt.owner));
        json_.key("outcome").string(attempt.outcome->name());
      });
    });
    json_.optional("location", runtime_.sources.locate(send.span));
    const bool goesOn =
        machine_.isRunning() && runtime_.service<Tracer>().awaitsMethodCall(send, machine_.dynamic);
    if (send.replyStep == 0 || goesOn) return;
    json_.key("replyStep").number(send.replyStep);
    if (send.result.value != Value::unspecified())
      json_.key("result").string(narrator_.mention(send.result));
  }

  Runtime& runtime_;
  const Machine& machine_;
  Graph& graph_;
  Narrator narrator_;
  const Step* step_;
  JsonWriter json_;
  std::vector<Graph::Node> classes_;
  std::unordered_set<Subject, SubjectHash> classIds_;
  std::vector<More> omitted_;
  std::vector<const Picture*> pictures_;
  std::unordered_set<std::string> omittedIds_;
};

}  // namespace

std::string takeSnapshot(Runtime& runtime, const ObjectModel& model, const Machine& machine,
                         std::string_view language, bool atStep, const SnapshotOptions& options) {
  const Step* step = atStep ? &runtime.service<Tracer>().latest() : nullptr;
  Graph graph(runtime, model, machine, options, step);
  return SnapshotWriter(runtime, machine, graph, step).write(language);
}

}  // namespace consbox
