#include "languages/berkeley/facilities.hpp"
#include "languages/berkeley/topics.hpp"
#include "library/evaluation.hpp"
#include "library/files.hpp"

namespace consbox::berkeley {
namespace {

void admitRacketNames(Runtime& runtime) {
  Namespace& top = *runtime.service<Evaluator>().program;
  Namespace& port =
      *LibraryBuilder(runtime, top.base).addScheme("languages/berkeley/racket_port.scm").library;
  for (const std::string& name : port.names()) {
    Symbol* symbol = runtime.intern(name);
    if (port.findHere(symbol) != nullptr && !name.starts_with('%'))
      top.adopt(symbol, port.find(symbol));
  }
}

/// #f if the file is neither in the working directory nor beside the file that asks for it.
Value openProgram(Call& call) {
  const std::string path = call.text(0);
  const std::string beside = pathBeside(call.runtime, call.vm.place(), path);
  const Source* source = openSource(call.runtime, {path, path + ".scm", beside, beside + ".scm"});
  if (source == nullptr) return Value::boolean(false);
  prepareFor(call.runtime, *source);
  return call.heap.make<OpenFile>(call.runtime, source);
}

constexpr Primitive primitives[] = {{"%open-program", 1, 1, openProgram}};

}  // namespace

bool usesRacketPort(std::string_view text) {
  for (const std::string_view library : {"berkeley", "simply-scheme"}) {
    for (std::size_t at = text.find(library); at != std::string_view::npos;
         at = text.find(library, at + 1)) {
      constexpr std::size_t longestLine = 200;
      std::string_view line = text.substr(0, at).substr(at - std::min(at, longestLine));
      line.remove_prefix(line.find_last_of("\r\n") + 1);
      if (line.find_first_of(";\"'") != std::string_view::npos) continue;
      if (line.find("(require") != std::string_view::npos) return true;
      if (library != "berkeley" && line.find("#lang") != std::string_view::npos) return true;
    }
  }
  return false;
}

void prepareFor(Runtime& runtime, const Source& source) {
  if (usesRacketPort(source.text)) admitRacketNames(runtime);
  // The Logo project lists every turtle procedure, whether or not any is called.
  if (source.text.find("pendown") != GcString::npos) admitTurtleNames(runtime);
  expectRedefinitions(runtime, source);
}

Primitives loadingPrimitives() { return primitives; }

}  // namespace consbox::berkeley
