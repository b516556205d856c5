// The primitives under the fetched libraries of threads and of less common names.
#include "classes/parameters.hpp"
#include "library/builder.hpp"
#include "runtime/test_host.hpp"
#include "vm/machine.hpp"

namespace consbox {
namespace {

/// Calls a thunk, which must never return, in place of the whole stack and dynamic state. It is no
/// primitive, because the machine may be restarted only between two instructions.
struct EmptyStack final : Applicable {
  Value apply(Call& call) override {
    const Value thunk = call[0];
    if (call.vm.isNested()) call.fail(ErrorKind::Syntax, "a macro's own code cannot run threads");
    call.vm.start(thunk, {});
    return call.vm.tailCall(thunk, {});
  }
};

/// As under `racket FILE`. In the page, as in DrRacket, threads outlive the last form.
Value endsWithMain(Call& call) {
  const auto* host = dynamic_cast<const TestHost*>(&call.runtime.host);
  return Value::boolean(host != nullptr && host->submodules != Submodules::MainAndTest);
}

constexpr Primitive threadPrimitives[] = {
    {"%empty-stack", 0, 0, [](Call& c) -> Value { return c.heap.make<EmptyStack>(); }},
    {"%ends-with-main?", 0, 0, endsWithMain},
};

constexpr Primitive extraPrimitives[] = {
    {"string->keyword", 1, 1,
     [](Call& c) -> Value { return classes::internKeyword(c.runtime, c.text(0)); }},
};

}  // namespace

void addThreads(LibraryBuilder& builder) { builder.add(threadPrimitives); }
void addRacketExtras(LibraryBuilder& builder) { builder.add(extraPrimitives); }

}  // namespace consbox
