#pragma once

#include <cstdint>

namespace gpdconv::mappings {

/// Which release's rules name things. Users keep names in their scripts, so --set and --installed
/// can have a driver named again by the earlier rules (gpd/former_names.hpp). A change that renames
/// anything must therefore leave the earlier editions as they are: in code by asking for the
/// edition, and in the tables by going under `added-phrases` or `certain`.
enum class Edition : std::uint8_t { First, Current };

}  // namespace gpdconv::mappings
