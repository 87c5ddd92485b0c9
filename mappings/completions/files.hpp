#pragma once

#include <string_view>
#include <vector>

namespace gpdconv::mappings {

/// The two files of a completion.
struct CompletionFiles {
  std::string_view name;
  std::string_view yaml;
  std::string_view gpd;
};

/// This folder's files, which the build puts into the program.
std::vector<CompletionFiles> completionFiles();

}  // namespace gpdconv::mappings
