#include "vm/failure.hpp"

#include <algorithm>

#include "runtime/sorting.hpp"
#include "runtime/text/spelling.hpp"

namespace consbox {
namespace {

constexpr std::size_t longestTrace = 8;

/// Null unless the call is of a procedure that the user wrote.
const Code* writtenCode(const Activation& call) {
  return call.closure() != nullptr && call.closure()->code->written ? call.closure()->code
                                                                    : nullptr;
}

std::string nameOf(const Code& code) { return code.name != nullptr ? code.name->text() : "lambda"; }

}  // namespace

Error unboundVariable(const Runtime& runtime, const Instruction& at) {
  const Symbol* name = at.cell->name;
  const Span span = runtime.sources.narrow(at.span, name->name());
  if (at.op != Op::SetGlobal) return unboundError(*name, span);
  return Error(ErrorKind::Unbound, name->text() + " is not defined, so it cannot be assigned", span)
      .because(Reason::UnboundAssignment, name);
}

Error unassignedVariable(const Instruction& at) {
  return Error(
             ErrorKind::Unbound, at.name->text() + " is used before its definition has run", {},
             "A definition inside a body hides any outer variable of that name in the whole body.")
      .because(Reason::UsedBeforeDefinition, at.name);
}

Error endlessRecursion(Activation innermost) {
  constexpr int callsToExamine = 2000;
  constexpr std::ptrdiff_t manyTimes = 10;
  std::vector<const Code*> codes;
  for (int i = 0; innermost && i < callsToExamine; innermost.next(), ++i) {
    if (const Code* code = writtenCode(innermost)) codes.push_back(code);
  }
  std::vector<std::string> names;
  for (const Code* code : codes) {
    if (std::find(names.begin(), names.end(), nameOf(*code)) == names.end() &&
        std::count(codes.begin(), codes.end(), code) >= manyTimes) {
      names.push_back(nameOf(*code));
    }
  }
  heapSort(names);
  const std::string culprit = names.empty() ? "the calls never return"
                              : names.size() == 1
                                  ? names[0] + " keeps calling itself"
                                  : joinNames(names, 4) + " keep calling each other";
  return Error(ErrorKind::Limit, "recursion too deep: " + culprit, {},
               "Check that there is a base case, and that each call moves towards it.")
      .because(Reason::RecursionTooDeep);
}

Diagnostic diagnose(const Runtime& runtime, const Error& error, Activation innermost) {
  Diagnostic diagnostic{std::string(nameOf(error.kind)),
                        error.message,
                        error.hint,
                        runtime.sources.locate(error.span),
                        {},
                        0,
                        std::string(nameOf(error.reason))};
  for (std::size_t i = 0; i < fieldNames.size(); ++i) {
    if (!error.fields[i].empty()) diagnostic.fields.emplace_back(fieldNames[i], error.fields[i]);
  }
  Span previous;
  for (Activation call = innermost; call; call.next()) {
    const Code* code = writtenCode(call);
    if (code == nullptr) continue;
    if (call.place() == previous && diagnostic.omittedCalls == 0 && !diagnostic.trace.empty()) {
      ++diagnostic.trace.back().count;
    } else if (diagnostic.trace.size() < longestTrace) {
      diagnostic.trace.push_back({nameOf(*code), runtime.sources.locate(call.place()), 1});
    } else {
      ++diagnostic.omittedCalls;
    }
    previous = call.place();
  }
  return diagnostic;
}

}  // namespace consbox
