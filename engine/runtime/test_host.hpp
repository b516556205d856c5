#pragma once

#include "consbox.hpp"

namespace consbox {

/// Which of a file's submodules run after its body.
enum class Submodules { MainAndTest, Main, Test };

/// A Host that chooses the submodules that run, and counts the program's tests. Under any other,
/// both submodules run.
class TestHost : public Host {
 public:
  Submodules submodules = Submodules::MainAndTest;
  int testsRun = 0;
  int testsFailed = 0;
};

}  // namespace consbox
