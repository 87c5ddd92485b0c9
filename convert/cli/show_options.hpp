#pragma once

#include "convert/cli/show_screen.hpp"
#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::convert {

/// What a job can choose, by its name in the PPD, with the defaults and what the hardware rules
/// out. Then the choices that are withheld, and why.
void showOptions(const model::Printer& printer, const mappings::Tables& tables, Screen& screen);

}  // namespace gpdconv::convert
