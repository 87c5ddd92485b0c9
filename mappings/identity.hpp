#pragma once

#include <string>

#include "mappings/tables.hpp"

namespace gpdconv::mappings {

/// The maker's name as CUPS lists it, from what the INF says (which may be nothing) and the model.
std::string manufacturer(const std::string& declared, const std::string& model,
                         const Tables& tables);

}  // namespace gpdconv::mappings
