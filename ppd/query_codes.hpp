#pragma once

#include "model/diagnostics.hpp"

namespace gpdconv::ppd::codes {

inline constexpr model::Code kUnreadablePpd{"unreadable-ppd", model::Level::Error};

}  // namespace gpdconv::ppd::codes
