#pragma once

#include <string>
#include <utility>
#include <vector>

#include "convert/cli/output_files.hpp"
#include "model/printer.hpp"
#include "print/printability.hpp"

namespace gpdconv::convert {

enum class Status : std::uint8_t { Ok, Warnings, Failed };

/// What became of one driver.
struct Outcome {
  std::string source;
  std::string model;
  std::vector<std::pair<std::string, std::string>> outputs;  ///< format and path
  print::Printability printing;
  std::string features = "[]";  ///< from reportFeatures()
  std::vector<support::Diagnostic> diagnostics;

  Status status() const;
};

/// The report's list of features, as JSON. It is most of the report, so workers make it.
std::string reportFeatures(const model::Printer& printer);

/// The file of --report, which docs/batch.md describes. It appears only when it is finished.
class Report {
 public:
  explicit Report(const std::string& destination);

  void add(const Outcome& outcome);
  void finish();

 private:
  Spool spool_;
  bool empty_ = true;
};

}  // namespace gpdconv::convert
