#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "gpd/package/catalogue.hpp"

/// A package often has one model several times: for each architecture, for each language, and both
/// loose and inside its installer. This chooses the copy to convert.
///
/// Each copy gets a key for each way of being a twin, made of its content and of what is left of
/// its path. The copies are taken in order of preference, and one whose key is taken is a twin.
namespace gpdconv::gpd::package {

struct ModelCopy {
  struct Part {
    const File* file;
    std::size_t digest;
  };

  const File* gpd;
  std::string identity;     ///< its real path
  const Listing* listing;   ///< null if no INF names it
  std::string input;        ///< in which it was found
  bool named;               ///< the user gave this very file, so it is never skipped
  std::vector<Part> parts;  ///< the GPD and its includes
};

class Twins {
 public:
  /// Without a language, English is preferred.
  Twins(Store& store, std::optional<LanguageId> language) : store_(store), language_(language) {}

  void choose(const std::vector<ModelCopy>& copies);

  /// Empty for a copy that is to be converted.
  std::string whySkipped(const File& gpd) const;

 private:
  enum class Likeness : std::uint8_t { Architecture, Windows, Language, Content };

  struct Ranked;

  struct FolderName {
    std::string plain;  ///< without the words for a platform
    std::optional<LanguageId> language;
  };

  const FolderName& readFolderName(const std::string& name);
  Ranked rank(const ModelCopy& copy);
  std::string neutralContent(const ModelCopy& copy);
  /// The copy that had this key first; null if that is this one.
  const File* claim(Likeness likeness, std::string key, const ModelCopy& copy);
  void place(const Ranked& ranked);

  Store& store_;
  std::optional<LanguageId> language_;
  std::unordered_map<const File*, std::size_t> neutralDigests_;
  std::unordered_map<std::string, FolderName> folderNames_;
  /// For each plain path, the languages that it comes in.
  std::unordered_map<std::string, std::set<std::optional<LanguageId>>> languages_;
  std::map<std::pair<Likeness, std::string>, const File*> owners_;
  std::unordered_map<const File*, std::string> reasons_;
};

}  // namespace gpdconv::gpd::package
