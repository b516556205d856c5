// Counts the steps of a traced run and decides where it pauses. Only the present step and the
// latest sends and frames are kept: an earlier step is reached by running again.
#pragma once

#include <array>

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
  /// It is a call of a hand-written object, and has no steps of its own.
  bool handWritten = false;
  /// For such a call: a home-made `ask` made it on behalf of its own caller.
  bool isRelayed = false;
  /// For such a call: the procedure that it gave has been called.
  bool hasRunMethod = false;
  /// For such a call: how many others it lies inside by way of tail calls alone.
  int tailCalls = 0;
  /// Of the call that waits for its reply; or, if it is hand-written, of its own call.
  std::size_t depth = 0;
  Span span;
  std::uint64_t step = 0;
  /// Zero until it returns.
  std::uint64_t replyStep = 0;
};

/// A procedure that a hand-written object gave for a message. Calling it carries the send on.
struct ReturnedMethod {
  Value procedure;
  /// These differ if the message was passed on to other objects.
  Send* outermost;
  Send* innermost;
  /// Of the call that last returned it, and of the call that has it now.
  std::size_t giverDepth;
  std::size_t holderDepth;
  /// Tracer::sendCount() when it was returned.
  std::uint64_t sendCount;
  ReturnedMethod* previous;
};

/// The latest frames that one view, above or below the line, shows.
struct FrameLog {
  static constexpr std::size_t capacity = 60;
  struct Entry {
    const Frame* frame = nullptr;
    /// No value unless its call has returned one.
    Value returned;
  };

  std::uint64_t count = 0;
  /// A ring: a frame's number gives its index.
  std::array<Entry, capacity> entries;
};

struct Step {
  /// What a call or a return means for a send to a hand-written object.
  enum class Role { None, Sends, RunsMethod, Replies };

  StepKind kind = StepKind::Call;
  Span span;
  std::size_t depth = 0;
  /// The procedure called, the value given or stored, or the frame made.
  Value value;
  /// The procedure that gave a result, or the name that was defined or assigned.
  Value agent;
  /// The send that this step is, or is inside.
  Send* send = nullptr;
  Role role = Role::None;
};

class Tracer {
 public:
  explicit Tracer(Runtime& runtime) : runtime_(runtime) {}

  void pauseAt(const StepGoal& goal);
  /// These say whether to pause. The first takes a call that is at an Op::Step.
  bool reach(const Activation& call, DynamicState& dynamic);
  bool reach(const Step& step);

  Send::Witness witness(Value value) const;
  void remember(Send* send);
  /// They still count, but are no longer listed.
  void forgetSends();
  /// Ends the sends to hand-written objects whose calls were at `depth` or deeper, and have left
  /// the stack without a step. Gives the outermost of them, or null.
  Send* endCallsFrom(std::size_t depth, Value result, DynamicState& dynamic) const;
  /// Gives a new frame its numbers.
  void number(Frame& frame);

  std::uint64_t count() const { return count_; }
  const Step& latest() const { return latest_; }
  /// Oldest first.
  std::vector<const Send*> latestSends(std::size_t most) const;
  std::uint64_t sendCount() const { return sendCount_; }
  const FrameLog& frames(bool belowTheLine) const { return frames_[belowTheLine ? 1 : 0]; }
  /// Whether the send's reply is only a method, which may be about to be called.
  bool awaitsMethodCall(const Send& send, const DynamicState& dynamic) const;

  /// While set, there are no steps, and no sends or frames are kept.
  bool muted = false;

 private:
  bool isOnBreakpoint(Span span) const;
  void noteReturn(const Activation& call, Value value);
  std::size_t slotOf(std::uint64_t send) const;
  /// Makes a send that was remembered earlier the latest.
  void postpone(Send* send);

  // These are in object_calls.cpp.
  void followObjects(Step& step, const Activation& call, DynamicState& dynamic);
  void beginSend(Step& step, const Activation& call, DynamicState& dynamic);
  void resumeSend(Step& step, const Activation& call, DynamicState& dynamic);
  void replyToSends(Step& step, const Activation& call, DynamicState& dynamic);
  void enter(Send& send, std::size_t depth, DynamicState& dynamic) const;

  Runtime& runtime_;
  std::uint64_t count_ = 0;
  Step latest_;
  /// A ring.
  GcVector<Send*> sends_;
  std::uint64_t sendCount_ = 0;
  /// The number of the send that was first put in the ring.
  std::uint64_t firstSend_ = 0;
  /// Above the line, then below it.
  std::array<FrameLog, 2> frames_;

  std::optional<std::uint64_t> goalStep_;
  std::optional<std::size_t> goalDepth_;
  bool goalIsSend_ = false;
  GcVector<std::pair<GcString, int>> breakpoints_;
};

}  // namespace consbox
