#pragma once

#include <map>
#include <string>
#include <vector>

#include "consbox.hpp"

namespace consbox::test {

class RecordingHost final : public Host {
 public:
  void write(Channel /*channel*/, std::string_view text) override { output += text; }
  void warn(const Diagnostic& warning) override { warnings.push_back(warning); }
  std::optional<std::string> readFile(const std::string& path, bool /*binary*/) override {
    const auto found = files.find(path);
    return found == files.end() ? std::nullopt : std::optional(found->second);
  }
  bool writeFile(const std::string& path, std::string_view content, bool /*binary*/) override {
    files[path] = content;
    return true;
  }
  bool deleteFile(const std::string& path) override { return files.erase(path) > 0; }
  double now() override { return 0; }

  std::string output;
  std::vector<Diagnostic> warnings;
  std::map<std::string, std::string> files;
};

/// An interpreter of `scheme` that echoes values into `host.output`.
struct Fixture {
  static Options defaults() { return {"scheme", true}; }

  explicit Fixture(const Options& options = defaults()) : interpreter(options, host) {}

  Status finish() {
    Status status = Status::OutOfFuel;
    while (status == Status::OutOfFuel) status = interpreter.run(100'000);
    return status;
  }

  /// What `text` prints, followed by the message of any error.
  std::string evaluate(std::string_view text) {
    host.output.clear();
    interpreter.submit("main", text, SourceRole::File);
    const bool failed = finish() == Status::Failed;
    return host.output + (failed ? interpreter.error().message : "");
  }

  RecordingHost host;
  Interpreter interpreter;
};

}  // namespace consbox::test
