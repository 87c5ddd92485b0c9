#pragma once

#include <string_view>
#include <vector>

#include "mappings/yaml_tree.hpp"
#include "support/diagnostics.hpp"

namespace gpdconv::mappings {

/// The names of this folder's YAML files, without their ending, in the order of loading.
std::vector<std::string_view> builtInTables();

/// One of those, or a completion's, as the build has parsed it.
YamlTree builtInTree(std::string_view name);

/// What an error calls it.
inline support::SourceFile builtInFile(std::string_view name) {
  return {"<built-in " + std::string(name) + ".yaml>"};
}

/// The text of translations.txt.
std::string_view builtInTranslations();

}  // namespace gpdconv::mappings
