// The C++ part of the base library: R7RS-small, and the `%` helpers that languages share.
#include "library/base/topics.hpp"
#include "library/builder.hpp"
#include "syntax/special_forms.hpp"

namespace consbox {

void addBase(LibraryBuilder& builder) {
  builder.runtime.service<Evaluator>().expander.base = builder.library;
  builder.add(bindingForms()).add(controlForms()).add(quasiquoteForms());
  builder.add(macroDefiningForms()).add(proceduralMacroForms()).add(moduleForms());
  for (const auto topic :
       {arithmeticPrimitives, transcendentalPrimitives, listPrimitives, symbolPrimitives,
        characterPrimitives, stringPrimitives, vectorPrimitives, recordPrimitives, tablePrimitives,
        controlPrimitives, errorPrimitives, portPrimitives, inputPrimitives, outputPrimitives,
        evaluationPrimitives, macroPrimitives, systemPrimitives, screenPrimitives,
        sendPrimitives}) {
    builder.add(topic());
  }
}

}  // namespace consbox
