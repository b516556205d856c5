#include "languages/racket/forms.hpp"

#include "classes/object_system.hpp"
#include "classes/parameters.hpp"
#include "classes/structs.hpp"
#include "languages/racket/modules.hpp"
#include "library/modules/modules.hpp"

namespace consbox::classes {
namespace {

struct Lack {
  std::string_view topic;
  std::string_view names;
};

constexpr Lack lacks[] = {
    {"the editor classes and the clipboard",
     "text% editor-canvas% pasteboard% snip% image-snip% style-delta% keymap% the-clipboard"},
    {"gradients, OpenGL and drawing to files",
     "linear-gradient% radial-gradient% gl-config% pdf-dc% post-script-dc% svg-dc% record-dc%"},
    {"further eventspaces", "make-eventspace"},
    {"this way of attaching contracts", "with-contract"},
    {"the ways for a macro to steer the expander",
     "local-expand syntax-property identifier-binding make-syntax-introducer syntax-local-context "
     "syntax-local-lift-expression"},
    {"patterns for byte strings", "byte-regexp byte-pregexp"},
    {"local imports", "local-require"},
    {"new kinds of pattern", "define-match-expander"},
    {"procedures that take any keyword", "make-keyword-procedure"},
    {"thread cells", "make-thread-cell"},
    {"custodians", "make-custodian current-custodian custodian-shutdown-all"},
    {"units", "unit define-unit define-signature invoke-unit compound-unit"},
    {"structures that act as dictionaries",
     "gen:dict prop:dict make-custom-hash define-custom-hash-types"},
    {"serializable classes and inspectors", "define-serializable-class class-info"},
    {"delimited continuations", "call-with-continuation-prompt with-continuation-mark"},
    {"the operating system", "system subprocess tcp-connect tcp-listen directory-list"},
    {"other readers", "#reader"},
};

class Refusal final : public Macro {
 public:
  Refusal(Scope* home, const Lack& lack) : Macro(home), lack_(lack) { actsAsVariable = true; }

  Form transform(MacroUse& use) override {
    Form name = use.form;
    if (use.way != MacroUse::Way::Reference)
      name = headOf(use.way == MacroUse::Way::Head ? name : tailOf(name));
    Symbol* symbol = symbolOf(name.datum);
    if (use.runtime.service<ClassSystem>().declarers.contains(symbol)) {
      // The program more likely means a member of its own, which is out of scope here.
      throw unboundError(*symbol, name.span);
    }
    throw Error(ErrorKind::Unsupported, "Consbox does not have " + symbol->text(), name.span,
                "Its Racket leaves out " + std::string(lack_.topic) + ".");
  }

 private:
  const Lack& lack_;
};

/// The same form, headed by the base library's `keyword`.
Form asBase(MacroUse& use, const std::string& keyword, std::vector<Form> parts) {
  parts[0] = use.id("%base:" + keyword);
  return makeList(use.runtime.heap, use.form, parts);
}

/// Gives all but the first of `parts` a scope of their own, in which they may define names.
std::vector<Form> withBody(MacroUse& use, std::span<const Form> parts) {
  if (parts.size() < 2 || use.is(parts[1].datum, "=>")) return {parts.begin(), parts.end()};
  return {parts[0], use.list({use.id("let"), use.list({})}, parts.subspan(1))};
}

Form define(MacroUse& use) {
  const auto [name, value] = splitDefinition(use, use.form);
  const auto* earlier = dynamic_cast<Variable*>(use.scope->findHere(name.datum));
  if (earlier != nullptr && earlier->index >= earlier->block->parameters) {
    throw syntaxError(name, symbolOf(name.datum)->text() + " is already defined in this body",
                      "To give it a new value, use set!.");
  }
  return asBase(use, "define", {{}, name, value});
}

/// Where the language is MzScheme's, every field can be set, unless the file has setters of its
/// own.
Form defineStructByLanguage(MacroUse& use) {
  auto parts = splitList(use.form).items;
  if (parts.size() != 3 || !use.runtime.service<Modules>().isLenient()) return defineStruct(use);
  if (const Source* source = use.runtime.sources.find(use.form.span)) {
    const Outline file(source->text);
    const std::string prefix = "set-" + use.runtime.show(parts[1].datum, 80, Style::Write) + "-";
    for (const Form& field : splitList(parts[2]).items) {
      if (file.defines(prefix + use.runtime.show(field.datum, 80, Style::Write) + "!"))
        return defineStruct(use);
    }
  }
  parts.push_back(use.datum(internKeyword(use.runtime, "mutable")));
  return makeList(use.runtime.heap, use.form, parts);
}

Form conditional(MacroUse& use) {
  auto parts = elementsOf(use.form, "(if test consequent alternative)", 3);
  if (parts.size() == 3 && !use.runtime.service<Modules>().isLenient()) {
    throw syntaxError(use.form, "in Racket an if needs an else part",
                      "To do something only when the test is true, use when.");
  }
  return asBase(use, "if", std::move(parts));
}

Form guarded(MacroUse& use, const std::string& keyword) {
  const auto parts = elementsOf(use.form, "(" + keyword + " test body ...)", 3);
  const auto rest = withBody(use, std::span(parts).subspan(1));
  return asBase(use, keyword, {{}, rest[0], rest[1]});
}

Form cond(MacroUse& use) {
  auto parts = elementsOf(use.form, "(cond [test body ...] ...)");
  for (Form& clause : std::span(parts).subspan(1))
    clause =
        makeList(use.runtime.heap, clause, withBody(use, elementsOf(clause, "[test body ...]", 1)));
  return asBase(use, "cond", std::move(parts));
}

Form caseForm(MacroUse& use) {
  auto parts = elementsOf(use.form, "(case key [(datum ...) body ...] ...)", 2);
  const Form key = use.id("key");
  for (Form& clause : std::span(parts).subspan(2)) {
    auto items = elementsOf(clause, "[(datum ...) body ...]", 2);
    if (!use.is(items[0].datum, "else")) {
      std::vector<Form> tests;
      for (const Form& datum : elementsOf(items[0], "(datum ...), in parentheses"))
        tests.push_back(use.list({use.id("equal?"), key, use.quote(datum.datum)}));
      items[0] = use.list({use.id("or")}, tests);
    }
    clause = makeList(use.runtime.heap, clause, items);
  }
  return use.list({use.id("let"), use.list({use.list({key, parts[1]})}),
                   use.list({use.id("cond")}, std::span(parts).subspan(2))});
}

constexpr SpecialForm specialForms[] = {{"lambda", expandLambdaForm}};

constexpr NativeMacro macros[] = {
    {"define", define},
    {"struct", structForm},
    {"define-struct", defineStructByLanguage},
    {"if", conditional},
    {"when", [](MacroUse& use) { return guarded(use, "when"); }},
    {"unless", [](MacroUse& use) { return guarded(use, "unless"); }},
    {"cond", cond},
    {"case", caseForm},
};

}  // namespace

void addRacketForms(LibraryBuilder& builder, Runtime& runtime) {
  Namespace* library = builder.add(specialForms).add(macros).library;
  library->bind(runtime.intern("λ"), library->findHere(runtime.intern("lambda")));
  for (const Lack& lack : lacks) {
    auto* refusal = gcNew<Refusal>(library, lack);
    for (const std::string_view name : splitWords(lack.names))
      library->bind(runtime.intern(name), refusal);
  }
}

bool isPlaceholder(const Binding* binding) {
  return dynamic_cast<const Refusal*>(binding) != nullptr;
}

}  // namespace consbox::classes
