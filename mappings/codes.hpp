#pragma once

#include "model/diagnostics.hpp"

namespace gpdconv::mappings::codes {

inline constexpr model::Code kBadMapping{"bad-mapping", model::Level::Error};

}  // namespace gpdconv::mappings::codes
