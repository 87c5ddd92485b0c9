#pragma once

#include <string>
#include <vector>

#include "gpd/driver.hpp"
#include "mappings/tables.hpp"
#include "model/hardware_query.hpp"

namespace gpdconv::gpd {

/// The hardware queries in the GDL file that a driver's *BidiQueryFile names. Vendors write these
/// files in GPD syntax, so GDL's templates are not read.
/// Throws support::Failure if the file or one of its includes can't be had.
std::vector<model::HardwareQuery> readHardwareQueries(const Driver& driver, const std::string& file,
                                                      const std::vector<std::string>& symbols,
                                                      const mappings::Tables& tables,
                                                      support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
