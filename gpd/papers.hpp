#pragma once

#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::gpd {

/// Gives each paper size its dimensions. One that has none is left out of the outputs, with the
/// reason. Adds the papers that CUPS needs and the GPD lacks: see gpd/sheet.hpp and gpd/widths.hpp.
/// Throws support::Failure if no size is left.
void measurePapers(model::Printer& printer, const mappings::Tables& tables,
                   support::Diagnostics& diagnostics);

/// Adds a fixed size within the custom size's range, to be the default where no other can.
void standInForCustomSize(model::Printer& printer, support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
