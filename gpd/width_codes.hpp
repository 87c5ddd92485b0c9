#pragma once

#include "support/diagnostics.hpp"

namespace gpdconv::gpd::codes {

inline constexpr support::Code kPaperWidths{"paper-widths", support::Level::Note};

}  // namespace gpdconv::gpd::codes
