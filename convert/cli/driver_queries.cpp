#include "convert/cli/driver_queries.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "device/codes.hpp"
#include "device/hardware.hpp"
#include "gpd/gdl.hpp"
#include "gpd/package/inf.hpp"

namespace gpdconv::convert {
namespace {

/// A v4 driver names the file in its manifest, and an older one in an INI file.
std::string snmpExtensionOf(const gpd::Driver& driver) {
  if (!driver.package.snmpExtension.empty()) return driver.package.snmpExtension;
  auto ini = driver.files->read(std::filesystem::path(driver.file).stem().string() + ".ini");
  return ini ? gpd::package::Inf(std::move(*ini)).value("BidiFiles", "BidiSPMFile") : "";
}

support::SourceFile requireQueryFile(const gpd::Driver& driver, const std::string& name) {
  if (auto file = driver.files->read(name)) return std::move(*file);
  throw support::Failure(device::codes::kBadQuery, driver.path,
                         fmt::format("'{}', which says how to ask for the hardware, can't be "
                                     "found; put it beside the GPD, or name its folder with -I",
                                     name));
}

}  // namespace

std::vector<model::HardwareQuery> hardwareQueries(
    const gpd::Driver& driver, const model::Printer& printer, const gpd::ReadOptions& options,
    const mappings::Tables& tables, device::Schema& schema, support::Diagnostics& diagnostics) {
  const std::string gdl = printer.attributes.value(attr::kBidiQueryFile, printer.defaults);
  std::vector<model::HardwareQuery> queries;
  try {
    if (!gdl.empty()) {
      requireQueryFile(driver, gdl);
      queries = gpd::readHardwareQueries(driver, gdl, options.symbols, tables, diagnostics);
      const std::string xml = snmpExtensionOf(driver);
      if (!xml.empty()) schema.extend(requireQueryFile(driver, xml), diagnostics);
    }
  } catch (const support::Failure& failure) {
    support::Diagnostic warning = failure.diagnostic();
    warning.code = device::codes::kBadQuery;
    diagnostics.add(std::move(warning));
  }
  return device::withStandardQueries(printer, std::move(queries));
}

}  // namespace gpdconv::convert
