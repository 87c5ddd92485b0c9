#pragma once

#include "tests/print/decoders/decoders.hpp"

namespace gpdconv::test {

/// A LabelWriter of 300 dpi. It measures from the head's first dot and a label's first line. The
/// settings are "roll", "density" (the command's letter), "lines" to the inch and "length".
/// As on the 450 series, the graphics mode prints 600 lines to the inch.
Printout decodeLabelWriter(std::string_view bytes);

}  // namespace gpdconv::test
