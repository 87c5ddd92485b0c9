#include "gpd/package/search_path.hpp"

#include <algorithm>

#include "gpd/package/codes.hpp"
#include "gpd/package/file_kind.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd::package {
namespace {

constexpr std::size_t kMostSearchFolders = 256;

std::vector<std::string> windowsPathParts(std::string_view path) {
  std::string text(path);
  std::replace(text.begin(), text.end(), '\\', '/');
  std::vector<std::string> parts = support::split(text, '/');
  std::erase_if(parts, [](const std::string& part) { return part.empty() || part == "."; });
  return parts;
}

/// Of names that differ only in case, the exact one.
const File* fileIn(const Folder& folder, std::string_view name) {
  const auto [first, end] = folder.files.equal_range(lookupKey(name));
  const auto exact = std::find_if(first, end, [&](auto& one) { return one.second.name == name; });
  if (exact != end) return &exact->second;
  return first != end ? &first->second : nullptr;
}

class SearchedFiles : public DriverFiles {
 public:
  SearchedFiles(std::shared_ptr<Store> store, const File& gpd, SearchPath search)
      : store_(std::move(store)), gpd_(gpd), search_(std::move(search)) {}

  std::optional<support::SourceFile> read(std::string_view name) const override {
    const File* file = name == gpd_.name ? &gpd_ : search_.find(name);
    if (file == nullptr) return std::nullopt;
    return support::SourceFile{file->path, *store_->text(contained(*file))};
  }

  std::shared_ptr<const StringTable> strings(std::string_view library) const override {
    const File* file = search_.find(library);
    // Windows adds the extension to a name that has none.
    if (file == nullptr) file = search_.find(std::string(library) + ".dll");
    if (file == nullptr) return nullptr;
    return store_->strings(contained(*file), translations(*file));
  }

 private:
  /// Windows keeps the languages of some DLLs apart, as "de-DE/NAME.dll.mui".
  std::vector<const File*> translations(const File& library) const {
    std::vector<const File*> files;
    for (const auto& [key, name] : library.folder->subfolders) {
      if (key.size() < 5 || key[2] != '-') continue;
      const Folder& folder = store_->subfolder(*library.folder, name);
      const File* file = fileIn(folder, lookupKey(library.name) + ".mui");
      if (file != nullptr) files.push_back(&contained(*file));
    }
    return files;
  }

  /// A symbolic link may lead to a folder of the search, or to that of the real GPD.
  const File& contained(const File& file) const {
    const std::string_view target = file.linkTarget;
    const auto folderOf = [](std::string_view path) { return path.substr(0, path.rfind('/')); };
    const auto holdsTarget = [&](const Folder* one) { return isWithin(target, one->realPath); };
    if (target.empty() ||
        (!gpd_.linkTarget.empty() && folderOf(target) == folderOf(gpd_.linkTarget)) ||
        std::any_of(search_.folders().begin(), search_.folders().end(), holdsTarget)) {
      return file;
    }
    throw support::Failure(
        codes::kOutside, file.path,
        "this is a link to a file outside the driver; copy that file in, or name "
        "its folder with -I");
  }

  std::shared_ptr<Store> store_;
  const File& gpd_;
  SearchPath search_;
};

}  // namespace

void SearchPath::addOne(const Folder& folder) {
  const bool known = std::find(folders_.begin(), folders_.end(), &folder) != folders_.end();
  if (!known && folders_.size() < kMostSearchFolders) folders_.push_back(&folder);
}

void SearchPath::add(const Folder& folder) {
  addOne(folder);
  for (const std::string& name : folder.architectures) addOne(store_->subfolder(folder, name));
}

void SearchPath::addAround(const Folder& folder) {
  add(folder);
  if (const Folder* above = store_->packageAbove(folder)) add(*above);
}

void SearchPath::addBelow(const Folder& base, std::string_view path) {
  if (const Folder* folder = below(base, windowsPathParts(path))) addOne(*folder);
}

void SearchPath::add(const SearchPath& other) {
  for (const Folder* folder : other.folders_) addOne(*folder);
}

// No listing has "..", a drive or a linked folder, so this can only go down.
const Folder* SearchPath::below(const Folder& base, const std::vector<std::string>& parts) const {
  const Folder* folder = &base;
  for (const std::string& part : parts) {
    const std::string key = support::lowered(part);
    const auto inner = folder->subfolders.lower_bound(key);
    if (inner != folder->subfolders.end() && inner->first == key) {
      folder = &store_->subfolder(*folder, inner->second);
      continue;
    }
    const File* cabinet = kindByName(key) == FileKind::Archive ? fileIn(*folder, part) : nullptr;
    if (cabinet == nullptr || !cabinet->linkTarget.empty()) return nullptr;
    folder = &store_->open(*cabinet);
  }
  return folder;
}

void SearchPath::rename(const Installation& installation) {
  renames_.insert(renames_.end(), installation.renames.begin(), installation.renames.end());
}

const File* SearchPath::find(std::string_view name) const {
  for (const auto& list : renames_) {
    const auto renamed = list->find(lookupKey(name));
    if (renamed == list->end()) continue;
    if (const File* file = findAsNamed(renamed->second)) return file;
  }
  return findAsNamed(name);
}

const File* SearchPath::findAsNamed(std::string_view name) const {
  std::vector<std::string> parts = windowsPathParts(name);
  if (parts.empty()) return nullptr;
  const std::string fileName = std::move(parts.back());
  parts.pop_back();
  while (true) {
    for (const Folder* base : folders_) {
      const Folder* folder = below(*base, parts);
      if (const File* file = folder != nullptr ? fileIn(*folder, fileName) : nullptr) return file;
    }
    if (parts.empty()) return nullptr;
    parts.clear();
  }
}

std::shared_ptr<const DriverFiles> driverFiles(std::shared_ptr<Store> store, const File& gpd,
                                               SearchPath search) {
  return std::make_shared<SearchedFiles>(std::move(store), gpd, std::move(search));
}

}  // namespace gpdconv::gpd::package
