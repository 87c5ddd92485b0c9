#pragma once

#include <map>
#include <string>
#include <vector>

#include "ipp/presets.hpp"
#include "mappings/tables.hpp"

namespace gpdconv::ipp {

/// The labels of attributes, values and presets as .strings files, by language.
std::map<std::string, std::string> cataloguesOf(const model::Printer& printer,
                                                const std::vector<Preset>& presets,
                                                const mappings::Tables& tables);

}  // namespace gpdconv::ipp
