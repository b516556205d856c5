// The C++ part of library/loading.scm.
#include "languages/berkeley/dialects.hpp"
#include "languages/berkeley/topics.hpp"
#include "library/base/control/evaluation.hpp"
#include "library/modules/borrowing.hpp"
#include "library/modules/files.hpp"
#include "library/modules/import_sets.hpp"

namespace consbox::berkeley {
namespace {

/// A path such as `~cs61a/lib/x.scm` is met by a copy of x.scm, unless that is the file that asks.
const Source* openCopy(Runtime& runtime, Span requester, const std::string& path) {
  if (!path.starts_with('~')) return nullptr;
  const Source* copy = openToLoad(runtime, requester, path.substr(path.rfind('/') + 1));
  const Source* asking = runtime.sources.find(requester);
  return copy != nullptr && asking != nullptr && copy->text == asking->text ? nullptr : copy;
}

/// #f if there is no such file.
Value openProgram(Call& call) {
  const Source* source = openToLoad(call.runtime, call.vm.place(), call.text(0));
  if (source == nullptr) source = openCopy(call.runtime, call.vm.place(), call.text(0));
  if (source == nullptr) return Value::boolean(false);
  return call.heap.make<OpenFile>(call.runtime,
                                  prepareFor(call.runtime, *source, Outline(source->text), true));
}

Value warnOfLibrary(Call& call) {
  call.runtime.warn("Consbox does not have the library " + call.runtime.show(call[0]),
                    call.vm.place(),
                    "The program goes on, until it needs one of that library's names.");
  return Value::unspecified();
}

/// Libraries are imported at once, since they may have macros. The rest is left until it runs.
Form require(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(require library ...)");
  std::vector<Form> others;
  for (const Form& spec : std::span(parts).subspan(1)) {
    const Form path = modulePathIn(spec);
    if (libraryAt(use.runtime, path) != nullptr) {
      borrowRequired(use.runtime, spec, /*keepsBuiltIns=*/true);
    } else if (!usesRacketPort(Outline("(require " + use.runtime.show(path.datum) + ")"))) {
      others.push_back(path);
    }
  }
  return use.list({use.id("%require-files")}, others);
}

constexpr Primitive primitives[] = {{"%open-program", 1, 1, openProgram},
                                    {"%warn-of-library", 1, 1, warnOfLibrary}};
constexpr NativeMacro macros[] = {{"require", require}};

}  // namespace

Primitives loadingPrimitives() { return primitives; }
std::span<const NativeMacro> loadingForms() { return macros; }

}  // namespace consbox::berkeley
