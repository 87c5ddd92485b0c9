#pragma once

#include <string_view>
#include <vector>

#include "model/attribute_table.hpp"

namespace gpdconv::gpd {

using model::AttributeRow;
using model::ValueType;

/// Every keyword of the language, attribute or not.
std::vector<std::string_view> keywordNames();

}  // namespace gpdconv::gpd
