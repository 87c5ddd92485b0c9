#pragma once

#include "model/diagnostics.hpp"

namespace gpdconv::convert::codes {

inline constexpr model::Code kNoSuchModel{"no-such-model", model::Level::Error};
inline constexpr model::Code kSeveralModels{"several-models", model::Level::Error};
inline constexpr model::Code kUnwritable{"unwritable-file", model::Level::Error};
inline constexpr model::Code kInternal{"internal-error", model::Level::Error};

}  // namespace gpdconv::convert::codes
