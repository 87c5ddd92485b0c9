#pragma once

#include "support/diagnostics.hpp"

namespace gpdconv::convert::codes {

inline constexpr support::Code kWithheld{"withheld", support::Level::Note};

}  // namespace gpdconv::convert::codes
