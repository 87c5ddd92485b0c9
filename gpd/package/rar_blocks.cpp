#include "gpd/package/rar_blocks.hpp"

#include "support/limits.hpp"

namespace gpdconv::gpd::package {

RarBlocks readRarBlocks(const Bytes& archive) {
  constexpr std::uint64_t kLeastHeaderBytes = 7;
  constexpr std::uint64_t kFileBlock = 0x74;
  constexpr std::uint64_t kHasData = 0x8000;
  constexpr std::size_t kMostBlocks = 4 * support::limits::kArchiveMembers;
  RarBlocks blocks;
  if (!archive.read(0, kLeastHeaderBytes).ends_with('\0')) return blocks;
  std::uint64_t at = 0;
  for (std::size_t block = 0; block < kMostBlocks; ++block) {
    const std::string header = archive.read(at, 20);
    const std::uint64_t headerBytes = numberAt(header, 5, 2);
    if (headerBytes < kLeastHeaderBytes) break;
    const bool isFile = numberAt(header, 2, 1) == kFileBlock;
    const bool hasData = isFile || (numberAt(header, 3, 2) & kHasData) != 0;
    at += headerBytes + (hasData ? numberAt(header, 7, 4) : 0);
    if (!isFile) continue;
    blocks.checksums.push_back(static_cast<std::uint32_t>(numberAt(header, 16, 4)));
    blocks.cutOff = at > archive.size();
  }
  return blocks;
}

}  // namespace gpdconv::gpd::package
