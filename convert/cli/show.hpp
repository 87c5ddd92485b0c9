#pragma once

#include <iosfwd>
#include <vector>

#include "convert/conversion.hpp"

namespace gpdconv::convert {

/// `gpdconv show`: a screen for each driver on `out`, diagnostics on `err`. Returns the exit
/// status.
int showDrivers(const std::vector<gpd::Driver>& drivers, const ConversionOptions& options,
                const mappings::Tables& tables, std::ostream& out, std::ostream& err);

}  // namespace gpdconv::convert
