#pragma once

#include <sys/types.h>

#include <csignal>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tests/harness/files.hpp"

namespace gpdconv::test {

struct RunOptions {
  std::map<std::string, std::string> environment;  ///< added to ours
  fs::path folder;                                 ///< to run in; ours if empty
  fs::path input = "/dev/null";
};

struct RunResult {
  int status = 0;  ///< the exit code, or 128 and the signal
  std::string out;
  std::string err;
};

/// A running program, looked for in PATH and the sbin folders. It is stopped with this object.
class Process {
 public:
  explicit Process(const std::vector<std::string>& arguments, const RunOptions& options = {});
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  void signal(int number) const;
  RunResult wait();
  std::string errorsSoFar() const { return readFile(logs_ / "err"); }

 private:
  TempDir logs_;
  std::optional<pid_t> pid_;
};

inline RunResult run(const std::vector<std::string>& arguments, const RunOptions& options = {}) {
  return Process(arguments, options).wait();
}

/// Polls until the condition holds; false after a minute.
bool eventually(const std::function<bool()>& condition);

}  // namespace gpdconv::test
