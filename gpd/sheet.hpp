#pragma once

#include "model/printer.hpp"

namespace gpdconv::gpd {

/// Adds `twin` to the feature of `original`, under a name that is free, and returns it. Every case
/// and rule that holds for the original then holds for the twin too.
model::OptionIndex addTwin(model::Printer& printer, model::Choice original, model::Option twin);

/// CUPS needs a fixed size to start from. Gives a printer that has only CUSTOMSIZE one more paper
/// option, which is CUSTOMSIZE at the size nearest to A4, and returns it.
model::OptionIndex addFixedSheet(model::Printer& printer, model::Choice custom);

}  // namespace gpdconv::gpd
