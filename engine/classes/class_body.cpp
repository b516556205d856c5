#include "classes/class_body.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>

#include "classes/parameters.hpp"
#include "syntax/expander.hpp"

namespace consbox::classes {
namespace {

constexpr std::size_t mostClauses = 100'000;

/// How a clause writes its members: by name alone, as `(name procedure) ...`, or as a definition.
enum class Shape { Names, Procedures, Definition, Inspect };

struct ClauseKind {
  std::string_view name;
  /// None if both languages have it.
  std::optional<Dialect> dialect;
  Shape shape;
  Role role;
  Origin origin = Origin::New;
  Openness openness = Openness::Overridable;
};

constexpr auto both = std::nullopt;
constexpr auto racket = Dialect::Racket;

constexpr ClauseKind clauseKinds[] = {
    {"init", both, Shape::Names, Role::Init},
    {"init-field", both, Shape::Names, Role::InitField},
    {"init-rest", both, Shape::Names, Role::InitRest},
    {"field", both, Shape::Names, Role::Field},
    {"inherit-field", both, Shape::Names, Role::InheritField},
    {"inherit", both, Shape::Names, Role::Inherit},
    {"inherit/super", racket, Shape::Names, Role::InheritSuper},
    {"rename", Dialect::MzScheme, Shape::Names, Role::Rename},
    {"rename-super", racket, Shape::Names, Role::Rename},
    {"rename-inner", racket, Shape::Names, Role::RenameInner, Origin::New, Openness::Augmentable},
    {"inherit/inner", racket, Shape::Names, Role::Inherit, Origin::New, Openness::Augmentable},
    {"inspect", racket, Shape::Inspect, Role::Init},
    {"abstract", racket, Shape::Names, Role::Method, Origin::Abstract},
    {"private", both, Shape::Names, Role::PrivateMethod},
    {"private*", both, Shape::Procedures, Role::PrivateMethod},
    {"define/private", both, Shape::Definition, Role::PrivateMethod},
    {"public", both, Shape::Names, Role::Method},
    {"public*", both, Shape::Procedures, Role::Method},
    {"define/public", both, Shape::Definition, Role::Method},
    {"public-final", both, Shape::Names, Role::Method, Origin::New, Openness::Final},
    {"public-final*", racket, Shape::Procedures, Role::Method, Origin::New, Openness::Final},
    {"define/public-final", racket, Shape::Definition, Role::Method, Origin::New, Openness::Final},
    {"pubment", racket, Shape::Names, Role::Method, Origin::New, Openness::Augmentable},
    {"pubment*", racket, Shape::Procedures, Role::Method, Origin::New, Openness::Augmentable},
    {"define/pubment", racket, Shape::Definition, Role::Method, Origin::New, Openness::Augmentable},
    {"override", both, Shape::Names, Role::Method, Origin::Override},
    {"override*", both, Shape::Procedures, Role::Method, Origin::Override},
    {"define/override", both, Shape::Definition, Role::Method, Origin::Override},
    {"override-final", both, Shape::Names, Role::Method, Origin::Override, Openness::Final},
    {"override-final*", racket, Shape::Procedures, Role::Method, Origin::Override, Openness::Final},
    {"define/override-final", racket, Shape::Definition, Role::Method, Origin::Override,
     Openness::Final},
    {"overment", racket, Shape::Names, Role::Method, Origin::Override, Openness::Augmentable},
    {"overment*", racket, Shape::Procedures, Role::Method, Origin::Override, Openness::Augmentable},
    {"define/overment", racket, Shape::Definition, Role::Method, Origin::Override,
     Openness::Augmentable},
    {"augment", racket, Shape::Names, Role::Method, Origin::Augment, Openness::Augmentable},
    {"augment*", racket, Shape::Procedures, Role::Method, Origin::Augment, Openness::Augmentable},
    {"define/augment", racket, Shape::Definition, Role::Method, Origin::Augment,
     Openness::Augmentable},
    {"augride", racket, Shape::Names, Role::Method, Origin::Augment},
    {"augride*", racket, Shape::Procedures, Role::Method, Origin::Augment},
    {"define/augride", racket, Shape::Definition, Role::Method, Origin::Augment},
    {"augment-final", racket, Shape::Names, Role::Method, Origin::Augment, Openness::Final},
    {"augment-final*", racket, Shape::Procedures, Role::Method, Origin::Augment, Openness::Final},
    {"define/augment-final", racket, Shape::Definition, Role::Method, Origin::Augment,
     Openness::Final},
};

Node* refuseStrayClause(Expander& /*expander*/, const Form& form, Scope* /*scope*/) {
  throw syntaxError(form, symbolOf(car(form.datum))->text() + " belongs directly inside a class",
                    "Check the parentheses before it: the class may have ended too early, or the "
                    "clause before this one too late.");
}

template <Dialect dialect>
constexpr auto keywordsOf() {
  constexpr auto belongs = [](const ClauseKind& kind) {
    return kind.dialect.value_or(dialect) == dialect;
  };
  constexpr std::size_t count = [belongs] {
    std::size_t found = 0;
    for (const ClauseKind& kind : clauseKinds) found += belongs(kind) ? 1 : 0;
    return found;
  }();
  std::array<SpecialForm, count> forms{};
  std::size_t next = 0;
  for (const ClauseKind& kind : clauseKinds) {
    if (belongs(kind)) forms[next++] = {kind.name, refuseStrayClause};
  }
  return forms;
}

constexpr auto mzschemeKeywords = keywordsOf<Dialect::MzScheme>();
constexpr auto racketKeywords = keywordsOf<Dialect::Racket>();

std::string spelling(Value identifier) { return symbolOf(identifier)->text(); }

class ClauseParser {
 public:
  ClauseParser(MacroUse& use, ClassTemplate& source)
      : use_(use), source_(source), racket_(use.runtime.service<ClassSystem>().isRacket()) {}

  ClassBody parse(std::span<const Form> clauses) {
    pending_.assign(clauses.rbegin(), clauses.rend());
    for (std::size_t count = 0; !pending_.empty(); ++count) {
      const Form clause = pending_.back();
      if (count > mostClauses)
        throw Error(ErrorKind::Limit, "this class never finishes expanding", clause.span);
      pending_.pop_back();
      if (!parseClause(clause)) body_.actions.push_back({std::nullopt, clause, clause});
    }
    placeDefinitions();
    checkExternalNames();
    return std::move(body_);
  }

 private:
  /// A `define`, which turns out to be a method or a private field once every clause is known.
  struct Defined {
    Form name;
    std::size_t action;
  };

  /// False for an expression, which is expanded later, when the members are in scope.
  bool parseClause(Form form) {
    while (form.datum.isPair() && isIdentifier(car(form.datum)) &&
           !names_.contains(car(form.datum).object())) {
      if (use_.is(car(form.datum), "define-values") && parseSingleValue(form)) return true;
      Binding* head = use_.expander.resolve(car(form.datum), use_.scope);
      if (head != nullptr && head->type == Binding::Type::Special)
        return parseSpecial(static_cast<Special*>(head)->form.name, form);
      if (head == nullptr || head->type != Binding::Type::Macro) break;
      form = use_.expander.transform(*static_cast<Macro*>(head), form, use_.scope,
                                     MacroUse::Way::Head);
    }
    return false;
  }

  bool parseSingleValue(const Form& form) {
    const auto parts = elementsOf(form, "(define-values (name ...) expression)", 3, 3);
    const auto [names, rest] = splitList(parts[1]);
    if (names.size() != 1 || !rest.datum.isNull()) return false;
    define(form, {checkedName(names[0]), parts[2]});
    return true;
  }

  bool parseSpecial(std::string_view name, const Form& form) {
    if (name == "begin") {
      const auto parts = elementsOf(form, "(begin clause ...)");
      pending_.insert(pending_.end(), parts.rbegin(), parts.rend() - 1);
    } else if (name == "define") {
      define(form, splitDefinition(use_, form));
    } else {
      const auto* kind = std::find_if(std::begin(clauseKinds), std::end(clauseKinds),
                                      [name](const ClauseKind& each) { return each.name == name; });
      if (kind == std::end(clauseKinds)) return false;
      parseDeclarations(*kind, form);
    }
    return true;
  }

  void parseDeclarations(const ClauseKind& kind, const Form& form) {
    const auto parts = elementsOf(form, "(" + std::string(kind.name) + " ...), without a dot");
    if (kind.shape == Shape::Definition)
      return declareAndDefine(kind, form, splitDefinition(use_, form));
    if (kind.shape == Shape::Inspect) {
      // A new inspector is under the program's own, which can therefore see the fields.
      const Form inspector = elementsOf(form, "(inspect #f)", 2, 2)[1];
      source_.transparent =
          !inspector.datum.isTrue() ||
          (inspector.datum.isPair() && isNamed(car(inspector.datum), "make-inspector"));
      return;
    }
    if (kind.role == Role::InitRest) return parseInitRest(kind, form);
    for (const Form& item : std::span(parts).subspan(1)) {
      if (kind.shape == Shape::Procedures) {
        const auto pair = elementsOf(item, "(name procedure)", 2, 2);
        declareAndDefine(kind, item, {checkedName(pair[0]), pair[1]});
      } else if (kind.role <= Role::Field) {
        parseVariable(kind, item);
      } else {
        if (kind.role >= Role::Rename && !item.datum.isPair())
          throw malformed(item, "(new-name method)");
        const bool renames =
            kind.role != Role::PrivateMethod && (racket_ || kind.role != Role::InheritField);
        declare(kind, item, renames);
      }
    }
  }

  void parseInitRest(const ClauseKind& kind, const Form& form) {
    const auto parts = elementsOf(form, "(init-rest name) or (init-rest)", 1, 2);
    if (source_.extraArguments != ClassTemplate::ExtraArguments::GoUp)
      throw syntaxError(form, "a class can have only one init-rest clause");
    source_.extraArguments = parts.size() == 1 ? ClassTemplate::ExtraArguments::Refused
                                               : ClassTemplate::ExtraArguments::Collected;
    if (parts.size() == 2)
      body_.actions.push_back({declare(kind, parts[1], false), form, std::nullopt});
  }

  /// `name`, `(name value)`, or in Racket the same with `(internal external)` for the name.
  void parseVariable(const ClauseKind& kind, const Form& item) {
    const bool isField = kind.role == Role::Field;
    if (isField && !item.datum.isPair())
      throw syntaxError(item, "a field needs a first value", "Write (field [name value] ...).");
    const auto parts = item.datum.isPair()
                           ? elementsOf(item, "[name value]", isField || !racket_ ? 2 : 1, 2)
                           : std::vector{item};
    const auto value = parts.size() == 2 ? std::optional(parts[1]) : std::nullopt;
    if (!isField && source_.extraArguments != ClassTemplate::ExtraArguments::GoUp)
      throw syntaxError(item, "an init variable cannot come after init-rest");
    if (!isField && std::exchange(afterDefault_, value.has_value()) && !value) {
      throw syntaxError(item,
                        "an init variable without a default cannot follow one that has a default",
                        "Put the required ones first.");
    }
    body_.actions.push_back({declare(kind, parts[0], racket_), item, value});
  }

  static const Form& checkedName(const Form& name) {
    if (!isIdentifier(name.datum)) {
      throw syntaxError(name, "a member's name must be a symbol",
                        name.datum.isPair() ? "Check the parentheses around it." : "");
    }
    return name;
  }

  std::size_t declare(const ClauseKind& kind, const Form& name, bool mayRename) {
    const auto names = mayRename && name.datum.isPair()
                           ? elementsOf(name, "(internal-name external-name)", 2, 2)
                           : std::vector{name, name};
    const Value internal = checkedName(names[0]).datum;
    if (!indices_.try_emplace(internal.object(), source_.declarations.size()).second)
      throw syntaxError(name, spelling(internal) + " is declared twice in this class");
    names_.insert(internal.object());
    source_.declarations.push_back(
        {kind.role, kind.origin, kind.openness, internal, checkedName(names[1]).datum, name.span});
    body_.procedures.emplace_back();
    return source_.declarations.size() - 1;
  }

  void define(const Form& clause, const Definition& definition) {
    names_.insert(definition.name.datum.object());
    defined_.push_back({definition.name, body_.actions.size()});
    body_.actions.push_back({std::nullopt, clause, definition.value});
  }

  void declareAndDefine(const ClauseKind& kind, const Form& clause, const Definition& definition) {
    declare(kind, definition.name, false);
    define(clause, definition);
  }

  void placeDefinitions() {
    for (const auto& [name, position] : defined_) {
      ClassBody::Action& action = body_.actions[position];
      const auto found = indices_.find(name.datum.object());
      if (found == indices_.end() || !needsProcedure(found->second)) {
        action.declaration =
            declare({"define", both, Shape::Definition, Role::PrivateField}, name, false);
        continue;
      }
      source_.declarations[found->second].span = action.clause.span;
      body_.procedures[found->second] = std::exchange(action.value, std::nullopt);
    }
    std::erase_if(body_.actions,
                  [](const auto& action) { return !action.declaration && !action.value; });
    for (std::size_t i = 0; i < source_.declarations.size(); ++i) {
      if (!needsProcedure(i)) continue;
      const Declaration& declaration = source_.declarations[i];
      throw Error(ErrorKind::Syntax,
                  "the method " + spelling(declaration.internal) + " is declared but never defined",
                  declaration.span);
    }
  }

  bool needsProcedure(std::size_t i) const {
    const Declaration& declaration = source_.declarations[i];
    return declaration.isOwnMethod() && declaration.origin != Origin::Abstract &&
           !body_.procedures[i];
  }

  /// Methods, fields and init arguments each have names of their own.
  void checkExternalNames() const {
    std::unordered_set<const Object*> methods;
    std::unordered_set<const Object*> fields;
    std::unordered_set<const Object*> inits;
    for (const Declaration& each : source_.declarations) {
      if (each.isPrivate()) continue;
      const Symbol* name = symbolOf(each.external);
      if ((each.role == Role::Method && !methods.insert(name).second) ||
          (each.isOwnField() && !fields.insert(name).second) ||
          (each.isInit() && !inits.insert(name).second)) {
        throw Error(ErrorKind::Syntax,
                    "the external name " + name->text() + " is used twice in this class",
                    each.span);
      }
    }
  }

  MacroUse& use_;
  ClassTemplate& source_;
  const bool racket_;
  ClassBody body_;
  std::vector<Form> pending_;
  std::vector<Defined> defined_;
  /// The identifiers declared or defined so far, which hide macros of the same name.
  std::unordered_set<const Object*> names_;
  std::unordered_map<const Object*, std::size_t> indices_;
  bool afterDefault_ = false;
};

}  // namespace

ClassBody parseClauses(MacroUse& use, ClassTemplate& source, std::span<const Form> clauses) {
  return ClauseParser(use, source).parse(clauses);
}

bool startsClause(const Binding* binding) {
  const auto* special = dynamic_cast<const Special*>(binding);
  return special != nullptr && special->form.expand == refuseStrayClause;
}

std::span<const SpecialForm> clauseKeywords(Dialect dialect) {
  if (dialect == Dialect::Racket) return racketKeywords;
  return mzschemeKeywords;
}

}  // namespace consbox::classes
