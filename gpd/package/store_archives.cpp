// The part of Store that shows archives as folders.

#include <fmt/core.h>

#include <filesystem>

#include "gpd/package/archive.hpp"
#include "gpd/package/disk.hpp"
#include "gpd/package/file_kind.hpp"
#include "gpd/package/store.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd::package {
namespace {

namespace limits = support::limits;

[[noreturn]] void refuseArchive(const File& archive, std::size_t limit, std::string_view unit) {
  throw support::Failure(support::codes::kLimit, archive.path,
                         fmt::format("the archive is past the limit of {} {}", limit, unit));
}

/// Whether the search will read it, and it is small enough for that.
bool isHeld(const Member& member) {
  const FileKind kind = kindByName(lookupKey(member.name.substr(member.name.rfind('/') + 1)));
  const auto limit = kind == FileKind::Archive ? limits::kBinaryFileBytes : limits::kTextFileBytes;
  return member.regular && kind != FileKind::Other && member.size <= limit;
}

std::vector<std::string> memberParts(const File& archive, const std::string& path) {
  std::vector<std::string> parts =
      support::split(std::filesystem::path(path).lexically_normal().string(), '/');
  if (parts.size() > limits::kFolderDepth) {
    refuseArchive(archive, limits::kFolderDepth, "folders within folders");
  }
  return parts;
}

}  // namespace

const Folder& Store::open(const File& archive, const std::vector<Payload>& payloads) {
  const std::lock_guard lock(mutex_);
  const auto [known, added] = archives_.try_emplace(&archive);
  OpenArchive& opened = known->second;
  try {
    if (added) index(archive, payloads, opened);
  } catch (...) {
    opened.failure = std::current_exception();
  }
  if (opened.failure) std::rethrow_exception(opened.failure);
  return opened.folders.at(archive.path);
}

void Store::index(const File& archive, const std::vector<Payload>& payloads, OpenArchive& opened) {
  const File* outermost = &archive;
  for (std::size_t depth = 1; outermost->folder->archive != nullptr; ++depth) {
    if (depth == limits::kArchiveDepth) refuseArchive(archive, depth, "archives within archives");
    outermost = outermost->folder->archive;
  }
  OpenArchive& total = archives_.at(outermost);
  const Folder top{
      .name = archive.name, .path = archive.path, .archive = &archive, .parent = archive.folder};
  opened.folders = {{archive.path, top}};
  if (!payloads.empty()) return indexInstaller(archive, payloads, opened, total);
  if (indexArchive(archive, opened, total)) return;
  opened.folders = {{archive.path, top}};
  indexInstaller(archive, findPayloads(bytesOf(archive)), opened, total);
}

// False if the archive is better left to an unpacker.
bool Store::indexArchive(const File& archive, OpenArchive& opened, OpenArchive& total) {
  std::size_t held = 0;
  ArchiveReader reader(archive.path, bytesOf(archive));
  for (std::size_t place = 0; const auto member = reader.next(); ++place) {
    if (!member->decodable && runUnpackers_) return false;
    checkMemberName(archive.path, *member);
    total.bytes += std::min<std::uint64_t>(member->size, limits::kUnpackedBytes + 1);
    if (total.bytes > limits::kUnpackedBytes) {
      refuseArchive(archive, limits::kUnpackedBytes / limits::kMegabyte, "MB unpacked");
    }
    if (++total.members > limits::kArchiveMembers) {
      refuseArchive(archive, limits::kArchiveMembers, "members");
    }
    held += isHeld(*member) ? member->size : 0;
    if (held > limits::kHeldBytes) {
      refuseArchive(archive, limits::kHeldBytes / limits::kMegabyte,
                    "MB of GPDs, INFs and inner archives");
    }
    if (!member->regular) continue;
    total.members +=
        addMember(archive, member->name, {.member = place, .size = member->size}, opened);
  }
  return true;
}

// Returns the number of folders that it had to make.
std::size_t Store::addMember(const File& archive, const std::string& path, File file,
                             OpenArchive& opened) {
  const std::vector<std::string> parts = memberParts(archive, path);
  const std::size_t foldersBefore = opened.folders.size();
  Folder* home = &opened.folders.at(archive.path);
  for (std::size_t i = 0; i + 1 < parts.size(); ++i) {
    const std::string below = joinPath(home->path, parts[i]);
    const auto [inner, made] = opened.folders.try_emplace(
        below, Folder{.name = parts[i], .path = below, .archive = &archive, .parent = home});
    if (made) home->addSubfolder(parts[i]);
    home = &inner->second;
  }
  file.name = parts.back();
  file.path = joinPath(home->path, file.name);
  file.folder = home;
  const std::string key = lookupKey(file.name);
  const auto place =
      file.name.ends_with('_') ? home->files.upper_bound(key) : home->files.lower_bound(key);
  home->files.emplace_hint(place, key, std::move(file));
  return opened.folders.size() - foldersBefore;
}

// A cabinet can only be unpacked from its start, so one pass takes all that the search will read.
Store::Members Store::unpack(const File& archive) {
  Members members;
  ArchiveReader reader(archive.path, bytesOf(archive));
  for (std::size_t place = 0; const auto member = reader.next(); ++place) {
    if (!isHeld(*member)) continue;
    if (auto content = reader.content(member->size)) {
      members[place] = std::make_shared<std::string>(std::move(*content));
    }
  }
  return members;
}

std::shared_ptr<const std::string> Store::extract(const File& file, std::size_t limit) {
  const File& archive = *file.folder->archive;
  if (kindByName(lookupKey(file.name)) != FileKind::Other) {
    const auto members = wanted(archive);
    const auto found = members->find(file.member);
    if (found == members->end() || found->second->size() > limit) throw tooLarge(file.path, limit);
    return found->second;
  }
  ArchiveReader reader(archive.path, bytesOf(archive));
  for (std::size_t place = 0; place <= file.member; ++place) reader.next();
  auto content = reader.content(limit);
  if (!content) throw tooLarge(file.path, limit);
  return std::make_shared<std::string>(std::move(*content));
}

std::shared_ptr<const Store::Members> Store::wanted(const File& archive) {
  return members_.get(&archive, [&] { return std::make_shared<Members>(unpack(archive)); });
}

}  // namespace gpdconv::gpd::package
