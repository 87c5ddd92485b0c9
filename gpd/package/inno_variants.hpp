#pragma once

#include "gpd/package/unpacking.hpp"

namespace gpdconv::gpd::package {

/// Inno Setup may install one of several files under a name, by the language, architecture or
/// component chosen, and innoextract keeps them apart as "a.gpd#component@de@64bit$1".
///
/// This gives them their names back. Each language but the default gets a folder with all that it
/// would install, as in a package with language folders. Of files that still share a name, the
/// later ones keep their suffix, before the extension. Throws support::Failure past the limit on
/// files.
std::vector<NamedBytes> sortInnoVariants(const std::vector<NamedBytes>& files, Budget& budget,
                                         const std::string& path);

}  // namespace gpdconv::gpd::package
