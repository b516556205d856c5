// The machine's two outer loops, and everything that the inner loop in interpret.cpp leaves to
// them: unusual calls, primitives' requests, continuations, errors and safe points.
//
// An unusual call takes two steps. First its frame becomes the current one, holding the procedure
// and the arguments, and pc_ is set to `applying`. Then apply() looks at what the procedure is. The
// machine may stop between the two, and a request or an error can put another call in that frame.
#include "vm/machine.hpp"

#include <algorithm>

#include "vm/callable_records.hpp"
#include "vm/condition.hpp"
#include "vm/evaluator.hpp"
#include "vm/failure.hpp"
#include "vm/invariants.hpp"
#include "vm/tracer.hpp"

namespace consbox {
namespace {

constexpr std::size_t mainStackSlots = 16'384;
constexpr std::size_t nestedStackSlots = 256;
constexpr int fuelPerBurst = 4096;
// `apply` with more arguments than this goes by way of a request.
constexpr int mostSpread = 16;

inline bool canEnter(const Closure* closure, const Value* frame, const Value* stackEnd) {
  return closure != nullptr && offsetBy(frame, closure->code->frameSize) <= stackEnd;
}

/// Gathers the extra arguments into a list, if there is a rest parameter. Returns the number of
/// parameters.
inline int gatherRest(Heap& heap, const Code& code, Value* frame, int count) {
  if (!code.hasRest()) return count;
  Value rest = Value::null();
  while (count > code.required) rest = heap.cons(frame[firstArgument + --count], rest);
  frame[firstArgument + count] = rest;
  return count + 1;
}

void checkCall(Runtime& runtime, const Value* frame, int count) {
  if (applierOf(runtime, frame[calleeRegister]).exists()) return;
  try {
    checkCallable(runtime, frame[calleeRegister], count);
  } catch (Error& error) {
    if (error.reason == Reason::NotCallable && count > 1 && frame[firstArgument].is<Builtin>()) {
      const std::string name(procedureName(frame[firstArgument]));
      error.hint = "The operator comes first: (" + name + " a b), not (a " + name + " b).";
    }
    throw;
  }
}

/// Copies the arguments to `out`, with the elements of the last in place of that one. Returns their
/// number, or -1 if there are too many or the last is not a proper list.
inline int spread(Inline kind, std::span<const Value> arguments, Value* out) {
  int count = 0;
  for (const Value argument : arguments.first(arguments.size() - 1)) out[count++] = argument;
  Value last = arguments.back();
  if (kind == Inline::Apply) {
    for (; last.isPair() && count < mostSpread; last = cdr(last)) out[count++] = car(last);
    return last.isNull() ? count : -1;
  }
  const auto values = valuesIn(last);
  if (count + values.size() > mostSpread) return -1;
  for (const Value value : values) out[count++] = value;
  return count;
}

}  // namespace

Machine::Machine(Runtime& runtime, Role role)
    : runtime_(runtime), heap_(runtime.heap), role_(role), tracer_(&runtime.service<Tracer>()) {
  const std::size_t slots = role == Role::Main ? mainStackSlots : nestedStackSlots;
  stack_ = static_cast<Value*>(collector::allocate(slots * sizeof(Value)));
  stackEnd_ = stack_ + slots;
}

void Machine::abandon() {
  std::fill(stack_, stackEnd_, Value());
  frame_ = nullptr;
  below_ = {};
  dynamic = {};
}

void Machine::start(Value procedure, std::span<const Value> arguments) {
  below_ = {};
  dynamic = {};
  hasPaused_ = false;
  frame_ = stack_;
  frame_[returnRegister] = asSlot(bottomOfStack);
  frame_[callSiteRegister] = asSlot(Span{});
  setCall(procedure, arguments);
}

Status Machine::run(std::int64_t& fuel) {
  CONSBOX_ASSERT(isRunning());
  while (fuel > 0) {
    const int burst = heap_.isUnderStress() && !isNested()
                          ? 1
                          : static_cast<int>(std::min<std::int64_t>(fuel, fuelPerBurst));
    burst_ = burst;
    Outcome outcome;
    try {
      safePoint();
      outcome = runBurst();
    } catch (Error& error) {
      raise(error);
    }
    fuel -= std::max(burst - burst_, 1) + static_cast<std::int64_t>(heap_.takeEffort());
    if (outcome) return *outcome;
  }
  return Status::OutOfFuel;
}

void Machine::safePoint() {
  const bool collects = !isNested() && heap_.isCollectionDue();
  if (collects) {
    // What earlier calls left in the buffer would keep garbage alive.
    std::fill(const_cast<Value*>(endOfFrame()), stackEnd_, Value());
    std::fill(requestedArguments_.begin(), requestedArguments_.end(), Value());
    requestOperand_ = result_ = {};
  }
  try {
    heap_.safePoint(collects);
  } catch (const Error&) {
    // Endless recursion that also allocates can fill the heap before the stack.
    if (below_.depth() * sizeof(Value) > runtime_.limits.stackBytes / 8)
      throw endlessRecursion(activations());
    throw;
  }
  assertStackIsSound();
}

Machine::Outcome Machine::runBurst() {
  // Through a pointer, so that the optimiser cannot merge the inner loop into this function.
  Stop (Machine::*volatile loop)() = &Machine::interpret;
  do {
    if (const Outcome outcome = handle((this->*loop)())) return outcome;
  } while (burst_ > 0 && !heap_.wantsSafePoint());
  return std::nullopt;
}

Machine::Outcome Machine::handle(Stop stop) {
  switch (stop) {
    case Stop::EnterClosure:
    case Stop::OutOfFuel: return std::nullopt;
    case Stop::SlowCall:
      // Checked first, so that the caller's frame is still there after an error in a tail call.
      checkCall(runtime_, offsetBy(frame_, pc_->a), pc_->b);
      pushCallFrame();
      return apply();
    case Stop::Request:
      // A call that waits is left as it is, so that it can be made again.
      if (request_ != Request::Wait) pushCallFrame();
      if (const Outcome outcome = serveRequest()) return outcome;
      return pc_ == &applying ? apply() : std::nullopt;
    case Stop::Apply:
      // After Request::Pause, the frame holds a value to return, in place of a procedure.
      return std::exchange(hasPaused_, false) ? returnValue(frame_[calleeRegister]) : apply();
    case Stop::Underflow: {
      // The frame has left its value in its first register, where a caller would look for it.
      const Value value = std::exchange(frame_[returnRegister], asSlot(bottomOfStack));
      return returnValue(value);
    }
    case Stop::Step:
      // A pause stays at the step, so that a snapshot sees the frames that the step is in.
      hasPaused_ = !hasPaused_ && !isNested() && tracer_->reach(activations(), dynamic);
      if (hasPaused_) return Status::Paused;
      ++pc_;
      return std::nullopt;
    case Stop::Unbound: throw unboundVariable(runtime_, *pc_);
    case Stop::Unassigned: throw unassignedVariable(*pc_);
  }
  return std::nullopt;
}

void Machine::pushCallFrame() {
  Value* frame = offsetBy(frame_, pc_->a);
  argumentCount_ = pc_->b;
  if (isTailCall(*pc_)) {
    std::copy(frame + calleeRegister, frame + firstArgument + argumentCount_,
              frame_ + calleeRegister);
    if (pc_->span) frame_[callSiteRegister] = asSlot(pc_->span);
  } else {
    frame[returnRegister] = asSlot(pc_);
    frame[callSiteRegister] = asSlot(pc_->span);
    frame_ = frame;
  }
  pc_ = &applying;
}

Machine::Outcome Machine::apply() {
  CONSBOX_ASSERT(pc_ == &applying);
  --burst_;
  const Value callee = frame_[calleeRegister];
  if (const Closure* closure = clauseFor(callee, argumentCount_)) {
    frame_[calleeRegister] = closure;
    makeRoom(closure->code->frameSize / sizeof(Value));
    gatherRest(heap_, *closure->code, frame_, argumentCount_);
    pc_ = closure->code->start;
    return std::nullopt;
  }
  if (const auto* continuation = callee.to<Continuation>()) return resume(*continuation);
  if (const Value applier = applierOf(runtime_, callee); applier.exists()) {
    const std::span arguments(frame_ + firstArgument, static_cast<std::size_t>(argumentCount_));
    tailCall(applier, {&callee, 1}, heap_.list(arguments));
    return serveRequest();
  }
  checkCallable(runtime_, callee, argumentCount_);
  Call call{*this,
            runtime_,
            heap_,
            callee,
            {frame_ + firstArgument, static_cast<std::size_t>(argumentCount_)}};
  const Value value = callee.is<Builtin>() ? callee.as<Builtin>()->primitive->function(call)
                                           : callee.as<Applicable>()->apply(call);
  return value.exists() ? returnValue(value) : serveRequest();
}

Value Machine::stopFor(Stop reason) {
  stop_ = reason;
  return {};
}

inline Value Machine::callBuiltin(Value callee, const Value* arguments, int count) {
  Call call{*this, runtime_, heap_, callee, {arguments, static_cast<std::size_t>(count)}};
  const Value value = callee.as<Builtin>()->primitive->function(call);
  CONSBOX_ASSERT(!value.exists() || isWellFormed(value));
  if (heap_.wantsSafePoint()) burst_ = 0;
  // This is read only if there is no value.
  stop_ = Stop::Request;
  return value;
}

Value Machine::callNonClosure() {
  Value* inner = offsetBy(frame_, pc_->a);
  Value* arguments = inner + firstArgument;
  const Value callee = inner[calleeRegister];
  int count = pc_->b;
  const Closure* closure = nullptr;
  if (const auto* builtin = callee.to<Builtin>()) {
    const Primitive& primitive = *builtin->primitive;
    if (!primitive.accepts(count)) return stopFor(Stop::SlowCall);
    // The arguments of `apply` are spread beyond the frame, and the frame itself is left alone. So
    // if this shortcut fails, or the procedure waits for input, the call can still be made.
    Value* spare = arguments + count;
    if (!spreadsLastArgument(primitive.inlined) || count > mostSpread ||
        stackEnd_ - spare < mostSpread)
      return callBuiltin(callee, arguments, count);
    const Value target = arguments[0];
    const int given = spread(primitive.inlined, std::span(arguments + 1, spare), spare);
    if (given < 0) return callBuiltin(callee, arguments, count);
    if (target.is<Builtin>() && target.as<Builtin>()->primitive->accepts(given))
      return callBuiltin(target, spare, given);
    closure = clauseFor(target, given);
    if (!canEnter(closure, inner, stackEnd_)) return callBuiltin(callee, arguments, count);
    for (count = 0; count < given; ++count) arguments[count] = spare[count];
  } else {
    closure = clauseFor(callee, count);
    if (!canEnter(closure, inner, stackEnd_))
      return stopFor(callee == Value::unassigned() ? Stop::Unbound : Stop::SlowCall);
  }
  inner[calleeRegister] = closure;
  argumentCount_ = gatherRest(heap_, *closure->code, inner, count);
  return stopFor(Stop::EnterClosure);
}

Machine::Outcome Machine::serveRequest() {
  switch (request_) {
    case Request::TailCall: setCall(requestOperand_, requestedArguments_); return std::nullopt;
    case Request::Capture: {
      argumentCount_ = 0;
      saveFramesBelow();
      auto* continuation = heap_.make<Continuation>();
      continuation->frames = below_;
      continuation->dynamic = dynamic;
      continuation->owner = this;
      const Value argument = continuation;
      setCall(requestOperand_, {&argument, 1});
      return std::nullopt;
    }
    case Request::Wait: return Status::NeedsInput;
    case Request::Pause:
      // The value waits in the procedure's slot, since returning it now might end the run.
      setCall(requestOperand_, {});
      hasPaused_ = true;
      return Status::Paused;
    case Request::Exit: result_ = requestOperand_; return Status::Exited;
  }
  return std::nullopt;
}

Machine::Outcome Machine::resume(const Continuation& continuation) {
  if (continuation.owner != this) {
    throw Error(ErrorKind::General, "a continuation cannot jump into or out of a macro's own code");
  }
  const Value value =
      heap_.values({frame_ + firstArgument, static_cast<std::size_t>(argumentCount_)});
  if (continuation.dynamic.winders != dynamic.winders) {
    // The library runs the `dynamic-wind` thunks on the way, and then calls the continuation again.
    const Value arguments[] = {continuation.dynamic.winders, &continuation, value};
    setCall(runtime_.service<Evaluator>().libraryValue("%rewind-and-resume"), arguments);
    return std::nullopt;
  }
  dynamic = continuation.dynamic;
  below_ = continuation.frames;
  frame_ = stack_;
  frame_[returnRegister] = asSlot(bottomOfStack);
  return returnValue(value);
}

Machine::Outcome Machine::returnValue(Value value) {
  CONSBOX_ASSERT(isWellFormed(value));
  const Instruction* call = callerOf(frame_);
  if (call != bottomOfStack) {
    frame_ = offsetBy(frame_, -call->a);
  } else if (below_.segment == nullptr) {
    if (dynamic.send != nullptr) tracer_->endCallsFrom(0, value, dynamic);
    frame_ = nullptr;
    result_ = value;
    return Status::Done;
  } else {
    call = restoreFrames();
  }
  *offsetBy(frame_, call->a) = value;
  pc_ = call + 1;
  return std::nullopt;
}

void Machine::setCall(Value procedure, std::span<const Value> arguments) {
  pc_ = &applying;
  argumentCount_ = 0;
  makeRoom(firstArgument + arguments.size());
  frame_[calleeRegister] = procedure;
  std::copy(arguments.begin(), arguments.end(), frame_ + firstArgument);
  argumentCount_ = static_cast<int>(arguments.size());
}

/// Calls `raise` with the error as a condition, or throws the error if the program has no handler.
/// The frame that failed is kept below, for the trace; `raise` never returns to it.
void Machine::raise(Error& error) {
  error.span = error.span.orElse(place());
  if (!isCatchable(error.kind) || dynamic.handlers.isNull()) throw std::move(error);
  const Value condition = makeCondition(runtime_, error);
  const Value procedure = runtime_.service<Evaluator>().libraryValue("raise");
  saveFrames(frame_, endOfFrame(), pc_);
  frame_ = stack_;
  frame_[returnRegister] = asSlot(bottomOfStack);
  frame_[callSiteRegister] = asSlot(error.span);
  setCall(procedure, {&condition, 1});
}

Span Machine::place() const {
  for (Activation call = activations(); call; call.next()) {
    if (const Span span = call.place()) return span;
  }
  return {};
}

Value Machine::request(Request request, Value operand) {
  request_ = request;
  requestOperand_ = operand;
  return {};
}

Value Machine::tailCall(Value procedure, std::span<const Value> arguments, Value more) {
  requestedArguments_.assign(arguments.begin(), arguments.end());
  for (; more.isPair(); more = cdr(more)) requestedArguments_.push_back(car(more));
  return request(Request::TailCall, procedure);
}

Value Machine::callWithContinuation(Value procedure) {
  return request(Request::Capture, procedure);
}

Value Machine::waitForInput() { return request(Request::Wait); }

Value Machine::pause(Value value) { return request(Request::Pause, value); }

Value Machine::exit(int code) { return request(Request::Exit, Value::fixnum(code)); }

}  // namespace consbox
