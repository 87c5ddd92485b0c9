#pragma once

#include <map>
#include <string>

#include "ipp/attributes.hpp"
#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::ipp {

/// A driverless printer's own part of its description. What ippeveprinter adds is left out, since
/// it would serve both.
struct Description {
  Attributes attributes;
  /// The text of .strings files by language; "" is that of the labels themselves.
  std::map<std::string, std::string> catalogues;
};

/// Describes the printer as equipped: what the hardware rules out loses its IPP name in `printer`.
/// Throws support::Failure if libcups finds the result invalid.
Description describe(model::Printer& printer, const mappings::Tables& tables,
                     support::Diagnostics& diagnostics);

}  // namespace gpdconv::ipp
