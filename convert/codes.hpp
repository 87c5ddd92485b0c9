#pragma once

#include "support/diagnostics.hpp"

namespace gpdconv::convert::codes {

inline constexpr support::Code kNoSuchModel{"no-such-model", support::Level::Error};
inline constexpr support::Code kSeveralModels{"several-models", support::Level::Error};
inline constexpr support::Code kUnwritable{"unwritable-file", support::Level::Error};
inline constexpr support::Code kInternal{"internal-error", support::Level::Error};

}  // namespace gpdconv::convert::codes
