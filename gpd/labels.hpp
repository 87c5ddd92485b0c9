#pragma once

#include "gpd/driver.hpp"
#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::gpd {

/// Sets the labels that the driver gives, from *Name or its resource DLLs, and the printer's
/// identity. Other labels stay empty. `locale` may be null.
void readLabels(const Driver& driver, const mappings::Locale* locale,
                const mappings::Tables& tables, model::Printer& printer,
                support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
