#include "languages/classes/class_language.hpp"
#include "languages/classes/notation.hpp"

namespace consbox::classes {
namespace {

bool isBuiltIn(const Form& spec) {
  if (isNamed(spec.datum, "mzlib/class")) return true;
  const std::vector<Form> parts = splitList(spec).items;
  if (parts.size() < 2 || !isNamed(parts[0].datum, "lib") || !parts[1].datum.is<String>())
    return false;
  const std::string file = parts[1].datum.as<String>()->text();
  return file == "class.ss" || file == "list.ss" || file == "etc.ss";
}

Form require(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(require (lib \"class.ss\"))");
  for (const Form& spec : std::span(parts).subspan(1)) {
    if (isBuiltIn(spec)) continue;
    throw Error(
        ErrorKind::Unsupported, "Consbox does not have the library " + use.runtime.show(spec.datum),
        spec.span,
        "Its MzScheme has class.ss, list.ss and etc.ss. To run a file of your own, use load.");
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
