#pragma once

#include <vector>

#include "gpd/package/bytes.hpp"

namespace gpdconv::gpd::package {

/// What the headers of a RAR 4 archive say and libarchive doesn't tell.
struct RarBlocks {
  /// The CRC-32 of each member, in order. libarchive stops reading a member just before it would
  /// compare this, and so hands over damaged or wrongly decoded files as sound.
  std::vector<std::uint32_t> checksums;
  bool cutOff = false;  ///< the last member ends past the end of the file
};

/// Empty for RAR 5.
RarBlocks readRarBlocks(const Bytes& archive);

}  // namespace gpdconv::gpd::package
