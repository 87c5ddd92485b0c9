#pragma once

#include "support/diagnostics.hpp"

namespace gpdconv::ppd::codes {

inline constexpr support::Code kUnreadablePpd{"unreadable-ppd", support::Level::Error};
inline constexpr support::Code kLabelCut{"label-cut", support::Level::Note};
inline constexpr support::Code kCustomMargins{"custom-margins", support::Level::Note};
inline constexpr support::Code kCustomRange{"custom-range", support::Level::Note};
inline constexpr support::Code kLanguagesUnlisted{"languages-unlisted", support::Level::Note};

}  // namespace gpdconv::ppd::codes
