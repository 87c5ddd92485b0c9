#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "gpd/package/payload.hpp"
#include "support/diagnostics.hpp"

struct archive;

namespace gpdconv::gpd::package {

struct Member {
  std::string name;        ///< with folders, separated by '/'
  std::uint64_t size = 0;  ///< as the archive claims
  bool regular = true;     ///< not a folder or a link
  std::string linkTarget;
  bool decodable = true;  ///< libarchive has its method of compression
};

/// A name as an archive has it, in UTF-8 and with '/' between folders.
std::string memberName(std::string raw);

/// "C/Driver/a.gpd" for "C:/Driver/a.gpd", where an installer would put its files.
std::string withoutDrive(std::string name);

/// Whether an unpacker's reason for failing is that the archive is encrypted.
bool mentionsPassword(std::string_view complaint);

/// Whether a name inside an archive starts at a root or a drive, or climbs above its start.
bool leavesArchive(std::string_view name);

/// Throws support::Failure for the archive at `path` if the name is too long, or it or its link
/// leads outside.
void checkMemberName(const std::string& path, const Member& member);

/// libarchive can't read on.
class ArchiveFault : public support::Failure {
 public:
  ArchiveFault(const std::string& path, std::string cause);
  const std::string& cause() const { return cause_; }

 private:
  std::string cause_;
};

/// Goes once through an archive. Nothing is written to disk. Throws ArchiveFault.
class ArchiveReader {
 public:
  static constexpr std::size_t kHeadBytes = 8;

  /// Without a packing, it is a zip or a cab.
  ArchiveReader(std::string path, Bytes bytes, std::optional<Packing> packing = {});
  ArchiveReader(const ArchiveReader&) = delete;
  ArchiveReader& operator=(const ArchiveReader&) = delete;

  std::optional<Member> next();

  /// The current member. Empty if it is longer than `limit`.
  std::optional<std::string> content(std::size_t limit);

  /// The first bytes of the current member.
  std::string head();

  /// Hands over, piece by piece, what is still unread of the current member.
  void copyContent(const std::function<void(std::string_view)>& take);

 private:
  void connectInput();
  std::size_t readContent(char* buffer, std::size_t size);
  [[noreturn]] void fail() const;

  std::string path_;
  Bytes bytes_;
  std::int64_t position_ = 0;
  std::string block_;  ///< the part of `bytes_` that libarchive is looking at
  std::unique_ptr<archive, int (*)(archive*)> archive_;
  std::uint64_t unread_ = 0;  ///< of the current member, by its claim
};

}  // namespace gpdconv::gpd::package
