#pragma once

#include "model/printer.hpp"
#include "ppd/lines.hpp"

namespace gpdconv::ppd {

/// The *APPrinterPreset lines, which are cupsd's only way from print-color-mode=color to a choice.
void writeColorPresets(const model::Printer& printer, Lines& out);

}  // namespace gpdconv::ppd
