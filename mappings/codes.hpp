#pragma once

#include "support/diagnostics.hpp"

namespace gpdconv::mappings::codes {

inline constexpr support::Code kBadMapping{"bad-mapping", support::Level::Error};
inline constexpr support::Code kFormerName{"former-name", support::Level::Warning};
inline constexpr support::Code kNoTranslation{"no-translation", support::Level::Warning};

}  // namespace gpdconv::mappings::codes
