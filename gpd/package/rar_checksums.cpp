#include "gpd/package/rar_checksums.hpp"

#include "support/limits.hpp"

namespace gpdconv::gpd::package {

std::vector<std::uint32_t> rarChecksums(const Bytes& archive) {
  constexpr std::uint64_t kLeastHeaderBytes = 7;
  constexpr std::uint64_t kFileBlock = 0x74;
  constexpr std::uint64_t kHasData = 0x8000;
  constexpr std::size_t kMostBlocks = 4 * support::limits::kArchiveMembers;
  std::vector<std::uint32_t> checksums;
  if (!archive.read(0, kLeastHeaderBytes).ends_with('\0')) return checksums;
  std::uint64_t at = 0;
  for (std::size_t block = 0; block < kMostBlocks; ++block) {
    const std::string header = archive.read(at, 20);
    const std::uint64_t headerBytes = numberAt(header, 5, 2);
    if (headerBytes < kLeastHeaderBytes) break;
    const bool isFile = numberAt(header, 2, 1) == kFileBlock;
    const bool hasData = isFile || (numberAt(header, 3, 2) & kHasData) != 0;
    if (isFile) checksums.push_back(static_cast<std::uint32_t>(numberAt(header, 16, 4)));
    at += headerBytes + (hasData ? numberAt(header, 7, 4) : 0);
  }
  return checksums;
}

}  // namespace gpdconv::gpd::package
