// Runs programs on the native build, for tests, sanitizers and debuggers. It takes the same
// arguments as `consbox run`, and --stress, --trace, --snapshot, --below-the-line, --step N and
// --disassemble.
#include <chrono>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <set>
#include <sstream>
#include <utility>

#include "consbox.hpp"
#include "runtime/test_host.hpp"

namespace {

using namespace consbox;

void report(const Diagnostic& diagnostic) {
  if (const auto& at = diagnostic.location)
    std::cerr << at->file << ':' << at->line << ':' << at->column << ": ";
  std::cerr << (diagnostic.kind == "warning" ? "warning: " : "") << diagnostic.message << '\n';
  if (!diagnostic.hint.empty()) std::cerr << "  " << diagnostic.hint << '\n';
}

class TerminalHost final : public TestHost {
 public:
  void write(Channel channel, std::string_view text) override {
    if (channel == Channel::ErrorOutput) {
      std::cerr << text;
    } else if (channel == Channel::Value) {
      std::cout << (std::exchange(midLine_, false) ? "\n" : "") << text << '\n';
    } else if (!text.empty()) {
      std::cout << text;
      midLine_ = text.back() != '\n';
    }
  }
  void warn(const Diagnostic& warning) override { report(warning); }
  std::optional<std::string> readFile(const std::string& path, bool /*binary*/) override {
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(path, ignored)) return std::nullopt;
    std::ostringstream content;
    content << std::ifstream(path, std::ios::binary).rdbuf();
    return content.str();
  }
  bool writeFile(const std::string& path, std::string_view content, bool /*binary*/) override {
    return static_cast<bool>(std::ofstream(path, std::ios::binary) << content);
  }
  bool deleteFile(const std::string& path) override { return std::remove(path.c_str()) == 0; }
  std::optional<std::string> readLibrary(const std::string& name) override {
    const std::string stem = FETCHED_LIBRARIES + name;
    if (auto text = readFile(stem + ".scm", false)) return text;
    const std::set<std::filesystem::path> files(std::filesystem::directory_iterator(stem), {});
    std::string text;
    for (const auto& file : files) text += readFile(file, false).value_or("");
    return text;
  }
  double now() override {
    return std::chrono::duration<double, std::milli>(
               std::chrono::system_clock::now().time_since_epoch())
        .count();
  }

 private:
  bool midLine_ = false;
};

struct Request {
  Options options{""};
  std::vector<std::string> files;
  std::optional<SnapshotOptions> snapshot;
  StepGoal goal;
};

Request parse(const std::vector<std::string>& words) {
  Request request;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    if (word == "--lang") {
      request.options.language = words.at(++i);
    } else if (word == "--echo") {
      request.options.echo = true;
    } else if (word == "--disassemble") {
      request.options.disassemble = true;
    } else if (word == "--stress") {
      request.options.stressCollector = true;
    } else if (word == "--trace" || word == "--step") {
      request.options.tracing = Tracing::AboveTheLine;
      if (word == "--step") request.goal.step = std::stoull(words.at(++i));
    } else if (word == "--snapshot" || word == "--below-the-line") {
      request.snapshot.emplace().belowTheLine = word != "--snapshot";
    } else if (word != "run") {
      request.files.push_back(word);
    }
  }
  return request;
}

Status finish(Interpreter& interpreter) {
  constexpr int fuel = 1'000'000;
  while (true) {
    const Status status = interpreter.run(fuel);
    if (status == Status::OutOfFuel) continue;
    if (status != Status::NeedsInput) return status;
    std::string line;
    if (std::getline(std::cin, line)) interpreter.provideInput(std::cin.eof() ? line : line + '\n');
    if (std::cin.eof()) interpreter.closeInput();
  }
}

int runFiles(Request request) {
  TerminalHost host;
  host.submodules = Submodules::Main;
  if (request.options.language.empty()) {
    request.options.language =
        detectLanguage(request.files.at(0), host.readFile(request.files[0], false).value());
    if (request.options.language == Options().language) request.options.language.clear();
  }
  Interpreter interpreter(request.options, host);
  interpreter.pauseAt(request.goal);
  Status status = Status::Done;
  for (const std::string& file : request.files) {
    interpreter.submit(file, host.readFile(file, false).value(), SourceRole::File);
    status = finish(interpreter);
    if (status != Status::Done) break;
  }
  if (request.snapshot) std::cout << interpreter.snapshot(*request.snapshot) << '\n';
  std::cout.flush();
  if (status == Status::Failed) report(interpreter.error());
  return status == Status::Failed ? 1 : interpreter.exitCode();
}

}  // namespace

int main(int count, char** words) {
  try {
    return runFiles(parse({words + 1, words + count}));
  } catch (const std::exception& problem) {
    std::cerr << "bad arguments or a missing file: " << problem.what() << '\n';
    return 2;
  }
}
