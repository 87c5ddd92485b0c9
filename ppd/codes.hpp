#pragma once

#include "model/diagnostics.hpp"

namespace gpdconv::ppd::codes {

inline constexpr model::Code kUnreadablePpd{"unreadable-ppd", model::Level::Error};
inline constexpr model::Code kLabelCut{"label-cut", model::Level::Note};
inline constexpr model::Code kCustomMargins{"custom-margins", model::Level::Note};
inline constexpr model::Code kCustomRange{"custom-range", model::Level::Note};
inline constexpr model::Code kLanguagesUnlisted{"languages-unlisted", model::Level::Note};

}  // namespace gpdconv::ppd::codes
