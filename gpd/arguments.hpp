#pragma once

#include "gpd/macros.hpp"
#include "gpd/scanner.hpp"
#include "model/command.hpp"

namespace gpdconv::gpd {

/// Reads a command argument such as `%d[0,99]{expression}`, starting at its `%`. Throws
/// SyntaxError.
model::Argument parseArgument(Scanner& scanner, Macros& macros);

}  // namespace gpdconv::gpd
