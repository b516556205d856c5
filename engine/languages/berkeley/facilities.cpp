#include "languages/berkeley/facilities.hpp"

#include <algorithm>

#include "library/modules.hpp"
#include "vm/evaluator.hpp"

namespace consbox::berkeley {
namespace {

constexpr std::string_view turtleNames =
    "forward fd back bk left lt right rt penup pu pendown pd pendown? penerase pe clearscreen cs "
    "home setxy setx sety setheading heading pos xcor ycor showturtle st hideturtle ht shown? "
    "setpencolor setpc pencolor pc setbackground setbg";

struct Facility {
  std::string_view description;
  std::string_view names;
};

constexpr Facility facilities[] = {
    {"turtle graphics", turtleNames},
    {"sockets",
     "make-client-socket make-server-socket socket-accept-connection socket-input socket-output "
     "socket-shutdown socket-down? socket-dup socket-host-name socket-host-address "
     "socket-local-address socket-port-number socket? when-socket-ready when-port-readable"},
    {"the operating system's commands", "system exec run-process"},
    {"threads", "parallel-execute test-and-set!"},
};

}  // namespace

std::optional<Error> missingFacility(std::string_view name) {
  for (const auto& [description, names] : facilities) {
    const std::vector<std::string_view> known = splitWords(names);
    if (std::find(known.begin(), known.end(), name) == known.end()) continue;
    return Error(ErrorKind::Unsupported,
                 std::string(name) + " is not provided: Consbox does not support " +
                     std::string(description),
                 {}, "If you meant a procedure of your own, define it first.");
  }
  return std::nullopt;
}

void admitTurtleNames(Runtime& runtime) {
  for (const std::string_view name : splitWords(turtleNames)) {
    Cell* cell = runtime.service<Evaluator>().program->cellFor(runtime.intern(name));
    if (cell->value != Value::unassigned()) continue;
    auto* stub = runtime.heap.make<Builtin>();
    stub->primitive = gcNew<Primitive>(Primitive{name, 0, Primitive::any, [](Call& call) -> Value {
                                                   throw missingFacility(call.name()).value();
                                                 }});
    cell->value = stub;
  }
}

}  // namespace consbox::berkeley
