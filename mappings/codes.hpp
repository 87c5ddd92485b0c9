#pragma once

#include "support/diagnostics.hpp"

namespace gpdconv::mappings::codes {

inline constexpr support::Code kBadMapping{"bad-mapping", support::Level::Error};

}  // namespace gpdconv::mappings::codes
