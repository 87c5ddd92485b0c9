#pragma once

#include "support/diagnostics.hpp"

namespace gpdconv::model::codes {

using support::Code;
using support::Level;

inline constexpr Code kGreyedOut{"greyed-out", Level::Note};
inline constexpr Code kDefaultConflict{"default-conflict", Level::Warning};
inline constexpr Code kUnsatisfiable{"contradictory-rules", Level::Warning};
inline constexpr Code kNoConfiguration{"no-configuration", Level::Error};
inline constexpr Code kUnknownName{"unknown-name", Level::Error};
inline constexpr Code kSettingConflict{"setting-conflict", Level::Error};
inline constexpr Code kPpdDataMissing{"ppd-data-missing", Level::Error};
inline constexpr Code kPpdDataTooNew{"ppd-data-too-new", Level::Error};
inline constexpr Code kPpdDataDamaged{"ppd-data-damaged", Level::Error};

}  // namespace gpdconv::model::codes
