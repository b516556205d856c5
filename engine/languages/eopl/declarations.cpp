#include "languages/eopl/declarations.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace consbox::eopl {
namespace {

// A snapshot lists the ancestors of every class.
constexpr int mostAncestors = 500;

void inherit(Class& type, Class& parent) {
  type.flaw = parent.flaw;
  if (parent.ancestorCount == mostAncestors) type.flaw = "it has more than 500 ancestors";
  if (!type.flaw.empty()) return;
  type.parent = &parent;
  type.ancestorCount = parent.ancestorCount + 1;
  type.firstSlot = parent.slotCount();
}

class Declarer {
 public:
  Declarer(Runtime& runtime, const Source& source)
      : runtime_(runtime), world_(runtime.service<World>()), source_(source) {}

  /// The third edition: a parent must come first, and the last class of a name wins.
  void declareInOrder(const std::vector<ClassDeclaration>& declarations) {
    // Nothing is declared unless everything can be.
    std::unordered_set<std::string_view> earlier;
    for (const ClassDeclaration& declaration : declarations) {
      if (!earlier.contains(declaration.parent) &&
          world_.findClass(runtime_.intern(declaration.parent)) == nullptr)
        throw missingParent(declaration, declarations);
      earlier.insert(declaration.name);
    }
    for (const ClassDeclaration& declaration : declarations) {
      Class* type = make(declaration);
      inherit(*type, *world_.findClass(runtime_.intern(declaration.parent)));
      world_.declare(type);
    }
  }

  /// The second edition: the order is free, and the first class of a name wins.
  void declareTogether(const std::vector<ClassDeclaration>& declarations) {
    std::unordered_set<std::string_view> taken{"object"};
    std::vector<Class*> made;
    for (const ClassDeclaration& declaration : declarations) {
      if (!taken.insert(declaration.name).second) continue;
      made.push_back(make(declaration));
      world_.declare(made.back());
      unlinked_[made.back()] = runtime_.intern(declaration.parent);
    }
    for (Class* type : made) link(type);
  }

  std::vector<MethodBody> bodies;

 private:
  Class* make(const ClassDeclaration& declaration) {
    auto* type = runtime_.heap.make<Class>();
    type->name = runtime_.intern(declaration.name);
    type->span = spanOf(source_, declaration.text);
    for (const std::string_view field : declaration.fields) {
      type->fieldsByName[runtime_.intern(field)] = type->fields.size();
      type->fields.push_back({runtime_.intern(field), spanOf(source_, field)});
    }
    for (const Expression& text : declaration.methods) {
      auto* method = runtime_.heap.make<Method>();
      method->name = runtime_.intern(text.name);
      if (!type->methodsByName.try_emplace(method->name, method).second) continue;
      method->host = type;
      method->span = spanOf(source_, text.text);
      for (const std::string_view name : text.parameters)
        method->parameters.push_back(runtime_.intern(name));
      type->methods.push_back(method);
      bodies.push_back({method, &text});
    }
    return type;
  }

  /// Links `type` and those of its ancestors that are not linked yet, from the oldest down.
  void link(Class* type) {
    std::vector<Class*> path;
    const Symbol* parentName = nullptr;
    while (unlinked_.contains(type)) {
      path.push_back(type);
      Symbol* name = unlinked_.extract(type).mapped();
      parentName = name;
      type = world_.findClass(name);
    }
    if (path.empty()) return;
    if (type == nullptr || std::find(path.begin(), path.end(), type) != path.end()) {
      const std::string flaw = type != nullptr
                                   ? "the class " + parentName->text() + " is its own ancestor"
                                   : path.back()->name->text() + " extends " + parentName->text() +
                                         ", and its program declares no such class";
      for (Class* flawed : path) flawed->flaw = flaw;
      return;
    }
    for (; !path.empty(); path.pop_back()) {
      inherit(*path.back(), *type);
      type = path.back();
    }
  }

  Error missingParent(const ClassDeclaration& child,
                      const std::vector<ClassDeclaration>& declarations) const {
    std::vector<std::string> names;
    for (const Class* type : world_.classes()) names.push_back(type->name->text());
    for (const ClassDeclaration& declaration : declarations) names.emplace_back(declaration.name);
    const bool comesLater = std::find(names.begin(), names.end(), child.parent) != names.end();
    return {ErrorKind::Object,
            "the class " + std::string(child.name) + " extends " + std::string(child.parent) +
                ", which is not declared before it",
            spanOf(source_, child.parent),
            comesLater ? "In eopl3 a parent must come before its children."
                       : suggestion(child.parent, names)};
  }

  Runtime& runtime_;
  World& world_;
  const Source& source_;
  /// With the names of their parents.
  std::unordered_map<Class*, Symbol*> unlinked_;
};

}  // namespace

std::vector<MethodBody> declareClasses(Runtime& runtime, const Source& source,
                                       const std::vector<ClassDeclaration>& declarations) {
  Declarer declarer(runtime, source);
  if (runtime.service<World>().edition == Edition::Third) {
    declarer.declareInOrder(declarations);
  } else {
    declarer.declareTogether(declarations);
  }
  std::erase_if(declarer.bodies,
                [](const MethodBody& body) { return !body.method->host->flaw.empty(); });
  return std::move(declarer.bodies);
}

}  // namespace consbox::eopl
