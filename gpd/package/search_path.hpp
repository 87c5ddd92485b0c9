#pragma once

#include <vector>

#include "gpd/package/inf_models.hpp"
#include "gpd/package/store.hpp"

namespace gpdconv::gpd::package {

/// The folders in which a driver's files are looked for, in order. Whatever name it is asked for,
/// it finds nothing outside them.
class SearchPath {
 public:
  explicit SearchPath(Store& store) : store_(&store) {}

  /// A folder, then its subfolders that are named for an architecture.
  void add(const Folder& folder);

  /// As add(), and for an architecture's folder also the one above, with the other architectures.
  void addAround(const Folder& folder);

  /// The folder or cabinet at a relative Windows path below `base`, if there is one.
  void addBelow(const Folder& base, std::string_view path);

  void add(const SearchPath& other);

  /// From now on a file is also found by the name that this installation gives it.
  void rename(const Installation& installation);

  /// In any case, compressed or not. A name with folders is tried as a path below each folder of
  /// the search, and then without them. Null if there is no such file.
  const File* find(std::string_view name) const;

  const std::vector<const Folder*>& folders() const { return folders_; }

 private:
  const File* findAsNamed(std::string_view name) const;
  void addOne(const Folder& folder);
  const Folder* below(const Folder& base, const std::vector<std::string>& parts) const;

  Store* store_;
  std::vector<const Folder*> folders_;
  std::vector<std::shared_ptr<const Renames>> renames_;
};

/// The files of the driver whose GPD is `gpd`. They keep the store alive.
std::shared_ptr<const DriverFiles> driverFiles(std::shared_ptr<Store> store, const File& gpd,
                                               SearchPath search);

}  // namespace gpdconv::gpd::package
