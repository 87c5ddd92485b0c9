#pragma once

#include <optional>
#include <string>

#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::ppd {

/// A CUPS filter to name instead of rastertogpd.
struct Filter {
  std::string mimeType;  ///< of its input
  std::string program;
};

struct WriteOptions {
  std::string fileName;  ///< the GPD's, without folder: the source of *PCFileName
  std::optional<Filter> filter;
  bool forSharing = false;  ///< see writePapers
};

std::string writePpd(const model::Printer& printer, const WriteOptions& options,
                     const mappings::Tables& tables, support::Diagnostics& diagnostics);

}  // namespace gpdconv::ppd
