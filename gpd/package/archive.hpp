#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

struct archive;

namespace gpdconv::gpd::package {

struct Member {
  std::string name;        ///< with folders, separated by '/'
  std::uint64_t size = 0;  ///< as the archive claims
  bool regular = true;     ///< not a folder or a link
  std::string linkTarget;
};

/// Whether a name inside an archive starts at a root or a drive, or climbs above its start.
bool leavesArchive(std::string_view name);

/// Goes once through a zip or cab. Nothing is written to disk. Every fault is a support::Failure.
class ArchiveReader {
 public:
  /// Reads `bytes`, or if that is null the file at `path`.
  ArchiveReader(std::string path, std::shared_ptr<const std::string> bytes);

  std::optional<Member> next();

  /// The current member. Empty if it is longer than `limit`.
  std::optional<std::string> content(std::size_t limit);

 private:
  [[noreturn]] void fail() const;

  std::string path_;
  std::shared_ptr<const std::string> bytes_;
  std::unique_ptr<archive, int (*)(archive*)> archive_;
  std::uint64_t claimedSize_ = 0;
};

}  // namespace gpdconv::gpd::package
