#pragma once

#include <string>
#include <string_view>

namespace gpdconv::gpd::package {

/// Whether these are the first bytes of a file made by COMPRESS.EXE or MAKECAB.EXE.
bool isCompressed(std::string_view head);

/// The one file inside a .gp_ or .dl_, in the SZDD, KWAJ or cabinet format.
/// Throws support::Failure, naming `path`, if it is damaged or longer than `limit`.
std::string expand(std::string_view bytes, const std::string& path, std::size_t limit);

}  // namespace gpdconv::gpd::package
