#pragma once

#include "support/diagnostics.hpp"

namespace gpdconv::ipp::codes {

inline constexpr support::Code kInvalid{"ipp-invalid", support::Level::Error};
inline constexpr support::Code kRuleNotInIpp{"rule-not-in-ipp", support::Level::Note};
inline constexpr support::Code kTooManyPresets{"too-many-presets", support::Level::Note};

}  // namespace gpdconv::ipp::codes
