#pragma once

#include "convert/cli/show_screen.hpp"
#include "model/printer.hpp"

namespace gpdconv::convert {

/// Each piece of hardware by its state, with the flags that fit it and what it unlocks.
void showHardware(const model::Printer& printer, Screen& screen);

}  // namespace gpdconv::convert
