#include "library/modules/facilities.hpp"

#include <span>
#include <utility>

#include "runtime/text/words.hpp"

namespace consbox {
namespace {

constexpr std::pair<std::string_view, std::string_view> facilities[] = {
    {"sockets",
     "make-client-socket make-server-socket socket-accept-connection socket-input socket-output "
     "socket-shutdown socket-down? socket-dup socket-host-name socket-host-address "
     "socket-local-address socket-port-number socket? when-socket-ready when-port-readable "
     "open-tcp-stream-socket tcp-connect tcp-listen"},
    {"the operating system's commands", "system exec run-process run-shell-command"},
    {"threads", "make-thread create-thread thread thread-start!"},
    {"the tools in which EOPL's interpreters are written",
     "define-datatype sllgen:make-string-parser"},
    {"syntax-case and its kin",
     "syntax-case er-macro-transformer sc-macro-transformer rsc-macro-transformer"},
};

constexpr std::pair<std::string_view, std::string_view> placesOfNames[] = {
    {"It is in the library sicp-pict, which the program must require.",
     "paint paint-hires einstein rogers mark-of-zorro diagonal-shading segments->painter "
     "number->painter procedure->painter load-painter"},
    {"SICP uses it without defining it. The library sicp-pict has segments->painter and paint.",
     "wave draw-line"},
    {"It belongs to the turtle, which the language berkeley has once (clearscreen) is called.",
     "forward fd bk penup pendown clearscreen setxy setheading"},
};

std::string_view entryFor(std::span<const std::pair<std::string_view, std::string_view>> table,
                          std::string_view name) {
  for (const auto& [entry, names] : table) {
    if (hasWord(names, name)) return entry;
  }
  return {};
}

}  // namespace

std::string_view facilityOf(std::string_view name) { return entryFor(facilities, name); }

std::string_view whereToFind(std::string_view name) { return entryFor(placesOfNames, name); }

}  // namespace consbox
