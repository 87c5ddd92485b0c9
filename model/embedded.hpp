#pragma once

#include <string>
#include <string_view>

#include "model/printer.hpp"

namespace gpdconv::model {

/// The PPD lines that carry what printing needs of the model (docs/ppd-data.md).
std::string embeddedPpdLines(const Printer& printer);

}  // namespace gpdconv::model
