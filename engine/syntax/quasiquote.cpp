#include "syntax/special_forms.hpp"

namespace consbox {
namespace {

class Quasiquoter {
 public:
  /// If it `renames`, each identifier of the template goes through the running macro's `%rename`.
  Quasiquoter(Expander& expander, Scope* scope, bool renames)
      : expander_(expander), scope_(scope), renames_(renames) {}

  Node* expand(const Form& form, int level) {
    const Expander::Nesting nesting(expander_, form);
    Heap& heap = expander_.runtime.heap;
    if (const auto* vector = form.datum.to<Vector>()) {
      Node* items = expand(form.with(heap.list(vector->items())), level);
      return expander_.callLibrary(form, "list->vector", {&items, 1});
    }
    if (!form.datum.isPair()) {
      Node* constant = makeConstant(form, stripAliases(heap, form.datum));
      return renames_ && isIdentifier(form.datum)
                 ? expander_.callLibrary(form, "%rename", {&constant, 1})
                 : constant;
    }
    if (is(form.datum, "unquote") && level == 1) return expander_.expand(operand(form), scope_);
    if (is(form.datum, "unquote-splicing") && level == 1) {
      throw syntaxError(form, ",@ can only be used inside a list");
    }
    if (isMarked(form.datum)) level += is(form.datum, "quasiquote") ? 1 : -1;
    return expandList(form, level);
  }

 private:
  bool is(Value datum, std::string_view keyword) {
    return datum.isPair() && cdr(datum).isPair() && cdr(cdr(datum)).isNull() &&
           expander_.isKeyword(car(datum), scope_, keyword);
  }
  bool isMarked(Value datum) {
    return is(datum, "unquote") || is(datum, "unquote-splicing") || is(datum, "quasiquote");
  }
  static Form operand(const Form& form) { return headOf(tailOf(form)); }

  /// One call of `append` on runs of elements and on spliced lists, so that depth does not grow.
  Node* expandList(const Form& form, int level) {
    std::vector<Node*> pieces;
    std::vector<Node*> run;
    const auto endRun = [&] {
      if (!run.empty()) pieces.push_back(expander_.callLibrary(form, "list", run));
      run.clear();
    };
    Form rest = form;
    for (const Form& item : splitList(form).items) {
      if (rest.datum != form.datum && isMarked(rest.datum)) break;
      if (level == 1 && is(item.datum, "unquote-splicing")) {
        endRun();
        pieces.push_back(expander_.expand(operand(item), scope_));
      } else {
        run.push_back(expand(item, level));
      }
      rest = tailOf(rest);
    }
    endRun();
    if (!rest.datum.isNull()) pieces.push_back(expand(rest, level));
    return pieces.size() == 1 ? pieces[0] : expander_.callLibrary(form, "append", pieces);
  }

  Expander& expander_;
  Scope* scope_;
  bool renames_;
};

template <bool renames>
Node* expandQuasiquote(Expander& expander, const Form& form, Scope* scope) {
  const auto parts = elementsOf(form, "(quasiquote template)", 2, 2);
  return Quasiquoter(expander, scope, renames).expand(parts[1], 1);
}

constexpr SpecialForm forms[] = {
    {"quasiquote", expandQuasiquote<false>},
    {"%syntax", expandQuasiquote<true>},
    {"unquote", nullptr},
    {"unquote-splicing", nullptr},
};

}  // namespace

std::span<const SpecialForm> quasiquoteForms() { return forms; }

}  // namespace consbox
