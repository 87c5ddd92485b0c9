#include "gpd/package/store.hpp"

#include <filesystem>

#include "gpd/package/codes.hpp"
#include "gpd/package/compressed.hpp"
#include "gpd/package/disk.hpp"
#include "gpd/package/file_kind.hpp"
#include "gpd/package/folder_names.hpp"
#include "gpd/package/pe.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd::package {
namespace {

namespace fs = std::filesystem;
using support::limits::kMegabyte;

constexpr std::size_t kHeadBytes = 4096;

void addDiskEntry(Folder& folder, const fs::directory_entry& entry) {
  std::error_code ignored;
  File file{.name = entry.path().filename().string(), .folder = &folder};
  file.path = joinPath(folder.path, file.name);
  const bool linked = entry.is_symlink(ignored);
  if (linked) file.linkTarget = fs::canonical(entry.path(), ignored).string();
  if (!entry.is_directory(ignored)) {
    // A link to nothing is listed, so that whoever wants it is told. A pipe or device is not.
    if (entry.is_regular_file(ignored) || (linked && !entry.exists(ignored))) {
      folder.files.emplace(lookupKey(file.name), std::move(file));
    }
  } else if (!linked) {
    folder.addSubfolder(file.name);
  } else if (!isWithin(file.linkTarget, folder.realPath)) {
    folder.linkedFolders.push_back(file.path);
  }
}

void listDiskFolder(Folder& folder) {
  const fs::path path = folder.path.empty() ? "." : folder.path;
  std::error_code error;
  const fs::path real = fs::canonical(path, error);
  folder.realPath = real.string();
  folder.name = real.filename().string();
  std::vector<fs::directory_entry> entries;
  for (fs::directory_iterator it(path, error); it != fs::end(it); it.increment(error)) {
    entries.push_back(*it);
  }
  if (error) folder.error = error.message();
  // The order in which a disk lists its files must not show in the result.
  std::sort(entries.begin(), entries.end(), [](const auto& a, const auto& b) {
    const std::string& first = a.path().native();
    const std::string& second = b.path().native();
    return first.ends_with('_') != second.ends_with('_') ? second.ends_with('_') : first < second;
  });
  for (const fs::directory_entry& entry : entries) addDiskEntry(folder, entry);
}

std::size_t stringTableBytes(const StringTable& table) {
  constexpr std::size_t kNodeBytes = 80;
  std::size_t bytes = 0;
  for (const auto& [language, strings] : table) {
    for (const auto& [id, text] : strings) bytes += kNodeBytes + text.size();
  }
  return bytes;
}

}  // namespace

std::string joinPath(std::string_view folder, std::string_view name) {
  const bool bare = folder.empty() || name.empty() || folder.ends_with('/');
  return std::string(folder).append(bare ? "" : "/").append(name);
}

bool isWithin(std::string_view path, std::string_view folder) {
  return !folder.empty() && path.starts_with(folder) &&
         (path.size() == folder.size() || path[folder.size()] == '/');
}

void Folder::addSubfolder(const std::string& subfolder) {
  subfolders.emplace(support::lowered(subfolder), subfolder);
  if (namesArchitecture(subfolder)) architectures.push_back(subfolder);
}

Store::Store(bool runUnpackers, const support::Allowance& unpackLimits)
    : runUnpackers_(runUnpackers),
      unpackLimits_(unpackLimits),
      spool_(runUnpackers ? Spool::Place::TemporaryFolder : Spool::Place::Memory),
      members_(32 * kMegabyte,
               [](const Members& members) {
                 std::size_t bytes = 0;
                 for (const auto& [place, content] : members) bytes += content->size();
                 return bytes;
               }),
      texts_(8 * kMegabyte, [](const std::string& text) { return text.size(); }),
      strings_(32 * kMegabyte, stringTableBytes) {}

const Folder& Store::folder(const std::string& path) {
  const std::lock_guard lock(mutex_);
  const auto [known, added] = folders_.try_emplace(path);
  if (added) {
    known->second.path = path;
    listDiskFolder(known->second);
  }
  return known->second;
}

const Folder& Store::subfolder(const Folder& parent, const std::string& name) {
  const std::string path = joinPath(parent.path, name);
  if (parent.archive == nullptr) return folder(path);
  const std::lock_guard lock(mutex_);
  return archives_.at(parent.archive).folders.at(path);
}

const Folder* Store::packageAbove(const Folder& child) {
  if (child.name.empty() || !withoutArchitecture(child.name).empty()) return nullptr;
  if (child.parent != nullptr) return child.parent;
  const fs::path path = child.path;
  const bool named = path.filename() == child.name;
  return &folder(named ? path.parent_path().string() : joinPath(child.path, ".."));
}

const File& Store::file(const std::string& path) {
  const Folder& home = folder(fs::path(path).parent_path().string());
  const std::string name = fs::path(path).filename().string();
  for (auto [it, end] = home.files.equal_range(lookupKey(name)); it != end; ++it) {
    if (it->second.name == name) return it->second;
  }
  File unlisted{.name = name, .path = path, .folder = &home};
  std::error_code ignored;
  if (!fs::is_regular_file(path, ignored)) {
    unlisted.content =
        Bytes(std::make_shared<std::string>(readDisk(path, support::limits::kTextFileBytes)));
  }
  const std::lock_guard lock(mutex_);
  return unlisted_.emplace_back(std::move(unlisted));
}

std::string Store::head(const File& file) {
  if (file.folder->archive == nullptr && !file.content) return readDiskHead(file.path, kHeadBytes);
  return bytesOf(file).read(0, kHeadBytes);
}

std::shared_ptr<const std::string> Store::stored(const File& file, std::size_t limit) {
  if (file.content) {
    if (file.content->size() > limit) throw tooLarge(file.path, limit);
    return std::make_shared<std::string>(file.content->read(0, limit));
  }
  if (file.folder->archive != nullptr) return extract(file, limit);
  return std::make_shared<std::string>(readDisk(file.path, limit));
}

std::shared_ptr<const std::string> Store::expanded(const File& file, std::size_t limit) {
  auto bytes = stored(file, limit);
  if (!isCompressed(*bytes)) return bytes;
  return std::make_shared<std::string>(expand(*bytes, file.path, limit));
}

std::shared_ptr<const std::string> Store::text(const File& file) {
  return texts_.get(&file, [&] { return expanded(file, support::limits::kTextFileBytes); });
}

std::shared_ptr<const StringTable> Store::strings(const File& library,
                                                  const std::vector<const File*>& translations) {
  const auto read = [&](const File& file) {
    return readStringTable(*expanded(file, support::limits::kBinaryFileBytes), file.path);
  };
  return strings_.get(&library, [&] {
    auto all = std::make_shared<StringTable>(read(library));
    for (const File* file : translations) {
      for (auto& [language, texts] : read(*file)) (*all)[language].merge(texts);
      if (stringTableBytes(*all) > support::limits::kBinaryFileBytes) {
        throw tooLarge(library.path, support::limits::kBinaryFileBytes);
      }
    }
    return all;
  });
}

}  // namespace gpdconv::gpd::package
