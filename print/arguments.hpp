#pragma once

#include <string>

#include "model/command.hpp"
#include "model/units.hpp"

namespace gpdconv::print {

/// Appends a command's bytes. Throws Failure for an argument that has no value, and for a size of
/// raster data that doesn't fit its argument: the printer would read the rest as commands.
void appendCommand(std::string& out, const model::CommandString& command,
                   const model::Variables& variables, model::Pair masterUnits);

bool uses(const model::CommandString& command, model::Variable variable);

/// The values of one variable that a command can tell the printer.
struct Reach {
  std::int64_t step = 1;  ///< "DestX / 6" moves in sixes
  std::int64_t most = 0;  ///< a multiple of `step`
};
Reach reachOf(const model::CommandString& command, model::Variable variable,
              model::Variables variables);

}  // namespace gpdconv::print
