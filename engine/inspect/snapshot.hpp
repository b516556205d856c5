#pragma once

#include "inspect/model.hpp"
#include "vm/machine.hpp"

namespace consbox {

/// The state as JSON, in the format of docs/snapshots.md. `atStep` says that the machine is
/// paused at the tracer's latest step.
std::string takeSnapshot(Runtime& runtime, const ObjectModel& model, const Machine& machine,
                         std::string_view language, bool atStep, const SnapshotOptions& options);

}  // namespace consbox
