#pragma once

#include <initializer_list>
#include <optional>

#include "vm/call.hpp"
#include "vm/stack.hpp"

namespace consbox {

class Tracer;

/// Runs bytecode. No call uses the C++ stack, so it can stop after any call and go on later.
/// The safe points, where the collector may run, are in run() alone, between bursts of work.
class Machine {
 public:
  /// A nested machine runs inside the expander or a primitive, so it never collects or pauses.
  enum class Role { Main, Nested };
  Machine(Runtime& runtime, Role role);

  /// Abandons any run, and begins a call.
  void start(Value procedure, std::span<const Value> arguments);
  void abandon();
  bool isRunning() const { return frame_ != nullptr; }
  /// Takes what it uses from `fuel`. Throws an Error that no handler takes, leaving the stack as
  /// it was.
  Status run(std::int64_t& fuel);
  /// After Status::Done; or, as a fixnum, after Status::Exited.
  Value result() const { return result_; }

  // A primitive returns the result of one of these to have the machine act for it.
  /// The elements of the list `more` follow the arguments.
  Value tailCall(Value procedure, std::span<const Value> arguments, Value more = Value::null());
  Value tailCall(Value procedure, std::initializer_list<Value> arguments) {
    return tailCall(procedure, std::span(arguments.begin(), arguments.size()));
  }
  Value callWithContinuation(Value procedure);
  /// The primitive is called again once there is more input.
  Value waitForInput();
  /// Returns `value` from the primitive, then pauses.
  Value pause(Value value);
  Value exit(int code);

  /// The calls in progress; none once the run is done.
  Activation activations() const { return {stack_, frame_, pc_, below_}; }
  /// The innermost form of the user's that is being evaluated.
  Span place() const;
  /// Past this depth a traced run keeps its tail calls, and so no longer reports their results.
  bool isDeep() const { return below_.count > 20'000; }
  bool isNested() const { return role_ == Role::Nested; }

  DynamicState dynamic;

 private:
  /// Why interpret() has stopped.
  enum class Stop { Fuel, Enter, Call, Request, Apply, Underflow, Step, Unbound, Unassigned };
  enum class Request { TailCall, Capture, Wait, Pause, Exit };

  Stop interpret();
  /// Does what it can for a call that is not a plain one of a closure. It gives a primitive's
  /// value; or no value and sets stop_, to Stop::Enter if the call is now a plain one.
  Value callOther();
  Value callBuiltin(Value callee, const Value* arguments, int count);
  Value stopFor(Stop reason);
  /// Nothing while the run can go on.
  using Outcome = std::optional<Status>;
  Outcome runBurst();
  Outcome handle(Stop stop);
  Outcome apply();
  Outcome serveRequest();
  Outcome returnValue(Value value);
  Outcome resume(const Continuation& continuation);
  void enterFrame();
  void setCall(Value procedure, std::span<const Value> arguments);
  void makeRoom(std::size_t slots);
  void saveFramesBelow();
  void save(const Value* frame, const Value* end, const Instruction* call);
  const Value* endOfFrame() const;
  void safePoint();
  void raise(Error& error);
  Value request(Request request);

  Runtime& runtime_;
  Heap& heap_;
  Role role_;
  Tracer* tracer_;

  Value* stack_ = nullptr;
  Value* stackEnd_ = nullptr;
  SavedFrames below_;
  /// Null when nothing is running.
  Value* frame_ = nullptr;
  const Instruction* pc_ = nullptr;
  /// While pc_ is `applying`, and after callOther().
  int argumentCount_ = 0;
  /// Fuel left in this burst.
  int burst_ = 0;
  Stop stop_ = Stop::Fuel;
  bool pausedAtStep_ = false;

  Request request_ = Request::TailCall;
  GcVector<Value> requestedArguments_;
  /// The procedure or value of a request, too.
  Value result_;
};

}  // namespace consbox
