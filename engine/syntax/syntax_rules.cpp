#include <algorithm>

#include "runtime/text/words.hpp"
#include "runtime/values/equality.hpp"
#include "syntax/phases.hpp"
#include "syntax/special_forms.hpp"

namespace consbox {
namespace {

/// What a pattern variable matched: a form, or under an ellipsis one Match for each repetition.
struct Match {
  Form form;
  /// How many ellipses are left.
  int depth = 0;
  std::vector<Match> repetitions;
};

/// In the order of the variables in the pattern.
using Matches = std::vector<std::pair<Value, Match>>;

class SyntaxRules final : public Macro {
 public:
  explicit SyntaxRules(MacroUse& definition);
  Form transform(MacroUse& use) override;

  bool isLiteral(Value value) const {
    return std::find(literals_.begin(), literals_.end(), value) != literals_.end();
  }
  bool isEllipsis(Value value) const {
    if (isLiteral(value)) return false;
    if (ellipsis_.exists()) return value == ellipsis_;
    if (!isNamed(value, "...")) return false;
    // A global of that name is only a student's placeholder for code that is still to come.
    const Binding* binding = expander_.resolve(value, home);
    return binding == nullptr || binding->type != Binding::Type::Variable;
  }
  bool isVariable(Value value) const {
    return isIdentifier(value) && !isLiteral(value) && !isEllipsis(value) && !isNamed(value, "_");
  }
  bool startsWithEllipsis(Value list) const { return list.isPair() && isEllipsis(car(list)); }

  /// Calls `visit(part, ellipses)` on each part of a list or vector, the tail included, with the
  /// number of ellipses after it.
  template <class Visit>
  void forEachPart(Heap& heap, Value whole, Visit visit) const {
    if (const auto* vector = whole.to<Vector>()) whole = heap.list(vector->items());
    if (!whole.isPair()) return;
    while (whole.isPair()) {
      const Value part = car(whole);
      int ellipses = 0;
      for (whole = cdr(whole); startsWithEllipsis(whole); whole = cdr(whole)) ++ellipses;
      visit(part, ellipses);
    }
    visit(whole, 0);
  }

 private:
  struct Rule {
    /// Without the keyword.
    Value pattern;
    Value body;
  };

  Expander& expander_;
  Value ellipsis_;
  GcVector<Value> literals_;
  GcVector<Rule> rules_;
};

/// The walks over patterns and templates recurse, so one must be neither circular nor very deep.
void checkFinite(Expander& expander, const Form& form) {
  const Expander::Nesting nesting(expander, form);
  if (const auto* vector = form.datum.to<Vector>()) {
    for (const Value item : vector->items()) checkFinite(expander, form.with(item));
  } else if (form.datum.isPair()) {
    const auto [items, tail] = splitList(form);
    for (const Form& item : items) checkFinite(expander, item);
    checkFinite(expander, tail);
  }
}

class Matcher {
 public:
  Matcher(const SyntaxRules& rules, MacroUse& use) : rules_(rules), use_(use) {}

  bool match(Value pattern, const Form& form, Matches& matches) {
    Heap& heap = use_.runtime.heap;
    if (rules_.isLiteral(pattern))
      return use_.expander.haveSameMeaning(form.datum, use_.scope, pattern, use_.home);
    if (isIdentifier(pattern)) {
      if (rules_.isVariable(pattern)) matches.push_back({pattern, {form, 0, {}}});
      return true;
    }
    if (pattern.isPair()) return matchList(pattern, form, matches);
    if (const auto* vector = pattern.to<Vector>()) {
      return form.datum.is<Vector>() &&
             match(heap.list(vector->items()),
                   form.with(heap.list(form.datum.as<Vector>()->items())), matches);
    }
    return isEqual(heap, pattern, form.datum);
  }

 private:
  bool matchList(Value pattern, Form form, Matches& matches) {
    for (; pattern.isPair(); pattern = cdr(pattern)) {
      if (rules_.startsWithEllipsis(cdr(pattern))) {
        if (!matchRepetitions(pattern, form, matches)) return false;
        pattern = cdr(pattern);
      } else {
        if (!form.datum.isPair() || !match(car(pattern), headOf(form), matches)) return false;
        form = tailOf(form);
      }
    }
    return match(pattern, form, matches);
  }

  void addEmptyMatches(Value pattern, int depth, Matches& matches) {
    if (rules_.isVariable(pattern)) matches.push_back({pattern, {{}, depth, {}}});
    rules_.forEachPart(use_.runtime.heap, pattern, [&](Value part, int ellipses) {
      addEmptyMatches(part, depth + ellipses, matches);
    });
  }

  /// Takes from `form` all the elements that the patterns after the ellipsis do not need.
  bool matchRepetitions(Value pattern, Form& form, Matches& matches) {
    const std::size_t reserved = splitList(form.with(cdr(cdr(pattern)))).items.size();
    const std::size_t first = matches.size();
    addEmptyMatches(car(pattern), 1, matches);
    Matches one;
    for (std::size_t left = splitList(form).items.size(); left > reserved;
         --left, form = tailOf(form)) {
      one.clear();
      if (!match(car(pattern), headOf(form), one)) return false;
      for (std::size_t i = 0; i < one.size(); ++i) {
        matches[first + i].second.repetitions.push_back(std::move(one[i].second));
      }
    }
    return true;
  }

  const SyntaxRules& rules_;
  MacroUse& use_;
};

class Builder {
 public:
  Builder(const SyntaxRules& rules, MacroUse& use, const Matches& matches)
      : rules_(rules), use_(use) {
    for (const auto& [variable, match] : matches) current_.emplace_back(variable, &match);
  }

  Form build(Value body, bool escaped) {
    if (isIdentifier(body)) {
      const Match* const* match = find(body);
      if (match == nullptr) return use_.datum(use_.rename(body));
      if ((*match)->depth > 0) {
        throw syntaxError(use_.form, "in this macro's template, " + symbolOf(body)->text() +
                                         " needs ... after it");
      }
      return (*match)->form;
    }
    if (const auto* vector = body.to<Vector>()) {
      std::vector<Value> items;
      for (const Form& item :
           splitList(build(use_.runtime.heap.list(vector->items()), escaped)).items) {
        items.push_back(item.datum);
      }
      return use_.datum(use_.runtime.heap.makeSequence<Vector>(items));
    }
    if (!body.isPair()) return use_.datum(body);
    if (!escaped && rules_.isEllipsis(car(body)) && cdr(body).isPair())
      return build(car(cdr(body)), true);
    std::vector<Form> items;
    while (body.isPair()) {
      const Value element = car(body);
      int ellipses = 0;
      for (body = cdr(body); !escaped && rules_.startsWithEllipsis(body); body = cdr(body))
        ++ellipses;
      repeat(element, ellipses, escaped, items);
    }
    const Form tail = build(body, escaped);
    return items.empty() ? tail : use_.list(items, tail.datum);
  }

 private:
  /// Where each variable's present match is kept, and the whole that it is a repetition of.
  using Drivers = std::vector<std::pair<const Match**, const Match*>>;

  const Match** find(Value identifier) {
    for (auto& [variable, match] : current_) {
      if (variable == identifier) return &match;
    }
    return nullptr;
  }

  /// Adds the variables that an ellipsis after `body` steps through, and says whether any of them
  /// needs it. Those that an inner ellipsis uses up by themselves are left to that one.
  bool findDrivers(Value body, int innerEllipses, Drivers& drivers) {
    if (const Match** slot = find(body); slot != nullptr && (*slot)->depth > 0) {
      drivers.emplace_back(slot, *slot);
      return (*slot)->depth > innerEllipses;
    }
    bool isNeeded = false;
    rules_.forEachPart(use_.runtime.heap, body, [&](Value part, int ellipses) {
      const std::size_t before = drivers.size();
      const bool needs = findDrivers(part, innerEllipses + ellipses, drivers);
      if (ellipses > 0 && !needs) drivers.resize(before);
      isNeeded = isNeeded || needs;
    });
    return isNeeded;
  }

  void repeat(Value element, int ellipses, bool escaped, std::vector<Form>& out) {
    if (ellipses == 0) return out.push_back(build(element, escaped));
    Drivers drivers;
    findDrivers(element, 0, drivers);
    if (drivers.empty())
      throw syntaxError(use_.form,
                        "this macro's template has ... after something that does not repeat");
    const std::size_t count = drivers[0].second->repetitions.size();
    for (const auto& [slot, whole] : drivers) {
      if (whole->repetitions.size() != count) {
        throw syntaxError(use_.form,
                          "the parts that this macro repeats together have different lengths");
      }
    }
    for (std::size_t i = 0; i < count; ++i) {
      for (const auto& [slot, whole] : drivers) *slot = &whole->repetitions[i];
      repeat(element, ellipses - 1, escaped, out);
    }
    for (const auto& [slot, whole] : drivers) *slot = whole;
  }

  const SyntaxRules& rules_;
  MacroUse& use_;
  std::vector<std::pair<Value, const Match*>> current_;
};

SyntaxRules::SyntaxRules(MacroUse& definition)
    : Macro(definition.scope), expander_(definition.expander) {
  constexpr std::string_view usage = "(syntax-rules (literal ...) (pattern template) ...)";
  const auto all = elementsOf(definition.form, usage, 2);
  auto parts = std::span(all).subspan(1);
  if (isIdentifier(parts[0].datum) && parts.size() > 1) {
    ellipsis_ = parts[0].datum;
    parts = parts.subspan(1);
  }
  for (const Form& literal : elementsOf(parts[0], usage)) {
    if (!isIdentifier(literal.datum)) throw malformed(literal, usage);
    literals_.push_back(literal.datum);
  }
  for (const Form& rule : parts.subspan(1)) {
    const auto sides = elementsOf(rule, "((name pattern ...) template)", 2, 2);
    if (!sides[0].datum.isPair()) throw malformed(rule, "((name pattern ...) template)");
    checkFinite(definition.expander, rule);
    rules_.push_back({cdr(sides[0].datum), sides[1].datum});
  }
}

Form SyntaxRules::transform(MacroUse& use) {
  for (const Rule& rule : rules_) {
    Matches matches;
    if (Matcher(*this, use).match(rule.pattern, tailOf(use.form), matches)) {
      return Builder(*this, use, matches).build(rule.body, false);
    }
  }
  const Value keyword = car(use.form.datum);
  Error error = syntaxError(use.form, "bad syntax: this use of " + symbolOf(keyword)->text() +
                                          " fits none of its patterns");
  if (!rules_.empty()) {
    const Value pattern = use.runtime.heap.cons(keyword, rules_.back().pattern);
    error.hint = (rules_.size() == 1 ? "It should look like " : "One of them is ") +
                 use.runtime.show(pattern) + ".";
  }
  throw std::move(error);
}

Form defineSyntax(MacroUse& use) {
  constexpr std::string_view usage = "(define-syntax name rules)";
  auto parts = elementsOf(use.form, usage, 3);
  if (parts[1].datum.isPair() && use.runtime.service<Phases>().evaluateTransformer != nullptr) {
    const Form name = headOf(parts[1]);
    parts[0] = use.id("lambda");
    parts[1] = tailOf(parts[1]);
    parts = {{}, name, makeList(use.runtime.heap, use.form, parts)};
  }
  if (!isIdentifier(parts[1].datum) || parts.size() > 3) throw malformed(use.form, usage);
  parts[2].name = symbolOf(parts[1].datum);
  if (hasWord("#%app #%datum #%top", parts[2].name->name())) {
    use.runtime.warn("Consbox does not use " + parts[2].name->text() + " unless it is written out",
                     parts[1].span, "Calls, literals and variables keep their usual meanings.");
  }
  use.scope->bind(parts[1].datum, expandTransformer(use.expander, parts[2], use.scope));
  return use.list({use.id("begin")});
}

Form raiseSyntaxError(MacroUse& use) {
  const auto parts = elementsOf(use.form, "(syntax-error message irritant ...)", 2);
  const auto* text = parts[1].datum.to<String>();
  std::string message = text != nullptr ? text->text() : use.runtime.show(parts[1].datum);
  for (const Form& irritant : std::span(parts).subspan(2))
    message += " " + use.runtime.show(irritant.datum);
  throw syntaxError(use.form, message);
}

constexpr NativeMacro macros[] = {
    {"define-syntax", defineSyntax},
    {"syntax-rules", [](MacroUse& use) { return use.embed(gcNew<SyntaxRules>(use)); }},
    {"syntax-error", raiseSyntaxError},
};

}  // namespace

Binding* expandTransformer(Expander& expander, const Form& form, Scope* scope) {
  Binding* head = nullptr;
  const Value rules = expander.expandHead(form, scope, head).datum;
  Binding* binding = isIdentifier(rules)    ? expander.resolve(rules, scope)
                     : rules.is<Embedded>() ? rules.as<Embedded>()->binding
                                            : nullptr;
  const auto& phases = expander.runtime.service<Phases>();
  Namespace* beside = phases.forSyntax(scope->top);
  const bool isForSyntax =
      isIdentifier(rules) && beside != nullptr && dynamic_cast<Global*>(beside->findHere(rules));
  if ((binding == nullptr || isForSyntax) && phases.evaluateTransformer != nullptr)
    return phases.evaluateTransformer(expander, form, scope);
  if (binding != nullptr) return binding;
  Error error = malformed(form, "(syntax-rules (literal ...) (pattern template) ...)");
  if (form.datum.isPair() && isNamed(car(form.datum), "lambda"))
    error.hint = "A macro that is a procedure needs the language racket or mzscheme.";
  throw std::move(error);
}

std::span<const NativeMacro> macroDefiningForms() { return macros; }

}  // namespace consbox
