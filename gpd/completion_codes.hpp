#pragma once

#include "support/diagnostics.hpp"

namespace gpdconv::gpd::codes {

using support::Code;
using support::Level;

inline constexpr Code kUnknownLanguage{"unknown-printer-language", Level::Error};
inline constexpr Code kNotCompleted{"not-completed", Level::Warning};
inline constexpr Code kPatchAdds{"patch-adds", Level::Warning};
inline constexpr Code kCompleted{"completed", Level::Note};
inline constexpr Code kOmittedCommands{"omitted-commands", Level::Note};

}  // namespace gpdconv::gpd::codes
