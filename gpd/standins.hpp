#pragma once

#include <optional>
#include <string>

#include "mappings/tables.hpp"

namespace gpdconv::gpd {

/// GPD text to use in place of an include that Windows supplies; `name` is in lower case.
std::optional<support::SourceFile> standIn(const std::string& name, const mappings::Tables& tables);

}  // namespace gpdconv::gpd
