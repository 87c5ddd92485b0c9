#pragma once

#include <map>
#include <optional>
#include <string>

#include "gpd/reader.hpp"
#include "mappings/tables.hpp"
#include "model/printer.hpp"
#include "ppd/writer.hpp"
#include "print/printability.hpp"

namespace gpdconv::convert {

struct Formats {
  bool ppd = true;
  bool ipp = true;
  bool json = false;
};

struct ConversionOptions {
  gpd::ReadOptions read;
  std::optional<ppd::Filter> filter;
  Formats formats;
  bool forSharing = false;  ///< the PPD is for a queue that cupsd shares
};

/// One driver, converted in memory.
struct Conversion {
  std::optional<model::Printer> printer;  ///< empty on failure; then there are no outputs
  support::Diagnostics diagnostics;
  print::Printability printing;

  std::string ppd;
  std::string ipp;
  std::string json;
  /// Strings catalogues, with the IPP output, by language; "" is that of the labels themselves.
  std::map<std::string, std::string> catalogues;
};

/// Never throws for a fault in the driver: that becomes an error among the diagnostics. Both back
/// ends always run, so the diagnostics and the names don't depend on the formats asked for.
Conversion convertDriver(const gpd::Driver& driver, const ConversionOptions& options,
                         const mappings::Tables& tables);

}  // namespace gpdconv::convert
