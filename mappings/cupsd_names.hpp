#pragma once

#include <string_view>

#include "model/printer.hpp"

namespace gpdconv::mappings {

/// Whether cupsd takes a choice with this PPD keyword for a standard source or media type, as it
/// takes CardExtra for `cardstock`. Only the first of several such choices could be asked for.
bool cupsdClaims(model::Role role, std::string_view keyword);

}  // namespace gpdconv::mappings
