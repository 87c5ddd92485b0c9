#include <cups/ppd.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>

#include "convert/conversion.hpp"

namespace {

using namespace gpdconv;

/// The input is the GPD up to its first form feed, and from there the include "self.gpd".
class FuzzedFiles : public gpd::DriverFiles {
 public:
  explicit FuzzedFiles(std::string_view text) : text_(text) {}

  std::optional<support::SourceFile> read(std::string_view name) const override {
    const std::size_t cut = std::min(text_.find('\f'), text_.size());
    if (name == "a.gpd") return support::SourceFile{"a.gpd", std::string(text_.substr(0, cut))};
    if (name == "self.gpd") return support::SourceFile{"self.gpd", std::string(text_.substr(cut))};
    return std::nullopt;
  }

  std::shared_ptr<const gpd::StringTable> strings(std::string_view) const override { return {}; }

 private:
  std::string_view text_;
};

bool cupsOpens(const std::string& text) {
  const int file = memfd_create("ppd", 0);
  if (pwrite(file, text.data(), text.size(), 0) < 0) std::abort();
  ppd_file_t* opened = ppdOpenFd(file);  // which closes the file
  const bool valid = opened != nullptr;
  ppdClose(opened);
  return valid;
}

}  // namespace

/// A GPD gives an error, or a PPD that libcups opens.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  static const mappings::Tables kTables = mappings::loadTables({});
  const gpd::Driver driver{"a.gpd", "a.gpd",
                           std::make_shared<FuzzedFiles>(std::string_view(data, size))};
  const auto result = convert::convertDriver(driver, {.formats = {.json = true}}, kTables);
  if (result.printer.has_value() == result.diagnostics.has(support::Level::Error)) std::abort();
  if (result.printer && !cupsOpens(result.ppd)) std::abort();
  return 0;
}
