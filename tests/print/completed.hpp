#pragma once

#include <nlohmann/json.hpp>

#include "tests/print/converted.hpp"

namespace gpdconv::test {

/// A driver after `gpdconv convert`, with its report.
class Completed {
 public:
  /// `more` is GPD text that follows the driver's own in the same file.
  explicit Completed(const fs::path& gpd, const std::string& more = "",
                     std::vector<std::string> flags = {});

  const ConvertedFiles* operator->() const { return &files_; }

  /// The report's "printing".
  const nlohmann::json& printing() const { return printer_.at("printing"); }
  /// The report's "features", as text.
  std::string features() const { return printer_.at("features").dump(); }
  /// Empty if no completion was used.
  std::string completion() const;
  /// The messages of the report's diagnostics with this code.
  std::vector<std::string> said(std::string_view code) const;

  /// The bytes for these pages, from a job that is expected to end well and without a warning.
  std::string bytes(const std::vector<Page>& pages, const std::string& options = "") const;

 private:
  TempDir folder_;
  ConvertedFiles files_;
  nlohmann::json printer_;
};

/// A copy of one of our drivers in `folder`, with each `from` in its text replaced by `to`.
fs::path altered(const TempDir& folder, const fs::path& driver,
                 const std::vector<std::pair<std::string, std::string>>& replacements);

}  // namespace gpdconv::test
