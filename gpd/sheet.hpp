#pragma once

#include "model/printer.hpp"

namespace gpdconv::gpd {

/// CUPS needs a fixed size to start from. Gives a printer that has only CUSTOMSIZE one more paper
/// option, which is CUSTOMSIZE at the size nearest to A4, and returns it.
model::OptionIndex addFixedSheet(model::Printer& printer, model::Choice custom);

}  // namespace gpdconv::gpd
