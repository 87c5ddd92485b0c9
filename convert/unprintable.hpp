#pragma once

#include "model/printer.hpp"

namespace gpdconv::convert {

/// Sets Option::withheld of each choice for jobs with which the filter can't make a page, such as a
/// resolution whose rows only the driver's plug-in can send.
void withholdUnprintable(model::Printer& printer);

}  // namespace gpdconv::convert
