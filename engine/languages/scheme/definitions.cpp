#include "languages/scheme/definitions.hpp"

namespace consbox::scheme {

using Kind = Outline::Item::Kind;

Symbol* symbolFor(Runtime& runtime, const Outline::Item& word) {
  const auto folding = runtime.notation->symbolCase();
  return runtime.intern(folding ? unicode::convert(word.text, *folding) : std::string(word.text));
}

std::vector<Symbol*> definedNames(Runtime& runtime, const Outline& outline) {
  const auto items = outline.items();
  std::vector<Symbol*> names;
  // The depth of the forms that are at the top level, which a `begin` adds to.
  std::uint32_t top = 0;
  for (std::size_t i = 0; i + 2 < items.size(); ++i) {
    top = std::min(top, items[i].depth);
    if (items[i].kind != Kind::Open || items[i].depth != top || items[i].isQuoted) continue;
    const Outline::Item& head = items[i + 1];
    if (head.isWord("begin")) ++top;
    const bool isRecord = head.isWord("define-record-type");
    const bool isValues = head.isWord("define-values");
    if (!isRecord && !isValues && !head.isWord("define") && !head.isWord("define-syntax") &&
        !head.isWord("define-syntax-rule"))
      continue;
    // A record's constructor comes first in its list, and in each later list a field does.
    int part = 0;
    for (std::size_t j = i + 2; j < items.size() && items[j].depth > top; ++j) {
      if (items[j].depth == top + 1 && items[j].kind != Kind::Close) ++part;
      if (part > 1 && !isRecord) break;
      if (items[j].kind != Kind::Word) continue;
      const bool isFirst = items[j - 1].kind == Kind::Open;
      if (!isRecord || items[j].depth == top + 1 || isFirst == (part == 2))
        names.push_back(symbolFor(runtime, items[j]));
      if (!isRecord && !isValues) break;
    }
  }
  return names;
}

}  // namespace consbox::scheme
