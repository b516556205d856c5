// What a language tells the diagrams about its objects. Describing must run no user code, load no
// library definition and change nothing. docs/snapshots.md shows how each field is used.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/runtime.hpp"
#include "runtime/values/procedures.hpp"

namespace consbox {

/// Something that a box or a cell can show: a value, or one of several boxes drawn for it. A
/// language numbers those facets as it likes, such as the parts of an object below the line.
struct Subject {
  Subject() = default;
  // NOLINTNEXTLINE(google-explicit-constructor)
  Subject(Value value, int facet = 0) : value(value), facet(facet) {}

  explicit operator bool() const { return value.exists(); }
  bool operator==(const Subject&) const = default;

  Value value;
  int facet = 0;
};

/// Words such as `private`, `hidden`, `shadowed`, `final`, `abstract` and `override`.
using Marks = std::vector<std::string>;

struct Entry {
  /// May be empty in a pair or a vector.
  std::string name;
  Subject value;
  Marks marks{};
};

/// The fields of an object that one class declares.
struct Part {
  std::string label;
  Subject owner;
  std::vector<Entry> entries;
};

/// A method or a field, as a class declares it.
struct Member {
  std::string name;
  /// For a method, without brackets: `amount . more`.
  std::string parameters{};
  Marks marks{};
  Span source{};
};

enum class NodeKind { Frame, Pair, Vector, Record, Procedure, Object, Class, Interface };
// A table of their names is in this order, and those from Object on belong to an object system.
static_assert(isNumberedInOrder({NodeKind::Frame, NodeKind::Pair, NodeKind::Vector,
                                 NodeKind::Record, NodeKind::Procedure, NodeKind::Object,
                                 NodeKind::Class, NodeKind::Interface}));

struct Description {
  NodeKind kind;
  std::string label{};
  /// A pair's car and cdr, a vector's items, the variables of a frame or a class, a record's
  /// fields.
  std::vector<Entry> entries{};
  /// How many entries there are in all, if only the first were worth listing.
  std::size_t entryCount = 0;
  /// A frame's parent, a procedure's frame, or an object's class. For the first two, none is the
  /// global frame.
  Subject link{};
  /// For an object: its own class's part first.
  std::vector<Part> parts{};
  /// For a class or an interface; for an object too, if it inherits directly from others.
  std::vector<Subject> parents{};
  std::vector<Subject> interfaces{};
  /// The classes that a send tries, from the first. One may appear twice.
  std::vector<Subject> lookupOrder{};
  std::vector<Member> fields{};
  std::vector<Member> methods{};
  Marks marks{};
  /// For a procedure.
  std::string parameters{};
  Span source{};
  /// What an object is called unless a global variable holds it; see numberedName().
  std::string name{};
  /// For an object that is a part of another.
  Value whole{};
  /// Only for a promise. If it is not forced, `link` is its frame and `source` its expression.
  std::optional<bool> forced{};
};

/// How a kind of send is put into words.
enum class SendStyle {
  /// The language's ordinary way to send a message.
  Plain,
  /// Any other way, which a sentence should name.
  Special,
  /// A special one that initialises a new object, and is told as the message that it is.
  Initialization,
  /// It initialises a new object, and is told as that.
  Creation,
  /// It has the last class that was tried initialise its part of a new object.
  PartCreation,
};

inline bool isClass(const Description& description) {
  return description.kind == NodeKind::Class || description.kind == NodeKind::Interface;
}

struct View {
  bool belowTheLine = false;
  /// Empty, or one of ObjectModel::representations().
  std::string representation;
  /// No more entries than this are drawn for one subject.
  std::size_t mostEntries = 0;
};

class ObjectModel {
 public:
  virtual ~ObjectModel() = default;

  /// Asked first about every pair, heap object and frame. Nothing leaves it to describeValue().
  virtual std::optional<Description> describe(Subject /*subject*/, const View& /*view*/) const {
    return std::nullopt;
  }
  /// What to show in place of a frame that is part of the object system: the object or class that
  /// it belongs to, or no subject to pass on to its parent. Nothing treats it as any other frame.
  virtual std::optional<Subject> replacementFor(const Frame& /*frame*/,
                                                const View& /*view*/) const {
    return std::nullopt;
  }
  /// The rows of the global frame.
  virtual std::vector<Entry> globals(const View& view) const = 0;
  /// Things to draw although no variable reaches them.
  virtual std::vector<Subject> extraRoots(const View& /*view*/) const { return {}; }
  /// Classes for the Classes view, besides those that the global variables and the drawn objects
  /// lead to.
  virtual std::vector<Subject> extraClasses() const { return {}; }
  /// Whether a call of the built-in procedure with this name is a step that changes data.
  virtual bool mutates(std::string_view procedure) const { return procedure.ends_with('!'); }
  /// `kind` is the word that the language gave to %traced-send.
  virtual SendStyle styleOf(std::string_view /*kind*/) const { return SendStyle::Plain; }
  /// The names of the below-the-line views, if there is a choice.
  virtual std::vector<std::string> representations() const { return {}; }
};

struct Picture;
/// An image is a record whose first field is its picture, which is all that diagrams show of it.
/// Null for any other value.
const Picture* pictureOf(Value value);
/// The description of ordinary data; nothing for a value that is shown as text in its cell.
std::optional<Description> describeValue(const Runtime& runtime, Value value, const View& view);
Description describeProcedure(const Closure& closure);
/// A frame's visible variables, given its slots.
std::vector<Entry> variablesOf(const FrameLayout& layout, const Value* slots);
/// Such as `node 3`, for the third object of a class.
std::string numberedName(const std::string& label, std::int64_t number);
/// Null unless `value` is a hand-written object.
const Dispatcher* dispatcherOf(Value value);
/// What stands for the class of a hand-written object: `account`, if `make-account` makes it.
std::string labelOf(const Dispatcher& dispatcher);
/// The visible parameters, without brackets.
std::string parametersOf(const Code& code);

}  // namespace consbox
