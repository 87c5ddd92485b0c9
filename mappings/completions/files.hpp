#pragma once

#include <string_view>
#include <vector>

namespace gpdconv::mappings {

/// The GPD text of a completion. Its YAML file is the built-in tree of the same name.
struct CompletionFiles {
  std::string_view name;
  std::string_view gpd;
};

/// This folder's files, which the build puts into the program.
std::vector<CompletionFiles> completionFiles();

}  // namespace gpdconv::mappings
