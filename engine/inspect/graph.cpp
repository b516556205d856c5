#include "inspect/graph.hpp"

#include <algorithm>

#include "library/base/system/screen.hpp"
#include "runtime/numbers/numbers.hpp"
#include "runtime/values/wrappers.hpp"

namespace consbox {
namespace {

constexpr std::size_t mostCalls = 40;
constexpr std::size_t mostRows = 100;
constexpr std::size_t nodesPerExpansion = 60;

/// A fold must hide enough pairs to be worth its own box.
bool isWorthFolding(Value list) {
  return list.isPair() && cdr(list).isPair() && cdr(cdr(list)).isPair();
}

/// Near enough: whether it will be drawn as an arrow, rather than as text.
bool isPointer(Value value) {
  return value.isPair() || (value.exists() && value.isObject() && !value.is<Symbol>() &&
                            !value.is<String>() && !value.is<Builtin>() && !isNumber(value));
}

/// A node with many pointers or rows counts as several, so that the budget bounds the picture.
std::size_t costOf(const Description& description) {
  std::size_t pointers = 0;
  std::size_t rows = 0;
  const auto count = [&](const std::vector<Entry>& entries) {
    rows += entries.size();
    for (const Entry& entry : entries) pointers += isPointer(entry.value.value) ? 1 : 0;
  };
  count(description.entries);
  for (const Part& part : description.parts) count(part.entries);
  return std::max({std::size_t{1}, pointers / 3, rows / 12});
}

bool hasVisibleFrame(const Activation& call) {
  for (int i = call.closure() != nullptr ? call.at->block : -1; i >= 0;
       i = call.closure()->code->blocks[i].parent) {
    if (call.closure()->code->blocks[i].layout->visible) return true;
  }
  return false;
}

/// What a node's arrows lead to. Some of them may be atoms.
std::vector<Subject> targetsOf(const Description& description) {
  std::vector<Subject> targets;
  for (const Entry& entry : description.entries) targets.push_back(entry.value);
  for (const Part& part : description.parts) {
    for (const Entry& entry : part.entries) targets.push_back(entry.value);
    targets.push_back(part.owner);
  }
  targets.push_back(description.link);
  targets.insert(targets.end(), description.parents.begin(), description.parents.end());
  for (Subject& target : targets) target.value = unwrapped(target.value);
  return targets;
}

/// Whether it is a promise that can say what it will compute, and so where.
bool isDelayedExpression(const Description& description) {
  return description.forced == false && description.source;
}

/// What a step has made or returned, if anything.
Value resultOf(const Step* step, const ObjectModel& model) {
  if (step == nullptr) return {};
  if (step->kind == StepKind::Return || step->kind == StepKind::Result) return step->value;
  if (step->kind != StepKind::Reply) return {};
  const SendStyle style = model.styleOf(step->send->kind->name());
  const bool initialises = style == SendStyle::Creation || style == SendStyle::Initialization;
  return initialises ? step->send->receiver : step->value;
}

}  // namespace

Graph::Graph(Runtime& runtime, const ObjectModel& model, const Machine& machine,
             const SnapshotOptions& options, const Step* step)
    : options(options), model(model), runtime_(runtime) {
  addGlobalFrame();
  if (options.roots.empty()) {
    // The calls in progress matter most, so what they hold is found first.
    std::deque<Pending> fromGlobals = std::exchange(pending_, {});
    pending_.push_back({resultOf(step, model), 0});
    addCalls(machine, step != nullptr && step->kind == StepKind::Return ? step->value : Value());
    if (step != nullptr && step->kind == StepKind::Send) {
      pending_.push_back({step->send->receiver, 0});
      for (const Send::Witness& argument : step->send->arguments)
        pending_.push_back({argument.value, 0});
    }
    pending_.insert(pending_.end(), fromGlobals.begin(), fromGlobals.end());
    for (const Subject root : model.extraRoots(view(options.belowTheLine)))
      pending_.push_back({root, 0});
  }
  explore(options.maxNodes);
  const Node* result = find(resultOf(step, model));
  if (result != nullptr && !isClass(result->description) && !isHeld(result->subject))
    inHand = result->subject;
  if (options.keepFrames && options.roots.empty()) addFinishedFrames(machine);
  for (std::size_t i = 0; i < leftOut_.size(); ++i) {
    if (find(leftOut_[i]) != nullptr || !isExpanded(idOfMore(leftOut_[i]))) continue;
    pending_.push_back({leftOut_[i], 0});
    explore(nodesPerExpansion);
  }
}

View Graph::view(bool belowTheLine) const {
  return {belowTheLine, options.representation,
          std::max(mostRows, options.maxRun) * (options.expand.size() + 1) + 1};
}

bool Graph::isExpanded(const std::string& id) const {
  return std::find(options.expand.begin(), options.expand.end(), id) != options.expand.end();
}

Subject Graph::shownFrame(Subject link, bool belowTheLine) const {
  if (link.facet != 0 || (link && !link.value.is<Frame>())) return link;
  for (const Frame* frame = link ? link.value.as<Frame>() : nullptr; frame != nullptr;
       frame = frame->parent) {
    const std::optional<Subject> replacement = model.replacementFor(*frame, view(belowTheLine));
    if (replacement ? static_cast<bool>(*replacement) : frame->layout->visible)
      return replacement.value_or(Value(frame));
  }
  return globalFrame();
}

std::optional<Description> Graph::describe(Subject subject, bool belowTheLine) const {
  if (!subject || !(subject.value.isPair() || subject.value.isObject())) return std::nullopt;
  subject.value = unwrapped(subject.value);
  auto description = model.describe(subject, view(belowTheLine));
  if (!description) description = describeValue(runtime_, subject.value, view(belowTheLine));
  if (description &&
      (description->kind == NodeKind::Frame || description->kind == NodeKind::Procedure ||
       isDelayedExpression(*description))) {
    description->link = shownFrame(description->link, belowTheLine);
  }
  return description;
}

const Graph::Node* Graph::find(Subject subject) const {
  const auto found = index_.find({unwrapped(subject.value), subject.facet});
  return found == index_.end() ? nullptr : found->second;
}

std::string Graph::idOf(Subject subject) {
  const Value value = unwrapped(subject.value);
  const std::string facet = subject.facet != 0 ? "." + std::to_string(subject.facet) : "";
  if (subject == globalFrame()) return "global";
  if (value.isFixnum()) return "s" + std::to_string(value.asFixnum()) + facet;
  if (!value.isPair()) return "n" + std::to_string(value.object()->serial / 2) + facet;
  if (const auto serial = runtime_.heap.serialOf(value.pair()))
    return "n" + std::to_string(*serial / 2) + facet;
  return "p" +
         std::to_string(pairNumbers_.try_emplace(value.bits(), pairNumbers_.size()).first->second) +
         facet;
}

std::string Graph::idOfMoreEntries(const Node& node) {
  const std::size_t shown = node.description.entries.size();
  return shown < node.description.entryCount ? idOfMore(node.subject) + ":" + std::to_string(shown)
                                             : "";
}

Graph::Omission Graph::omissionAt(Subject subject) const {
  Omission omission;
  if (!subject.value.isPair() || subject.facet != 0) return omission;
  Value slow = subject.value;
  Value rest = cdr(slow);
  for (; rest.isPair() && rest != slow && find(rest) == nullptr; rest = cdr(rest)) {
    if (++omission.count % 2 == 0) slow = cdr(slow);
  }
  if (rest.isPair() && find(rest) != nullptr) omission.rejoins = rest;
  return omission;
}

std::uint64_t Graph::numberOf(Subject frame) const {
  if (!frame.value.is<Frame>() || !frame.value.as<Frame>()->layout->numbered) return 0;
  return frame.value.as<Frame>()->numbers()[options.belowTheLine ? 1 : 0].asFixnum();
}

bool Graph::isHeld(Subject subject) const {
  std::vector<Subject> pending = model.extraRoots(view(options.belowTheLine));
  pending.push_back(globalFrame());
  pending.insert(pending.end(), stack.begin(), stack.end());
  std::unordered_set<Subject, SubjectHash> seen;
  while (!pending.empty() && pending.back() != subject) {
    const Node* node = find(pending.back());
    pending.pop_back();
    if (node == nullptr || !seen.insert(node->subject).second) continue;
    for (const Subject target : targetsOf(node->description)) pending.push_back(target);
  }
  return !pending.empty();
}

void Graph::addGlobalFrame() {
  Description global{NodeKind::Frame, "global", model.globals(view(options.belowTheLine))};
  for (Value roots = runtime_.service<Screen>().roots; roots.isPair(); roots = cdr(roots))
    global.entries.push_back({car(car(roots)).as<String>()->text(), cdr(car(roots))});
  if (!options.roots.empty()) {
    std::erase_if(global.entries, [&](const Entry& entry) {
      return std::find(options.roots.begin(), options.roots.end(), entry.name) ==
             options.roots.end();
    });
  }
  add(globalFrame(), std::move(global), 0);
}

void Graph::addCalls(const Machine& machine, Value returning) {
  std::size_t calls = 0;
  for (Activation call = machine.activations(); call; call.next()) {
    if (calls < mostCalls) addWaitingOperands(call);
    if (!hasVisibleFrame(call)) continue;
    if (calls++ >= mostCalls) {
      ++omittedCalls;
      continue;
    }
    const std::vector<Subject> frames = addFramesOf(call);
    if (calls == 1 && !frames.empty()) index_[frames[0]]->returned = returning;
    stack.insert(stack.begin(), frames.begin(), frames.end());
  }
}

std::vector<Subject> Graph::addFramesOf(const Activation& call) {
  const Code& code = *call.closure()->code;
  std::vector<int> blocks;
  for (int i = call.at->block; i >= 0; i = code.blocks[i].parent) blocks.insert(blocks.begin(), i);
  std::vector<Subject> frames;
  Subject parent = shownFrame(Value(call.closure()->frame), options.belowTheLine);
  for (const int index : blocks) {
    const BlockInfo& block = code.blocks[index];
    const FrameLayout& layout = *block.layout;
    if (!layout.visible) continue;
    Subject subject = call.registers[block.reg];
    std::optional<Description> description;
    if (!block.onHeap) {
      subject = {Value::fixnum(static_cast<std::int64_t>(call.depth())), index + 1};
      description = {NodeKind::Frame, layout.label != nullptr ? layout.label->text() : "lambda",
                     variablesOf(layout, call.registers + block.reg)};
    } else if (shownFrame(subject, options.belowTheLine) == subject) {
      description = describe(subject, options.belowTheLine);
    }
    if (description) {
      description->link = parent;
      if (find(subject) == nullptr) add(subject, *std::move(description), 0);
      index_[subject]->active = true;
      frames.push_back(subject);
    }
    parent = block.onHeap ? shownFrame(subject, options.belowTheLine) : subject;
  }
  return frames;
}

void Graph::addWaitingOperands(const Activation& call) {
  if (call.closure() == nullptr) return;
  const Code& code = *call.closure()->code;
  const auto position = static_cast<std::uint32_t>(call.at - code.start);
  for (const auto& [reg, start, end] : code.waitingOperands) {
    if (start <= position && position < end) pending_.push_back({call.registers[reg], 0});
  }
}

void Graph::addFinishedFrames(const Machine& machine) {
  const FrameLog& log = runtime_.service<Tracer>().frames(options.belowTheLine);
  std::array<FrameLog::Entry, FrameLog::capacity> entries = log.entries;
  // Calls that are too far down to be listed are still in progress.
  for (Activation call = machine.activations(); call && omittedCalls > 0; call.next()) {
    for (int i = call.closure() != nullptr ? call.at->block : -1; i >= 0;
         i = call.closure()->code->blocks[i].parent) {
      const BlockInfo& block = call.closure()->code->blocks[i];
      if (!block.layout->numbered) continue;
      const Value frame = call.registers[block.reg];
      FrameLog::Entry& entry = entries[numberOf(frame) % entries.size()];
      if (entry.frame == frame.as<Frame>()) entry = {};
    }
  }
  const std::size_t first = nodes.size();
  for (std::size_t i = 1; i <= entries.size(); ++i) {
    const auto [frame, returned] = entries[(log.count + i) % entries.size()];
    const Subject subject = Value(frame);
    if (!subject || find(subject) != nullptr ||
        shownFrame(subject, options.belowTheLine) != subject)
      continue;
    add(subject, describe(subject, options.belowTheLine).value(), 0);
    nodes.back().returned = returned;
    pending_.push_back({returned, 0});
  }
  explore(options.maxNodes - std::min(options.maxNodes, first));
  for (std::size_t i = first; i < nodes.size(); ++i)
    nodes[i].finished = nodes[i].description.kind == NodeKind::Frame;
}

void Graph::add(Subject subject, Description description, std::size_t run) {
  subject.value = unwrapped(subject.value);
  description.entryCount = std::max(description.entryCount, description.entries.size());
  const std::size_t page = description.kind == NodeKind::Vector ? options.maxRun : mostRows;
  std::size_t shown = std::max<std::size_t>(page, 2);
  while (isExpanded(idOfMore(subject) + ":" + std::to_string(shown)))
    shown += std::max<std::size_t>(page, 1);
  if (description.entries.size() > shown + 1) description.entries.resize(shown);

  const std::vector<Subject> targets = targetsOf(description);
  for (std::size_t i = 0; i < targets.size(); ++i) {
    const bool isCdr = description.kind == NodeKind::Pair && i == 1;
    pending_.push_back({targets[i], isCdr ? run + 1 : 0});
  }
  // A promise's frame is listed whatever the budget.
  const Subject frame = isDelayedExpression(description) ? description.link : Subject();
  index_[subject] = &nodes.emplace_back(Node{subject, std::move(description)});
  if (frame && find(frame) == nullptr) add(frame, describe(frame, options.belowTheLine).value(), 0);
}

void Graph::explore(std::size_t budget) {
  for (; !pending_.empty(); pending_.pop_front()) {
    const auto [subject, run] = pending_.front();
    if (find(subject) != nullptr) continue;
    std::optional<Description> description = describe(subject, options.belowTheLine);
    if (!description) continue;
    if (isClass(*description)) {
      add(subject, *std::move(description), 0);
    } else if (budget == 0 || (run >= options.maxRun && isWorthFolding(subject.value))) {
      leftOut_.push_back(subject);
    } else {
      const std::size_t first = nodes.size();
      add(subject, *std::move(description), run);
      for (std::size_t i = first; i < nodes.size(); ++i)
        budget -= std::min(costOf(nodes[i].description), budget);
    }
  }
}

}  // namespace consbox
