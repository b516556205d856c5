// Counts the steps of a traced run and decides where it pauses. Only the present step and the
// latest sends are kept: an earlier step is reached by running again.
#pragma once

#include "runtime/runtime.hpp"
#include "vm/stack.hpp"

namespace consbox {

/// A message send, as the dispatch that really ran reported it.
struct Send {
  /// A value as it was at the time. Text is kept for one whose contents may change.
  struct Witness {
    Value value;
    GcString text;
  };
  /// One class that the look-up tried.
  struct Attempt {
    Value owner;
    /// `missing`, `found` or `default`.
    Symbol* outcome;
  };

  /// The language's word for it: `ask`, `usual`, `super` and so on.
  Symbol* kind = nullptr;
  Value receiver;
  Value message;
  GcVector<Witness> arguments;
  GcVector<Attempt> attempts;
  Witness result;
  /// The receiver of the send that this one was made in, if any.
  Value sender;
  Send* caller = nullptr;
  /// Of the call that waits for its reply.
  std::size_t depth = 0;
  Span span;
  std::uint64_t step = 0;
  /// Zero until it returns.
  std::uint64_t replyStep = 0;
};

struct Step {
  StepKind kind = StepKind::Call;
  Span span;
  std::size_t depth = 0;
  /// The procedure called, the value given or stored, or the frame made.
  Value value;
  /// The procedure that gave a result, or the name that was defined or assigned.
  Value agent;
  /// The send that this step is, or is inside.
  Send* send = nullptr;
};

class Tracer {
 public:
  explicit Tracer(Runtime& runtime) : runtime_(runtime) {}

  void pauseAt(const StepGoal& goal);
  /// These say whether to pause. The first takes a call that is at an Op::Step.
  bool reach(const Activation& call, Send* send);
  bool reach(const Step& step);

  Send::Witness witness(Value value) const;
  void remember(Send* send);

  std::uint64_t count() const { return count_; }
  const Step& latest() const { return latest_; }
  /// Oldest first.
  std::vector<const Send*> latestSends(std::size_t most) const;
  std::uint64_t sendCount() const { return sendCount_; }

  /// While set, there are no steps and no sends are kept.
  bool muted = false;

 private:
  bool isOnBreakpoint(Span span) const;

  Runtime& runtime_;
  std::uint64_t count_ = 0;
  Step latest_;
  /// A ring.
  GcVector<Send*> sends_;
  std::uint64_t sendCount_ = 0;

  std::optional<std::uint64_t> goalStep_;
  std::optional<std::size_t> goalDepth_;
  bool goalIsSend_ = false;
  GcVector<std::pair<GcString, int>> breakpoints_;
};

}  // namespace consbox
