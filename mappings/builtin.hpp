#pragma once

#include <vector>

#include "model/diagnostics.hpp"

namespace gpdconv::mappings {

/// This folder's YAML files, which the build puts into the program.
std::vector<model::SourceFile> builtInFiles();

}  // namespace gpdconv::mappings
