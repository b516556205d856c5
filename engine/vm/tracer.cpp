#include "vm/tracer.hpp"

#include <algorithm>

namespace consbox {
namespace {

constexpr std::size_t sendsKept = 2000;
constexpr std::size_t longestWitness = 40;

}  // namespace

void Tracer::pauseAt(const StepGoal& goal) {
  goalStep_ = goal.step;
  goalDepth_ = goal.depth;
  goalIsSend_ = goal.send;
  breakpoints_.clear();
  for (const auto& [file, line] : goal.breakpoints) breakpoints_.emplace_back(GcString(file), line);
}

bool Tracer::reach(const Activation& call, DynamicState& dynamic) {
  if (muted) return false;
  const Instruction& at = *call.at;
  Step step{static_cast<StepKind>(at.b),     at.span, call.depth(),
            *offsetBy(call.registers, at.a), {},      dynamic.send};
  bool involvesObjects =
      dynamic.methods != nullptr || (dynamic.send != nullptr && dynamic.send->handWritten);
  bool isStep = true;
  switch (step.kind) {
    case StepKind::Call:
      step.span = originOf(call.registers).orElse(at.span);
      involvesObjects |= step.value.as<Closure>()->code->dispatcher != nullptr;
      break;
    case StepKind::Return:
      step.agent = call.registers[calleeRegister];
      noteReturn(call, step.value);
      break;
    case StepKind::Define:
    case StepKind::Assign: step.agent = at.name; break;
    case StepKind::Result: {
      step.agent = *offsetBy(call.registers, at.c);
      // A procedure's return and a send's reply have been steps already.
      const bool hadSteps = step.agent.is<Closure>() && step.agent.as<Closure>()->code->stepped;
      isStep = !hadSteps && !(latest_.kind == StepKind::Reply && latest_.span == step.span);
      break;
    }
    default: break;
  }
  if (involvesObjects) followObjects(step, call, dynamic);
  return isStep && reach(step);
}

bool Tracer::reach(const Step& step) {
  if (muted) return false;
  const Span previous = std::exchange(latest_, step).span;
  ++count_;
  if ((goalStep_ && count_ >= *goalStep_) || (goalDepth_ && step.depth <= *goalDepth_) ||
      (goalIsSend_ && (step.kind == StepKind::Send || step.role == Step::Role::Sends))) {
    return true;
  }
  if (breakpoints_.empty()) return false;
  if (step.kind == StepKind::Call && isOnBreakpoint(step.value.as<Closure>()->code->span))
    return true;
  // A line has many steps; its breakpoint stops at the first of them.
  if (!isOnBreakpoint(step.span) || step.kind == StepKind::Return || step.kind == StepKind::Reply)
    return false;
  const auto from = runtime_.sources.locate(previous);
  return !from || from->line != runtime_.sources.locate(step.span).value_or(Location()).line;
}

bool Tracer::isOnBreakpoint(Span span) const {
  return std::any_of(breakpoints_.begin(), breakpoints_.end(), [&](const auto& breakpoint) {
    const Span line = runtime_.sources.line(breakpoint.first, breakpoint.second);
    return line.start <= span.start && span.start < line.end;
  });
}

Send::Witness Tracer::witness(Value value) const {
  const bool mayChange = value.isPair() || value.is<Vector>() || value.is<String>();
  return {value, mayChange ? GcString(runtime_.show(value, longestWitness)) : GcString()};
}

void Tracer::remember(Send* send) {
  if (muted) return;
  if (sends_.size() < sendsKept) sends_.push_back(send);
  sends_[slotOf(sendCount_++)] = send;
}

void Tracer::forgetSends() {
  // What is left in the vector's room would be kept by the collector.
  std::fill(sends_.begin(), sends_.end(), nullptr);
  sends_.clear();
  firstSend_ = sendCount_;
}

std::size_t Tracer::slotOf(std::uint64_t send) const { return (send - firstSend_) % sendsKept; }

void Tracer::postpone(Send* send) {
  const auto slot = [this](std::uint64_t i) -> Send*& { return sends_[slotOf(i)]; };
  for (std::uint64_t i = sendCount_; i-- > sendCount_ - sends_.size();) {
    if (slot(i) != send) continue;
    for (; i + 1 < sendCount_; ++i) std::swap(slot(i), slot(i + 1));
    return;
  }
  remember(send);
}

void Tracer::number(Frame& frame) {
  if (muted) return;
  for (std::size_t view = frame.layout->belowTheLine ? 1 : 0; view < frames_.size(); ++view) {
    FrameLog& log = frames_[view];
    frame.numbers()[view] = Value::fixnum(static_cast<std::int64_t>(++log.count));
    log.entries[log.count % FrameLog::capacity] = {&frame, {}};
  }
}

void Tracer::noteReturn(const Activation& call, Value value) {
  const BlockInfo& parameters = call.closure()->code->blocks.front();
  if (!parameters.layout->numbered) return;
  const Frame* frame = call.registers[parameters.reg].as<Frame>();
  for (std::size_t view = 0; view < frames_.size(); ++view) {
    const auto number = static_cast<std::uint64_t>(frame->numbers()[view].asFixnum());
    FrameLog::Entry& entry = frames_[view].entries[number % FrameLog::capacity];
    if (entry.frame == frame) entry.returned = value;
  }
}

std::vector<const Send*> Tracer::latestSends(std::size_t most) const {
  std::vector<const Send*> sends;
  for (std::uint64_t i = sendCount_ - std::min(most, sends_.size()); i < sendCount_; ++i) {
    sends.push_back(sends_[slotOf(i)]);
  }
  return sends;
}

}  // namespace consbox
