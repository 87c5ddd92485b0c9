#pragma once

#include "mappings/tables.hpp"
#include "mappings/yaml.hpp"

/// Reads the sections that stand in for what Windows supplies.
namespace gpdconv::mappings {

void readIncludes(const Node& node, Tables& tables);
void readLocales(const Node& node, Tables& tables);

}  // namespace gpdconv::mappings
