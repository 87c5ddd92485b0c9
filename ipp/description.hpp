#pragma once

#include <map>
#include <string>

#include "ipp/attributes.hpp"
#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::ipp {

/// The attributes that describe a driverless printer. Those that ippeveprinter makes itself are
/// left out, since it would serve its own and ours side by side.
struct Description {
  Attributes attributes;
  /// The text of .strings files by language; "" is that of the labels themselves.
  std::map<std::string, std::string> catalogues;
};

/// Describes the printer as equipped. What is withheld, or ruled out by the fitted hardware, loses
/// its IPP name in `printer`.
/// Throws support::Failure if libcups finds the result invalid.
Description describe(model::Printer& printer, const mappings::Tables& tables,
                     support::Diagnostics& diagnostics);

}  // namespace gpdconv::ipp
