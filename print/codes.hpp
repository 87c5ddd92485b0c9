#pragma once

#include "model/diagnostics.hpp"

namespace gpdconv::print::codes {

using model::Code;
using model::Level;

inline constexpr Code kCannotPrint{"cannot-print", Level::Warning};

}  // namespace gpdconv::print::codes
