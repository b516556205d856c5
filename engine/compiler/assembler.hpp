#pragma once

#include <optional>
#include <vector>

#include "compiler/instruction.hpp"

namespace consbox {

/// A register, or a constant that is not in one yet.
struct Operand {
  int reg = 0;
  Value constant{};

  bool isConstant() const { return constant.exists(); }
};

/// Where the value of an expression goes.
struct Target {
  enum class Type { Nowhere, Register, Return };
  Type type;
  int reg = 0;

  static Target nowhere() { return {Type::Nowhere}; }
  static Target in(int reg) { return {Type::Register, reg}; }
  static Target tail() { return {Type::Return}; }
  bool isTail() const { return type == Type::Return; }
};

struct Label {
  int id;
};

/// Collects the instructions of one procedure, and keeps count of its registers.
class Assembler {
 public:
  /// The real call that stands behind some inlined instructions. It is placed out of line.
  struct Fallback {
    Cell* callee = nullptr;
    std::vector<Operand> arguments;
    Span span;
    /// If set, it is called in turn on the result: this is how `(not (< a b))` stays one test.
    Cell* then = nullptr;
    Target target = Target::nowhere();
    /// If set, jump there when the truth of the result equals `sense`.
    std::optional<Label> branch;
    bool sense = false;
  };

  /// The operands given here are register numbers. Set any others on the result.
  Instruction& emit(Op op, Span span, int a = 0, int b = 0, int c = 0);
  Instruction& emitJump(Op op, Span span, Label destination, bool sense = false, int a = 0,
                        int b = 0);
  void load(int reg, const Operand& operand, Span span);
  /// Returns the operand's register, loading a new one for a constant.
  int inRegister(const Operand& operand, Span span);

  Label makeLabel();
  void place(Label label);
  std::size_t position() const { return instructions_.size(); }
  /// Puts `fallback` behind the instructions from `first` up to the present position.
  void guard(std::size_t first, Fallback fallback);

  int reserve(int count = 1);
  /// The first free register.
  int top = firstArgument;
  int block = -1;

  void finish(Code& code);

 private:
  struct Guarded {
    Fallback fallback;
    std::size_t first;
    std::size_t end;
    int top;
    int block;
  };

  void emitFallback(const Guarded& guarded);

  std::vector<Instruction> instructions_;
  std::vector<std::size_t> labels_;
  std::vector<std::pair<std::size_t, Label>> jumps_;
  std::vector<Guarded> guarded_;
  /// The last position that a jump leads to; instructions are not merged across it.
  std::size_t joinedAt_ = 0;
  int highWater_ = firstArgument;
};

}  // namespace consbox
