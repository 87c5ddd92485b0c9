#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tests/harness/process.hpp"

namespace gpdconv::test {

/// A throw-away cupsd on a Unix socket, with the system's filters and a copy of `filters`.
/// Throws if it doesn't start.
class Cupsd {
 public:
  explicit Cupsd(const std::vector<fs::path>& filters = {},
                 const std::string& moreConfiguration = "");

  /// Runs a client, such as lpadmin or lpoptions, against this server.
  RunResult run(const std::vector<std::string>& arguments) const;

  /// What a client needs to reach this server.
  std::map<std::string, std::string> environment() const;

  /// Makes a queue that prints to a file. `settings` are FEATURE=CHOICE, for lpadmin -o.
  RunResult addQueue(const std::string& queue, const fs::path& ppd,
                     const std::vector<std::string>& settings = {}) const;

  /// Prints with these NAME=VALUE options and waits. Returns what a queue of addQueue wrote.
  std::string print(const std::string& queue, const fs::path& document,
                    const std::vector<std::string>& options = {}) const;

  /// For a client that speaks IPP itself. The host is the socket's path.
  std::string uri(const std::string& queue) const;
  /// What a queue of addQueue wrote for its last job.
  std::string output(const std::string& queue) const { return readFile(root_ / "out" / queue); }

  std::string errorLog() const { return readFile(root_ / "log/error_log"); }
  std::string pageLog() const { return readFile(root_ / "log/page_log"); }

  /// For CUPS_SERVERBIN, where cupstestppd and cupsfilter then find the filters.
  fs::path serverBin() const { return root_ / "bin"; }

 private:
  TempDir root_;
  std::optional<Process> server_;
};

}  // namespace gpdconv::test
