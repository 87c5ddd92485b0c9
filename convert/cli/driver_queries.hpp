#pragma once

#include <vector>

#include "device/schema.hpp"
#include "gpd/reader.hpp"
#include "model/hardware_query.hpp"

namespace gpdconv::convert {

/// What to ask a printer of this driver: the queries of its GDL, and the standard ones. The objects
/// of its SNMP extension XML are added to `schema`. A file that can't be read costs a warning.
std::vector<model::HardwareQuery> hardwareQueries(
    const gpd::Driver& driver, const model::Printer& printer, const gpd::ReadOptions& options,
    const mappings::Tables& tables, device::Schema& schema, support::Diagnostics& diagnostics);

}  // namespace gpdconv::convert
