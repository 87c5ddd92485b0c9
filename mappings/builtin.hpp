#pragma once

#include <vector>

#include "support/diagnostics.hpp"

namespace gpdconv::mappings {

/// This folder's YAML files, which the build puts into the program.
std::vector<support::SourceFile> builtInFiles();

}  // namespace gpdconv::mappings
