#pragma once

#include <cups/cups.h>

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "tests/harness/process.hpp"

namespace gpdconv::test {

using IppMessage = std::unique_ptr<ipp_t, decltype(&ippDelete)>;

/// A throw-away ippeveprinter on loopback, which announces itself nowhere and writes each job to a
/// file. `arguments` are its options, such as {"-a", file}. Throws if it doesn't start.
class Ippeve {
 public:
  explicit Ippeve(const std::vector<std::string>& arguments,
                  std::map<std::string, std::string> environment = {});

  std::string uri() const;

  /// The answer to Get-Printer-Attributes for these requested-attributes; null if there is none.
  IppMessage attributes(const std::vector<const char*>& requested = {"all"}) const;

  /// What the print command wrote for this job, once the job has ended. The first job is 1.
  std::string output(int job) const;

  std::string errorsSoFar() const { return server_->errorsSoFar(); }

 private:
  IppMessage request(ipp_op_t operation) const;
  IppMessage send(IppMessage message) const;

  TempDir root_;
  int port_;
  std::optional<Process> bus_;
  std::optional<Process> server_;
};

}  // namespace gpdconv::test
