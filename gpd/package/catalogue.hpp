#pragma once

#include <set>
#include <unordered_map>

#include "gpd/package/inf_models.hpp"
#include "gpd/package/rendering.hpp"
#include "gpd/package/search_path.hpp"

namespace gpdconv::gpd::package {

/// What INFs and manifests say of one GPD.
struct Listing {
  std::vector<InfModel> models;  ///< in the INF's code page
  std::string resourceFile;
  const SearchPath* search = nullptr;  ///< the folders of the first INF that lists it
  Rendering rendering;
  std::string snmpExtension;
};

/// What one INF or manifest installs.
struct Contents {
  std::vector<const File*> gpds;
  std::set<std::string> missing;     ///< GPDs and manifests that it names but that aren't there
  std::set<std::string> otherFiles;  ///< data files that are no GPDs
  std::optional<support::Diagnostic> failure;
  std::optional<Inf> manifest;  ///< its text, if it is one
};

/// Reads each INF and manifest once, and gathers what they say by GPD.
class Catalogue {
 public:
  explicit Catalogue(Store& store) : store_(store) {}

  /// Reads the INFs and manifests of a folder, and of the package that it is an architecture of.
  void readAround(const Folder& folder);

  const Contents& read(const File& infOrManifest);

  /// The INFs and manifests that lead to no GPD, of a folder that was read.
  const std::vector<const File*>& unusedIn(const Folder& folder) const {
    return folders_.at(&folder);
  }

  /// Whether another INF that was read includes this one.
  bool isIncluded(const File& inf) const { return included_.contains(&inf); }

  /// Null if nothing read so far names the GPD.
  const Listing* find(const File& gpd) const;

 private:
  void readFolder(const Folder& folder);
  void readInf(const File& file, const Inf& inf, Contents& contents);
  const File* locateModel(const Installation& installation, const SearchPath& search,
                          Contents& contents);
  const File* readManifest(const Inf& manifest, const SearchPath& search, Contents& contents);
  const Inf* include(const File* file);
  const File* locate(const std::string& dataFile, const SearchPath& search, Contents& contents);

  Store& store_;
  std::map<const Folder*, std::vector<const File*>> folders_;  ///< with their unused INFs
  std::map<const File*, Contents> contents_;
  std::unordered_map<const File*, Listing> listings_;
  std::deque<SearchPath> searches_;
  std::map<const File*, Inf> included_;
};

/// The listing as the reader wants it. Text that isn't Unicode is taken to be in `codePage`.
/// The device ID is that of the model with the GPD's own name, else the first that can be derived.
PackageInfo packageInfo(const Listing& listing, int codePage, std::string_view ownName = {});

/// Text from an INF or GPD as one line of UTF-8.
std::string displayText(const std::string& text, int codePage);

}  // namespace gpdconv::gpd::package
