#pragma once

#include "gpd/macros.hpp"
#include "gpd/scanner.hpp"
#include "model/command.hpp"

namespace gpdconv::gpd {

/// At the `%` of `%d[0,99]{expression}`. Throws SyntaxError.
model::Argument parseArgument(Scanner& scanner, const Macros& macros);

}  // namespace gpdconv::gpd
