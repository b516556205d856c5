#include "compiler/assembler.hpp"

#include <algorithm>

namespace consbox {
namespace {

constexpr int bytes(int registers) { return registers * static_cast<int>(sizeof(Value)); }

int distance(std::size_t from, std::size_t to) {
  return (static_cast<int>(to) - static_cast<int>(from)) * static_cast<int>(sizeof(Instruction));
}

}  // namespace

Instruction& Assembler::emit(Op op, Span span, int a, int b, int c) {
  Instruction& instruction = instructions_.emplace_back();
  instruction.op = op;
  instruction.block = block;
  instruction.a = bytes(a);
  instruction.b = bytes(b);
  instruction.c = bytes(c);
  instruction.span = span;
  return instruction;
}

Instruction& Assembler::emitJump(Op op, Span span, Label destination, bool sense, int a, int b) {
  jumps_.emplace_back(position(), destination);
  Instruction& jump = emit(op, span, a, b);
  jump.sense = sense;
  return jump;
}

void Assembler::load(int reg, const Operand& operand, Span span) {
  if (operand.isConstant()) {
    emit(Op::Constant, span, reg).constant = operand.constant;
  } else if (operand.reg == reg) {
    return;
  } else if (position() > joinedAt_ && instructions_.back().op == Op::Move &&
             instructions_.back().a == bytes(reg - 1)) {
    instructions_.back().op = Op::MoveTwo;
    instructions_.back().c = bytes(operand.reg);
  } else {
    emit(Op::Move, span, reg, operand.reg);
  }
}

int Assembler::inRegister(const Operand& operand, Span span) {
  if (!operand.isConstant()) return operand.reg;
  load(reserve(), operand, span);
  return top - 1;
}

Label Assembler::makeLabel() {
  labels_.push_back(0);
  return {static_cast<int>(labels_.size()) - 1};
}

void Assembler::place(Label label) { labels_[label.id] = joinedAt_ = position(); }

int Assembler::reserve(int count) {
  top += count;
  highWater_ = std::max(highWater_, top);
  return top - count;
}

void Assembler::guard(std::size_t first, Fallback fallback) {
  joinedAt_ = position();
  guarded_.push_back({std::move(fallback), first, position(), top, block});
}

void Assembler::emitFallback(const Guarded& guarded) {
  const Fallback& fallback = guarded.fallback;
  const Span span = fallback.span;
  for (std::size_t i = guarded.first; i < guarded.end; ++i)
    instructions_[i].fallback = distance(i, position());
  joinedAt_ = position();
  top = guarded.top;
  block = guarded.block;
  const int frame = reserve(firstArgument + 1);
  top = frame + firstArgument;
  for (const Operand& argument : fallback.arguments) load(reserve(), argument, span);
  const auto call = [&](Cell* callee, std::size_t count, bool isLast) {
    Instruction& instruction =
        emit(isLast && fallback.target.isTail() ? Op::TailCallGlobal : Op::CallGlobal, span, frame);
    instruction.b = static_cast<int>(count);
    instruction.cell = callee;
  };
  call(fallback.callee, fallback.arguments.size(), fallback.then == nullptr);
  if (fallback.then != nullptr) {
    load(frame + firstArgument, {frame}, span);
    call(fallback.then, 1, true);
  }
  if (fallback.target.isTail()) return;
  if (fallback.target.type == Target::Type::Register) load(fallback.target.reg, {frame}, span);
  if (fallback.branch) emitJump(Op::IfTrue, span, *fallback.branch, fallback.sense, frame);
  const int back = distance(position(), guarded.end);
  emit(Op::Jump, span).c = back;
}

void Assembler::finish(Code& code) {
  for (const Guarded& guarded : guarded_) emitFallback(guarded);
  for (const auto& [from, label] : jumps_) {
    Instruction& jump = instructions_[from];
    jump.c = distance(from, labels_[label.id]);
  }
  code.frameSize = bytes(highWater_);
  code.start =
      static_cast<Instruction*>(collector::allocate(instructions_.size() * sizeof(Instruction)));
  std::copy(instructions_.begin(), instructions_.end(), code.start);
  for (const Guarded& guarded : guarded_) {
    for (Cell* cell : {guarded.fallback.callee, guarded.fallback.then}) {
      if (cell == nullptr || cell->sealed) continue;
      cell->inlinedUses = gcNew<Cell::InlinedUse>(
          Cell::InlinedUse{code.start, static_cast<int>(guarded.first), cell->inlinedUses});
    }
  }
}

}  // namespace consbox
