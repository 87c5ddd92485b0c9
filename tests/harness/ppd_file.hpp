#pragma once

#include <cups/ppd.h>

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "tests/harness/files.hpp"

namespace gpdconv::test {

/// Choices by option keyword.
using Marks = std::map<std::string, std::string>;

/// A PPD opened by libcups. Throws if it doesn't open.
class PpdFile {
 public:
  explicit PpdFile(const std::string& text);

  ppd_file_t* get() const { return ppd_.get(); }
  const fs::path& path() const { return path_; }

  /// Throws if there is no such option.
  ppd_option_t& option(const std::string& keyword) const;
  bool has(const std::string& keyword) const {
    return ppdFindOption(get(), keyword.c_str()) != nullptr;
  }
  std::vector<std::string> choices(const std::string& keyword) const;
  std::string label(const std::string& keyword, const std::string& choice) const;
  std::string group(const std::string& keyword) const;
  /// "" if it is absent.
  std::string attribute(const std::string& name, const std::string& spec = "") const;
  /// In points, as in *PaperDimension and *ImageableArea.
  std::string dimension(const std::string& paper) const;
  std::string area(const std::string& paper) const;

  /// Marks the defaults, then these.
  void mark(const Marks& marks) const;
  bool conflicts(const Marks& marks) const;
  /// What cupsResolveConflicts changes when `option` is picked last; empty if it fails.
  std::optional<Marks> resolve(const Marks& marked, const std::string& option,
                               const std::string& choice) const;
  /// The raster that CUPS would make; empty if it can't run the code.
  std::optional<cups_page_header2_t> raster(const Marks& marks) const;

  /// What cupstestppd has against it; "" if nothing.
  std::string complaints() const;

 private:
  TempDir folder_;
  fs::path path_;
  std::unique_ptr<ppd_file_t, decltype(&ppdClose)> ppd_;
};

}  // namespace gpdconv::test
