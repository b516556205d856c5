#include "classes/marks.hpp"

namespace consbox::classes {

bool isModuleIn(const Evidence& evidence, std::string_view languages) {
  return evidence.forms.count("(module") > 0 && evidence.forms.countKinds(languages) > 0;
}

int classMarks(const Evidence& evidence) {
  return evidence.forms.countKinds(
      "object% (class* (define/public (define/override (init-field (inherit-field "
      "(super-instantiate (super-make-object");
}

int racketOnlyMarks(const Evidence& evidence) {
  return evidence.forms.countKinds(
      "(super-new (get-field (set-field! (define/pubment (define/augment (module+ "
      "#:transparent #:mutable rackunit racket/class 2htdp/image 2htdp/universe lang/posn");
}

}  // namespace consbox::classes
