// From the tree to the core language. Nodes that are only plumbing have no span, so they are never
// steps. A mistake that the books' interpreters meet only on reaching it, such as an unbound
// variable, becomes a call that fails in the same place.
#include "languages/eopl/translator.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "languages/eopl/declarations.hpp"
#include "runtime/numbers/integers.hpp"
#include "runtime/numbers/number_text.hpp"
#include "runtime/sorting.hpp"
#include "vm/condition.hpp"

namespace consbox::eopl {
namespace {

using Type = Expression::Type;

// Each hint takes a search of every name in sight, and a run can reach only one.
constexpr int mostHints = 100;
constexpr Form plumbing{};

/// The books' initial environment.
constexpr std::pair<std::string_view, int> initialVariables[] = {{"i", 1}, {"v", 5}, {"x", 10}};

Node* constant(Value value) { return makeConstant(plumbing, value); }

/// Where a name's value is kept: in a variable, in a cell, or in a slot of `holder`.
struct Place {
  Variable* variable = nullptr;
  Cell* cell = nullptr;
  Node* holder = nullptr;
  std::size_t slot = 0;
};

class Translator {
 public:
  Translator(Runtime& runtime, Namespace& library, const Source& source)
      : runtime_(runtime), world_(runtime.service<World>()), library_(library), source_(source) {}

  Node* program(const ProgramTree& tree) {
    std::vector<Node*> steps;
    for (const auto& [method, text] : declareClasses(runtime_, source_, tree.classes))
      steps.push_back(call(plumbing, "%set-binder", {constant(method), binder(*method, *text)}));
    host_ = nullptr;
    needsFrames_ = world_.frame != nullptr;
    steps.push_back(tree.expression ? call(plumbing, "%finish", {outermost(*tree.expression)})
                                    : constant(Value::unspecified()));
    return makeSequence(plumbing, steps);
  }

 private:
  Form written(std::string_view text) const { return {{}, spanOf(source_, text), true}; }
  /// Has a place for errors, but is not a step.
  Form located(std::string_view text) const { return {{}, spanOf(source_, text)}; }
  Node* symbol(std::string_view name) { return constant(runtime_.intern(name)); }

  static Node* global(const Form& form, Cell* cell) {
    auto* node = makeNode<GlobalNode>(form);
    node->cell = cell;
    return node;
  }

  Node* call(const Form& form, std::string_view name, const std::vector<Node*>& arguments) {
    Cell* cell = static_cast<Global*>(library_.find(runtime_.intern(name)))->cell;
    return makeCall(form, global(plumbing, cell), arguments);
  }

  /// Code that raises the error if it is ever reached.
  Node* mistake(std::string_view text, const Error& error) {
    return call(located(text), "%mistake", {constant(makeCondition(runtime_, error))});
  }

  Block* openBlock(std::string_view label) {
    auto* block = gcNew<Block>();
    block->label = runtime_.intern(label);
    return block;
  }

  /// Of two variables of one name in a block, the first wins.
  Variable* addVariable(Block* block, std::string_view name, bool hidden = false) {
    std::vector<Variable*>& meanings = locals_[name];
    auto* variable = gcNew<Variable>();
    variable->name = runtime_.intern(name);
    variable->block = block;
    variable->index = static_cast<int>(block->variables.size());
    variable->hidden = hidden || (!meanings.empty() && meanings.back()->block == block);
    block->variables.push_back(variable);
    if (!variable->hidden) meanings.push_back(variable);
    return variable;
  }

  Variable* addParameter(Block* block, std::string_view name, bool hidden = false) {
    ++block->parameters;
    return addVariable(block, name, hidden);
  }

  void closeBlock(const Block* block) {
    for (const Variable* variable : block->variables) {
      if (!variable->hidden) locals_[variable->name->name()].pop_back();
    }
  }

  std::optional<Place> findInEarlierEntries(Symbol* name) {
    for (Frame* frame = world_.frame; frame != nullptr; frame = frame->parent) {
      for (std::size_t i = 0; i < frame->layout->size; ++i) {
        if (frame->layout->slots[i].name == name)
          return Place{nullptr, nullptr, constant(frame), i};
      }
    }
    return std::nullopt;
  }

  /// Null also for one whose `let` failed in an earlier entry.
  Cell* findGlobal(Symbol* name) const {
    Cell* cell = world_.findGlobal(name);
    return cell != nullptr && (cell->assigned || newGlobals_.contains(cell)) ? cell : nullptr;
  }

  std::optional<Place> find(std::string_view spelling) {
    if (const auto& meanings = locals_[spelling]; !meanings.empty()) return Place{meanings.back()};
    Symbol* name = runtime_.intern(spelling);
    if (host_ != nullptr) {
      const auto slot = host_->slotOf(name);
      if (!slot) return std::nullopt;
      return Place{nullptr, nullptr, makeReference(plumbing, object_), *slot};
    }
    if (const auto place = findInEarlierEntries(name)) return place;
    if (Cell* cell = findGlobal(name)) return Place{nullptr, cell};
    // These join the picture only when a program mentions them.
    for (const auto& [initial, value] : initialVariables) {
      if (initial != spelling) continue;
      Cell* cell = world_.addGlobal(name);
      cell->value = Value::fixnum(value);
      cell->assigned = true;
      return Place{nullptr, cell};
    }
    return std::nullopt;
  }

  std::vector<std::string> namesInSight() const {
    std::vector<std::string> names;
    for (const auto& [name, meanings] : locals_) {
      if (!meanings.empty()) names.emplace_back(name);
    }
    heapSort(names);
    for (const Class* type = host_; type != nullptr; type = type->parent) {
      for (const Class::Field& field : type->fields) names.push_back(field.name->text());
    }
    if (host_ != nullptr) return names;
    for (const Cell* cell : world_.globals) names.push_back(cell->name->text());
    for (const Frame* frame = world_.frame; frame != nullptr; frame = frame->parent) {
      for (const FrameLayout::Slot& slot : frame->layout->slots) names.push_back(slot.name->text());
    }
    return names;
  }

  std::string adviceOnUnbound(const std::string& name) {
    Symbol* symbol = runtime_.intern(name);
    if (std::find(beingBound_.begin(), beingBound_.end(), name) != beingBound_.end())
      return "A let's variables are seen only after its in. Use another let, or letrec to recurse.";
    if (world_.findClass(symbol) != nullptr)
      return name + " is a class. Make an object of it with new " + name + "(...).";
    for (const Class* type : world_.classes()) {
      const bool isInherited = host_ != nullptr && host_->descendsFrom(type);
      if (isInherited && type->ownMethod(symbol) != nullptr)
        return name + " is a method. Call it with send self " + name + "(...).";
      if (type->fieldsByName.contains(symbol)) {
        return name + " is a field of " + type->name->text() +
               ", so only the methods of that class and its descendants see it.";
      }
    }
    std::string nearMiss = suggestion(name, namesInSight());
    if (!nearMiss.empty() || host_ == nullptr) return nearMiss;
    return "A method sees only its parameters, self, and the fields of its class and its "
           "ancestors.";
  }

  Node* unbound(std::string_view text, std::string_view consequence = {}) {
    const std::string name(text);
    if (name == "self") return mistake(text, {ErrorKind::Unbound, "self is used outside a method"});
    Error error(ErrorKind::Unbound, name + " is not defined" + std::string(consequence), {},
                ++hints_ <= mostHints ? adviceOnUnbound(name) : "");
    // It has no subject, because the advice that goes by one is about other languages' names.
    error.reason = consequence.empty() ? Reason::UnboundVariable : Reason::UnboundAssignment;
    error.set(Field::Name, name);
    return mistake(text, error);
  }

  Node* fetch(const Place& place, const Form& form) {
    if (place.variable != nullptr) return makeReference(form, place.variable);
    if (place.cell != nullptr) return global(form, place.cell);
    return call(plumbing, "%fetch", {place.holder, index(place)});
  }

  static Node* index(const Place& place) {
    return constant(Value::fixnum(static_cast<std::int64_t>(place.slot)));
  }

  AssignNode* assign(std::string_view text, const Place& place, Node* value, bool defines) {
    auto* node = makeNode<AssignNode>(written(text));
    node->variable = place.variable;
    node->cell = place.cell;
    node->value = value;
    node->defines = defines;
    return node;
  }

  Node* set(const Expression& set) {
    Node* value = translate(set.parts[0]);
    const auto place = find(set.name);
    if (!place) {
      return makeSequence(plumbing,
                          std::vector{value, unbound(set.name, ", so it cannot be assigned")});
    }
    const Value result = Value::fixnum(world_.edition == Edition::Third ? 27 : 1);
    if (place->holder != nullptr) {
      return call(located(set.text), "%store",
                  {place->holder, index(*place), symbol(set.name), value, constant(result)});
    }
    if (place->variable != nullptr) place->variable->assigned = true;
    AssignNode* node = assign(set.text, *place, value, false);
    node->result = result;
    return node;
  }

  static LambdaNode* lambda(const Form& form, Block* block, Node* body) {
    auto* node = makeNode<LambdaNode>(form);
    node->block = block;
    node->body = body;
    block->written = form.written;
    return node;
  }

  LambdaNode* procedure(const Expression& text, Block* block) {
    for (const std::string_view name : text.parameters) addParameter(block, name);
    LambdaNode* node = lambda(written(text.text), block, translate(text.parts[0]));
    closeBlock(block);
    return node;
  }

  /// The frame of the outer procedure holds the object, and the diagrams show the object for it.
  Node* binder(const Method& method, const Expression& text) {
    host_ = method.host;
    Block* outer = openBlock(text.name);
    object_ = addParameter(outer, "object", true);
    // This keeps the frame even if the method uses no field.
    object_->assigned = true;
    Block* inner = openBlock(text.name);
    addParameter(inner, "self",
                 std::count(text.parameters.begin(), text.parameters.end(), "self") > 0);
    LambdaNode* body = procedure(text, inner);
    LambdaNode* node = lambda(plumbing, outer, body);
    node->mark = body->mark = host_;
    return node;
  }

  static std::span<const Expression> bindingsOf(const Expression& let) {
    return std::span(let.parts).first(let.parts.size() - 1);
  }

  std::vector<Node*> valuesOf(const Expression& let) {
    const std::size_t outer = beingBound_.size();
    for (const Expression& binding : bindingsOf(let)) beingBound_.push_back(binding.name);
    std::vector<Node*> values;
    for (const Expression& binding : bindingsOf(let)) values.push_back(translate(binding.parts[0]));
    beingBound_.resize(outer);
    return values;
  }

  /// Finishes a `let` or a `letrec` whose body starts with `steps`.
  Node* frame(const Expression& let, Block* block, const std::vector<Node*>& values,
              std::vector<Node*> steps, bool isOutermost) {
    if (isOutermost) {
      needsFrames_ = true;
      Node* witness = lambda(plumbing, gcNew<Block>(), constant(Value::unspecified()));
      steps.push_back(call(plumbing, "%keep-frame-of", {witness}));
    }
    steps.push_back(isOutermost ? outermost(let.parts.back()) : translate(let.parts.back()));
    closeBlock(block);
    // A step highlights the bindings, and not the body, which may be the rest of the program.
    const auto bindings = bindingsOf(let);
    Form form = written(let.text);
    if (!bindings.empty()) form.span.end = spanOf(source_, bindings.back().text).end;
    auto* node = makeNode<LetNode>(form);
    node->block = block;
    node->values.assign(values.begin(), values.end());
    node->body = makeSequence(plumbing, steps);
    return node;
  }

  Node* let(const Expression& let, const std::vector<Node*>& values, bool isOutermost) {
    Block* block = openBlock("let");
    for (const Expression& binding : bindingsOf(let)) addParameter(block, binding.name);
    return frame(let, block, values, {}, isOutermost);
  }

  Node* letrec(const Expression& let, bool isOutermost) {
    Block* block = openBlock("letrec");
    for (const Expression& binding : bindingsOf(let)) addVariable(block, binding.name);
    std::vector<Node*> steps;
    for (const Expression& binding : bindingsOf(let)) {
      steps.push_back(assign(binding.text, {block->variables[steps.size()]},
                             translate(binding.parts[0]), true));
    }
    return frame(let, block, {}, std::move(steps), isOutermost);
  }

  /// The `let`s that a program starts with outlive it, for the picture and for the REPL. Their
  /// variables are drawn as global ones for as long as that tells no lie: until a name is bound
  /// twice, or a procedure is made that must not see the later ones.
  Node* outermost(const Expression& text) {
    if (text.type == Type::Letrec) return letrec(text, true);
    if (text.type != Type::Let) return translate(text);
    const std::vector<Node*> values = valuesOf(text);
    std::unordered_set<std::string_view> names;
    for (const Expression& binding : bindingsOf(text)) {
      if (!names.insert(binding.name).second ||
          findGlobal(runtime_.intern(binding.name)) != nullptr)
        needsFrames_ = true;
    }
    if (needsFrames_) return let(text, values, true);
    std::vector<Node*> steps;
    for (const Expression& binding : bindingsOf(text)) {
      Cell* cell = world_.addGlobal(runtime_.intern(binding.name));
      newGlobals_.insert(cell);
      steps.push_back(assign(binding.text, {nullptr, cell}, values[steps.size()], true));
    }
    steps.push_back(outermost(text.parts.back()));
    return makeSequence(plumbing, steps);
  }

  std::vector<Node*> translateEach(std::span<const Expression> parts) {
    std::vector<Node*> nodes;
    for (const Expression& part : parts) nodes.push_back(translate(part));
    return nodes;
  }

  Node* argumentList(std::span<const Expression> parts) {
    return call(plumbing, "list", translateEach(parts));
  }

  Node* operation(const Expression& text) {
    std::vector<Node*> operands = translateEach(text.parts);
    const int wanted = findOperator(text.name, world_.edition)->operands;
    if (wanted == Operator::any || static_cast<std::size_t>(wanted) == operands.size())
      return call(written(text.text), text.name, operands);
    operands.push_back(mistake(
        text.text,
        argumentCountError(std::string(text.name), counted(wanted, "argument"), operands.size())));
    return makeSequence(plumbing, operands);
  }

  Node* conditional(const Expression& text) {
    auto* node = makeNode<ConditionalNode>(located(text.text));
    Node* test = call(located(text.parts[0].text), "%test", {translate(text.parts[0])});
    node->clauses.push_back({test, translate(text.parts[1])});
    node->otherwise = translate(text.parts[2]);
    return node;
  }

  Node* application(const Expression& text) {
    // The compiler reads a bare global after the arguments, but the operator must come first.
    auto* callee = makeNode<SequenceNode>(plumbing);
    callee->steps.push_back(translate(text.parts[0]));
    return makeCall(written(text.text), callee, translateEach(std::span(text.parts).subspan(1)));
  }

  Node* super(const Expression& text) {
    if (host_ == nullptr)
      return mistake(text.text, {ErrorKind::Object, "super is used outside a method"});
    return call(written(text.text), "%eopl-super",
                {symbol(text.name), argumentList(text.parts),
                 makeReference(plumbing, locals_["self"].back()), constant(host_)});
  }

  Node* translate(const Expression& text) {
    const Form form = written(text.text);
    switch (text.type) {
      case Type::Number: return makeConstant(form, parseNumber(runtime_.heap, text.text, 10));
      case Type::Variable: {
        const auto place = find(text.name);
        return place ? fetch(*place, form) : unbound(text.name);
      }
      case Type::Operation: return operation(text);
      case Type::If: return conditional(text);
      case Type::Let: return let(text, valuesOf(text), false);
      case Type::Letrec: return letrec(text, false);
      case Type::Proc:
        needsFrames_ = true;
        return procedure(text, openBlock(text.name.empty() ? "proc" : text.name));
      case Type::Call: return application(text);
      case Type::Set: return set(text);
      case Type::New: return call(form, "%eopl-new", {symbol(text.name), argumentList(text.parts)});
      case Type::Send:
        return call(form, "%eopl-send",
                    {symbol(text.name), argumentList(std::span(text.parts).subspan(1)),
                     translate(text.parts[0])});
      case Type::Super: return super(text);
      case Type::InstanceOf:
        return call(form, "%instanceof", {translate(text.parts[0]), symbol(text.name)});
      default: return makeSequence(form, translateEach(text.parts));
    }
  }

  Runtime& runtime_;
  World& world_;
  Namespace& library_;
  const Source& source_;
  /// The variables of each name that are in scope, the innermost last.
  std::unordered_map<std::string_view, std::vector<Variable*>> locals_;
  std::unordered_set<const Cell*> newGlobals_;
  /// The names of the `let`s whose values are being translated.
  std::vector<std::string_view> beingBound_;
  /// Inside a method: its class, and the variable that holds the object whose fields it sees.
  Class* host_ = nullptr;
  Variable* object_ = nullptr;
  bool needsFrames_ = false;
  int hints_ = 0;
};

}  // namespace

Node* translate(Runtime& runtime, Namespace& library, const Source& source,
                const ProgramTree& tree) {
  return Translator(runtime, library, source).program(tree);
}

}  // namespace consbox::eopl
