#pragma once

#include <string_view>
#include <vector>

#include "support/diagnostics.hpp"

namespace gpdconv::mappings {

/// This folder's YAML files, which the build puts into the program.
std::vector<support::SourceFile> builtInFiles();

/// The text of translations.txt.
std::string_view builtInTranslations();

}  // namespace gpdconv::mappings
