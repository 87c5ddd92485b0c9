#pragma once

#include "model/diagnostics.hpp"

namespace gpdconv::ipp::codes {

inline constexpr model::Code kInvalid{"ipp-invalid", model::Level::Error};
inline constexpr model::Code kRuleNotInIpp{"rule-not-in-ipp", model::Level::Note};
inline constexpr model::Code kTooManyPresets{"too-many-presets", model::Level::Note};

}  // namespace gpdconv::ipp::codes
