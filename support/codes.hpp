#pragma once

#include "support/diagnostics.hpp"

namespace gpdconv::support::codes {

inline constexpr Code kLimit{"limit-exceeded", Level::Error};
inline constexpr Code kTooManyDiagnostics{"too-many-diagnostics", Level::Warning};

}  // namespace gpdconv::support::codes
