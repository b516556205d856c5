#include "library/base/syntax/syntax_objects.hpp"

#include "syntax/aliases.hpp"
#include "vm/evaluator.hpp"

namespace consbox {
namespace {

Value wrap(Call& call, const Form& form) { return call.heap.make<Syntax>(call.runtime, form); }

/// A syntax object's form. Anything else stands for no place.
Form formAt(const Call& call, std::size_t i) {
  return call[i].is<Syntax>() ? call[i].as<Syntax>()->form : Form{call[i], {}};
}

/// (%wrap datum place [written?]). A list that knows its own place keeps it.
Value wrapAt(Call& call) {
  const Form place = formAt(call, 1);
  Form form = formOf(call[0], {});
  if (!form.span) form = {call[0], place.span, call.has(2) ? call[2].isTrue() : place.written};
  return wrap(call, form);
}

/// (%parts syntax): the datum, but with a syntax object for each part of a list.
Value parts(Call& call) {
  const Form& form = call.as<Syntax>(0)->form;
  if (!form.datum.isPair()) return form.datum;
  const auto [items, tail] = splitList(form);
  ListBuilder list(call.heap);
  for (const Form& item : items) list.add(wrap(call, item));
  call.heap.spend(items.size());
  return list.finish(tail.datum.isNull() ? tail.datum : wrap(call, tail));
}

/// (%join parts place), the reverse of `%parts` for a list.
Value join(Call& call) {
  std::vector<Form> items;
  Value rest = call[0];
  for (; rest.isPair(); rest = cdr(rest)) {
    if (!car(rest).is<Syntax>()) call.wrongValue(car(rest), Syntax::description);
    items.push_back(car(rest).as<Syntax>()->form);
  }
  call.heap.spend(items.size());
  const Value tail = rest.is<Syntax>() ? rest.as<Syntax>()->form.datum : rest;
  return wrap(call, makeList(call.heap, formAt(call, 1), items, tail));
}

/// (%location syntax): a list of the file, the line, the column, the position and the length.
Value location(Call& call) {
  const Span span = call.as<Syntax>(0)->form.span;
  const auto place = call.runtime.sources.locate(span);
  if (!place) return Value::boolean(false);
  return call.heap.list({call.heap.string(place->file), Value::fixnum(place->line),
                         Value::fixnum(place->column - 1),
                         Value::fixnum(span.start - call.runtime.sources.find(span)->base + 1),
                         Value::fixnum(span.end - span.start)});
}

/// (%refuse syntax message [hint])
Value refuse(Call& call) {
  throw syntaxError(formAt(call, 0), call.text(1), call.has(2) ? call.text(2) : "");
}

Value renameAlike(Call& call) { return renameLike(call.heap, call[0], call.as<Symbol>(1)); }

constexpr Primitive primitives[] = {
    {"%syntax?", 1, 1, [](Call& c) { return Value::boolean(c[0].is<Syntax>()); }},
    {"%unwrap", 1, 1, [](Call& c) { return c.as<Syntax>(0)->form.datum; }},
    {"%wrap", 2, 3, wrapAt},
    {"%parts", 1, 1, parts},
    {"%join", 2, 2, join},
    {"%location", 1, 1, location},
    {"%refuse", 2, 3, refuse},
    {"%rename-like", 2, 2, renameAlike},
    // The identifier that an alias renames, or #f.
    {"%renamed-from", 1, 1,
     [](Call& c) { return c[0].is<Alias>() ? c[0].as<Alias>()->name : Value::boolean(false); }},
    // The use of the macro whose code is running, or #f.
    {"%current-use", 0, 0,
     [](Call& c) {
       const MacroUse* use = c.runtime.service<Evaluator>().macroUse;
       return use != nullptr ? wrap(c, use->form) : Value::boolean(false);
     }},
};

}  // namespace

void Syntax::print(Pieces& out) const {
  out.text("#<syntax");
  if (const auto place = runtime.sources.locate(form.span)) {
    out.text(":" + place->file + ":" + std::to_string(place->line) + ":" +
             std::to_string(place->column - 1));
  }
  // Cut short here, since the printer does not look inside for cycles.
  constexpr std::size_t longest = 250;
  out.text(" " + runtime.show(form.datum, longest, Style::Write) + ">");
}

Primitives syntaxObjectPrimitives() { return primitives; }

}  // namespace consbox
