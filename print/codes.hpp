#pragma once

#include "support/diagnostics.hpp"

namespace gpdconv::print::codes {

using support::Code;
using support::Level;

// When converting.
inline constexpr Code kCannotPrint{"cannot-print", Level::Warning};
inline constexpr Code kUnprintableChoice{"unprintable-choice", Level::Warning};
inline constexpr Code kApproximated{"printing-approximated", Level::Note};

// When printing.
inline constexpr Code kJobRefused{"job-refused", Level::Error};
inline constexpr Code kBadRaster{"bad-raster", Level::Error};
inline constexpr Code kBadArgument{"bad-command-argument", Level::Error};
inline constexpr Code kPrintIo{"print-io", Level::Error};

}  // namespace gpdconv::print::codes
