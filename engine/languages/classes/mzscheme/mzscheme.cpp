#include "languages/classes/class_language.hpp"
#include "languages/classes/notation.hpp"

namespace consbox::classes {
namespace {

bool isClassLibrary(const Form& spec) {
  if (isNamed(spec.datum, "mzlib/class")) return true;
  const std::vector<Form> parts = splitList(spec).items;
  return parts.size() >= 2 && isNamed(parts[0].datum, "lib") && parts[1].datum.is<String>() &&
         parts[1].datum.as<String>()->text() == "class.ss";
}

Form require(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(require (lib \"class.ss\"))");
  for (const Form& spec : std::span(parts).subspan(1)) {
    if (isClassLibrary(spec)) continue;
    throw Error(ErrorKind::Unsupported,
                "Consbox does not have the library " + use.runtime.show(spec.datum), spec.span,
                "Its MzScheme has (lib \"class.ss\") alone. To run a file of your own, use load.");
  }
  return use.list({use.id("begin")});
}

constexpr NativeMacro macros[] = {{"require", require}};

class MzScheme final : public ClassLanguage {
 public:
  MzScheme(Runtime& runtime, Namespace* base)
      : ClassLanguage(runtime,
                      LibraryBuilder(runtime, makeSharedLibrary(runtime, base, Dialect::MzScheme))
                          .add(macros)
                          .addScheme("languages/classes/mzscheme/")
                          .library) {
    runtime.notation = gcNew<PltNotation>();
  }
};

}  // namespace

Language* makeMzScheme(Runtime& runtime, Namespace* base) { return gcNew<MzScheme>(runtime, base); }

}  // namespace consbox::classes
