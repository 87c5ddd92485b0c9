#pragma once

#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::gpd {

/// Gives each paper size its dimensions. One that has none gets a reason instead of names.
/// Throws support::Failure if no size is left.
void measurePapers(model::Printer& printer, const mappings::Tables& tables,
                   support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
