#include "languages/berkeley/facilities.hpp"

#include <algorithm>

#include "library/modules/borrowing.hpp"
#include "library/modules/facilities.hpp"
#include "runtime/text/words.hpp"

namespace consbox::berkeley {
namespace {

/// A call of one of these can mean little but the turtle.
constexpr std::string_view turtleMarks =
    "forward fd bk penup pu pd penerase clearscreen cs setxy setx sety setheading showturtle "
    "hideturtle ht setpencolor setpc setbackground setbg";
constexpr std::string_view otherTurtleNames =
    "back left lt right rt home heading pos xcor ycor pendown? pe st shown? pencolor pc";

}  // namespace

std::optional<Error> missingFacility(std::string_view name) {
  const std::string_view facility = facilityOf(name);
  if (facility.empty()) return std::nullopt;
  return Error(
      ErrorKind::Unsupported,
      std::string(name) + " is not provided: Consbox does not support " + std::string(facility), {},
      "If you meant a procedure of your own, define it first.");
}

std::string_view drawingHint(std::string_view name) {
  return hasWord(turtleMarks, name) || hasWord(otherTurtleNames, name)
             ? "If you meant a procedure of your own, define it first. If you meant the turtle's, "
               "start with (clearscreen)."
             : whereToFind(name);
}

void allowForTurtle(Runtime& runtime, const Outline& outline) {
  // The Logo project lists every turtle procedure, whether or not any is called.
  const bool namesPen = outline.has("pendown");
  const auto marks = splitWords(turtleMarks);
  const bool draws = (namesPen && outline.usesFreely("pendown")) ||
                     std::any_of(marks.begin(), marks.end(), [&outline](std::string_view name) {
                       return outline.has("(" + std::string(name)) && outline.usesFreely(name);
                     });
  if (!draws && !namesPen) return;
  auto& libraries = runtime.service<Libraries>();
  for (const NamedBinding& import : libraries.exportsOf(libraries.get("%turtle"))) {
    // A program with a turtle of its own has no need to fetch ours.
    if (draws || !outline.defines(import.name->name())) borrow(runtime, import);
  }
}

}  // namespace consbox::berkeley
