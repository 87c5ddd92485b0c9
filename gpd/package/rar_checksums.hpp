#pragma once

#include <vector>

#include "gpd/package/bytes.hpp"

namespace gpdconv::gpd::package {

/// The CRC-32 of each member of a RAR 4 archive, in order. Empty for RAR 5.
///
/// libarchive stops reading a RAR 4 member just before it would compare this, and so hands over
/// damaged or wrongly decoded files as sound.
std::vector<std::uint32_t> rarChecksums(const Bytes& archive);

}  // namespace gpdconv::gpd::package
