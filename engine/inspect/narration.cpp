#include "inspect/narration.hpp"

#include "runtime/text/spelling.hpp"
#include "runtime/text/utf8.hpp"
#include "runtime/values/wrappers.hpp"

namespace consbox {
namespace {

constexpr std::size_t longestMention = 40;
constexpr std::size_t longestExcerpt = 50;
constexpr std::size_t mostListed = 5;

std::string withArticle(const std::string& noun) {
  const bool vowel =
      !noun.empty() && std::string_view("aeiouAEIOU").find(noun[0]) != std::string_view::npos;
  return (vowel ? "an " : "a ") + noun;
}

std::string nameOfProcedure(Value procedure) {
  const std::string_view name = procedureName(procedure);
  return name.empty() ? "a lambda" : std::string(name);
}

}  // namespace

Narrator::Narrator(Runtime& runtime, const Graph& graph) : runtime_(runtime), graph_(graph) {
  for (const Entry& entry : graph.model.globals({}))
    variables_.try_emplace({unwrapped(entry.value.value), entry.value.facet}, entry.name);
}

const Description* Narrator::describe(Value value) const {
  if (const Graph::Node* node = graph_.find(value); node != nullptr && !graph_.options.belowTheLine)
    return &node->description;
  const auto [entry, isNew] = descriptions_.try_emplace(value);
  if (isNew) entry->second = graph_.describe(value, false);
  const std::optional<Description>& description = entry->second;
  return description ? &*description : nullptr;
}

std::string Narrator::variableHolding(Value value) const {
  const auto found = variables_.find(unwrapped(value));
  return found == variables_.end() ? "" : found->second;
}

std::string Narrator::nameOf(Value value) const {
  const Description* description = describe(value);
  if (description == nullptr ||
      (description->kind != NodeKind::Object && description->name.empty()))
    return {};
  if (std::string variable = variableHolding(value); !variable.empty()) return variable;
  if (!description->whole.exists()) return description->name;
  return description->label + " part of " + mention(description->whole);
}

std::string Narrator::labelOf(Value value) const {
  if (const Dispatcher* dispatcher = dispatcherOf(value)) return consbox::labelOf(*dispatcher);
  const Description* description = describe(value);
  if (description != nullptr && !description->label.empty()) return description->label;
  return isProcedure(value) ? "procedure" : runtime_.show(value, longestMention);
}

std::string Narrator::mention(Value value) const {
  const Description* description = describe(value);
  if (description == nullptr) return runtime_.show(value, longestMention);
  if (std::string name = nameOf(value); !name.empty()) return name;
  switch (description->kind) {
    case NodeKind::Object: return withArticle(description->label);
    case NodeKind::Class: return "the class " + description->label;
    case NodeKind::Interface:
      // A mark says what sort it is, if it only looks like an interface.
      return "the " + (description->marks.empty() ? "interface" : description->marks[0]) + " " +
             description->label;
    case NodeKind::Procedure:
      return description->label.empty() ? "a procedure" : "the procedure " + description->label;
    default: return runtime_.show(value, longestMention);
  }
}

std::string Narrator::mention(const Send::Witness& witness) const {
  return witness.text.empty() ? mention(witness.value) : std::string(witness.text);
}

std::string Narrator::mentionAs(const std::string& variable, Value value) const {
  std::string phrase = mention(value);
  if (phrase != variable || value.is<Symbol>()) return phrase;
  return withArticle(labelOf(value) == variable ? "object" : labelOf(value));
}

std::string Narrator::excerpt(Span span) const {
  std::string text;
  for (const char c : runtime_.sources.textOf(span).substr(0, 4 * longestExcerpt)) {
    const bool blank = c == ' ' || c == '\n' || c == '\t';
    if (!blank || !text.ends_with(' ')) text += blank ? ' ' : c;
  }
  return shortened(text, longestExcerpt);
}

std::string Narrator::listBindings(const std::vector<Entry>& entries) const {
  std::vector<std::string> bindings;
  bindings.reserve(entries.size());
  for (const Entry& entry : entries)
    bindings.push_back(entry.name + " = " + mentionAs(entry.name, entry.value.value));
  return joinNames(bindings, mostListed);
}

std::string_view Narrator::kindOf(const Step& step) const {
  constexpr std::string_view names[] = {"call",   "return", "result", "bind",
                                        "define", "assign", "send",   "reply"};
  const bool mutates =
      step.kind == StepKind::Result && graph_.model.mutates(procedureName(step.agent));
  return mutates ? "mutation" : names[static_cast<int>(step.kind)];
}

std::string Narrator::withArguments(const Send& send) const {
  std::vector<std::string> arguments;
  for (const Send::Witness& argument : send.arguments) arguments.push_back(mention(argument));
  return arguments.empty() ? "" : " with " + joinNames(arguments, mostListed);
}

std::string Narrator::messageOf(const Send& send) const {
  return runtime_.show(send.message, longestMention, Style::Write);
}

std::string Narrator::explainCall(const Step& step, const Machine& machine) const {
  const FrameLayout& layout = *step.value.as<Closure>()->code->parameters;
  FrameLayout parameters = layout;
  parameters.size = layout.parameters;
  const std::string bindings =
      listBindings(variablesOf(parameters, machine.activations().registers + firstArgument));
  const std::string call =
      nameOfProcedure(step.value) + (bindings.empty() ? "" : " with " + bindings) + ".";
  if (step.role == Step::Role::None) return "Calls " + call;
  const Send& send = *step.send;
  if (step.role == Step::Role::RunsMethod)
    return "For the message " + messageOf(send) + " to " + mention(send.receiver) + ", calls " +
           call;
  return "Sends " + messageOf(send) + withArguments(send) + " to " + mention(send.receiver) +
         ", by calling " + call;
}

std::string Narrator::explainReply(const Send& send) const {
  const SendStyle style = graph_.model.styleOf(send.kind->name());
  if (style == SendStyle::Creation) return "The new " + labelOf(send.receiver) + " is ready.";
  if (style == SendStyle::PartCreation && !send.attempts.empty())
    return "The part of " + labelOf(send.attempts.back().owner) + " is ready.";
  const bool hasValue = send.result.value != Value::unspecified();
  return "The message " + messageOf(send) + ", sent to " + mention(send.receiver) +
         (hasValue ? ", gives " + mention(send.result) : ", is done") + ".";
}

std::string Narrator::explainSend(const Send& send) const {
  const SendStyle style = graph_.model.styleOf(send.kind->name());
  const std::string with = withArguments(send);
  if (style == SendStyle::Creation)
    return "Initialises a new " + labelOf(send.receiver) + with + ".";
  if (style == SendStyle::PartCreation && !send.attempts.empty()) {
    return "Has " + labelOf(send.attempts.back().owner) + " initialise its part of " +
           mention(send.receiver) + with + ".";
  }
  std::string sentence = "Sends " + messageOf(send) + with + " to " + mention(send.receiver);
  if (style != SendStyle::Plain) sentence += " through " + send.kind->text();
  std::vector<std::string> lacking;
  std::string answer = "nothing answers";
  for (const auto& [owner, outcome] : send.attempts) {
    if (outcome->name() == "missing") lacking.push_back(labelOf(owner));
    if (outcome->name() == "found") answer = labelOf(owner) + " has the method";
    if (outcome->name() == "default")
      answer = "the default method of " + labelOf(owner) + " answers";
  }
  if (send.attempts.empty()) return sentence + ".";
  if (lacking.empty()) return sentence + "; " + answer + ".";
  return sentence + "; it is not in " + joinNames(lacking, mostListed) + ", and " + answer + ".";
}

std::string Narrator::explain(const Step& step, const Machine& machine) const {
  const bool hasValue = step.value != Value::unspecified();
  switch (step.kind) {
    case StepKind::Call: return explainCall(step, machine);
    case StepKind::Return:
      if (step.role == Step::Role::Replies) return explainReply(*step.send);
      return "Returns " + (hasValue ? mention(step.value) + " " : "") + "from " +
             nameOfProcedure(step.agent) + ".";
    case StepKind::Result:
      if (kindOf(step) == "mutation") return excerpt(step.span) + " changes the data in place.";
      return hasValue ? excerpt(step.span) + " gives " + mention(step.value) + "."
                      : "Runs " + excerpt(step.span) + ".";
    case StepKind::Bind: {
      const Frame& frame = *step.value.as<Frame>();
      return "Makes a frame with " + listBindings(variablesOf(*frame.layout, frame.slots())) + ".";
    }
    case StepKind::Define:
    case StepKind::Assign: {
      const std::string name = step.agent.as<Symbol>()->text();
      const std::string value = mentionAs(name, step.value);
      if (value.ends_with(" " + name) && value.starts_with("the ")) return "Defines " + value + ".";
      return step.kind == StepKind::Define ? "Defines " + name + " as " + value + "."
                                           : "Sets " + name + " to " + value + ".";
    }
    case StepKind::Send: return explainSend(*step.send);
    case StepKind::Reply: return explainReply(*step.send);
  }
  return {};
}

}  // namespace consbox
