#pragma once

#include "gpd/package/unpacking.hpp"

namespace gpdconv::gpd::package {

/// An NSIS script may write one of several files under a name, by architecture or language, and 7z
/// keeps them apart as "a.gpd" and "a_1.gpd".
///
/// This gives the later ones their names back, in a subfolder: "2/a.gpd". `log` is 7z's list of
/// what it unpacked, by which a file that the vendor called "a_1.gpd" is left alone.
void sortNsisVariants(std::vector<NamedBytes>& files, const std::string& log);

}  // namespace gpdconv::gpd::package
