#pragma once

#include "tests/harness/process.hpp"
#include "tests/print/pages.hpp"

namespace gpdconv::test {

/// The header that CUPS' filters make for a PPD and a job's options.
cups_page_header2_t headerFor(const fs::path& ppd, const std::string& options = "");

/// The choices of a PPD option; none if there is no such option.
std::vector<std::string> choicesOf(const fs::path& ppd, const char* keyword);

/// Runs rastertogpd as cupsd would.
RunResult filter(const fs::path& ppd, std::string_view raster, const std::string& options = "");

/// One of the drivers in tests/print/drivers.
inline fs::path ownDriver(const fs::path& name) { return sourcePath("tests/print/drivers") / name; }

/// A driver after `gpdconv convert`. Throws if that fails.
class ConvertedFiles {
 public:
  /// `more` is GPD text that follows the driver's own, and so overrides it.
  explicit ConvertedFiles(const fs::path& gpd, const std::string& more = "",
                          const std::vector<std::string>& flags = {});

  const fs::path& ppd() const { return ppd_; }
  fs::path conf() const { return fs::path(ppd_).replace_extension(".conf"); }
  const std::string& diagnostics() const { return diagnostics_; }

  cups_page_header2_t header(const std::string& options = "") const {
    return headerFor(ppd_, options);
  }
  RunResult print(const std::vector<Page>& pages, const std::string& options = "") const {
    return filter(ppd_, rasterOf(pages), options);
  }
  /// Pages 1 to `count` of numberedPage.
  RunResult printNumbered(long count, const std::string& options = "", unsigned copies = 1,
                          bool collate = false) const;

 private:
  TempDir folder_;
  fs::path ppd_;
  std::string diagnostics_;
};

}  // namespace gpdconv::test
