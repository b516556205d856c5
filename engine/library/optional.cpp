#include "library/optional.hpp"

#include "library/library.hpp"

namespace consbox {

void admit(Runtime& runtime, std::string_view file) {
  Namespace& top = *runtime.service<Evaluator>().program;
  Namespace& part =
      *LibraryBuilder(runtime, top.base).addScheme("library/optional/" + std::string(file)).library;
  for (const std::string& name : part.names()) {
    Symbol* symbol = runtime.intern(name);
    const auto* own = dynamic_cast<Global*>(top.findHere(symbol));
    if (part.findHere(symbol) == nullptr || name.starts_with('%') ||
        (own != nullptr && own->cell->assigned))
      continue;
    top.adopt(symbol, part.find(symbol));
  }
}

void allowForProcesses(Runtime& runtime, const Source& source) {
  if (source.text.find("(parallel-execute") != GcString::npos ||
      source.text.find("(make-serializer") != GcString::npos)
    admit(runtime, "switching.scm");
}

}  // namespace consbox
