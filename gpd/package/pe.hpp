#pragma once

#include <string>
#include <string_view>

#include "gpd/driver.hpp"

namespace gpdconv::gpd::package {

/// The string tables of a PE32 or PE32+ file, which is read as data and never loaded.
/// Throws support::Failure, naming `path`, if the file is damaged or past a limit.
StringTable readStringTable(std::string_view image, const std::string& path);

}  // namespace gpdconv::gpd::package
