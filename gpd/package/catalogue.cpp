#include "gpd/package/catalogue.hpp"

#include "gpd/encoding.hpp"
#include "gpd/package/codes.hpp"
#include "gpd/package/device_id.hpp"
#include "gpd/package/file_kind.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd::package {

void Catalogue::readAround(const Folder& folder) {
  readFolder(folder);
  if (const Folder* above = store_.packageAbove(folder)) readFolder(*above);
}

void Catalogue::readFolder(const Folder& folder) {
  const auto [known, added] = folders_.try_emplace(&folder);
  if (!added) return;
  for (const auto& [key, file] : folder.files) {
    const FileKind kind = kindByName(key);
    if (kind != FileKind::Inf && kind != FileKind::Manifest) continue;
    if (const Contents& contents = read(file); contents.failure || contents.gpds.empty()) {
      known->second.push_back(&file);
    }
  }
}

const Contents& Catalogue::read(const File& infOrManifest) {
  const auto [known, added] = contents_.try_emplace(&infOrManifest);
  Contents& contents = known->second;
  if (!added) return contents;
  try {
    const auto text = store_.text(infOrManifest);
    if (support::trimmed(*text).empty()) {
      throw support::Failure(codes::kNotADriver, infOrManifest.path, whyNotGpd(""));
    }
    const Inf inf({infOrManifest.path, *text});
    const std::string dataFile = inf.value("DriverConfig", "DataFile");
    if (!dataFile.empty()) {
      SearchPath search(store_);
      search.addAround(*infOrManifest.folder);
      if (const File* gpd = locate(dataFile, search, contents)) {
        listings_[gpd].resourceFile = inf.value("DriverConfig", "ResourceFile");
      }
    } else if (kindByName(lookupKey(infOrManifest.name)) != FileKind::Manifest) {
      readInf(infOrManifest, inf, contents);
    }
  } catch (const support::Failure& failure) {
    contents.failure = failure.diagnostic();
  }
  return contents;
}

void Catalogue::readInf(const File& file, const Inf& inf, Contents& contents) {
  std::vector<InfModel> models = listModels(inf);
  if (models.empty()) return;
  SearchPath& search = searches_.emplace_back(store_);
  search.add(*file.folder);
  for (const std::string& path : sourceFolders(inf)) search.addBelow(*file.folder, path);
  for (InfModel& printer : models) {
    const File* manifest = search.find(printer.manifest);
    const File* gpd = nullptr;
    if (manifest != nullptr && !read(*manifest).gpds.empty()) {
      gpd = contents.gpds.emplace_back(read(*manifest).gpds.front());
    } else if (!printer.dataFile.empty()) {
      gpd = locate(printer.dataFile, search, contents);
    } else if (manifest == nullptr) {
      contents.missing.insert(printer.manifest);
    } else {
      const Contents& inner = read(*manifest);
      contents.missing.insert(inner.missing.begin(), inner.missing.end());
      contents.otherFiles.insert(inner.otherFiles.begin(), inner.otherFiles.end());
    }
    if (gpd == nullptr) continue;
    Listing& listing = listings_[gpd];
    if (listing.search == nullptr) listing.search = &search;
    listing.models.push_back(std::move(printer));
  }
}

const File* Catalogue::locate(const std::string& dataFile, const SearchPath& search,
                              Contents& contents) {
  if (kindByName(lookupKey(dataFile)) != FileKind::Gpd) {
    contents.otherFiles.insert(dataFile);
    return nullptr;
  }
  const File* gpd = search.find(dataFile);
  if (gpd != nullptr) return contents.gpds.emplace_back(gpd);
  contents.missing.insert(dataFile);
  return nullptr;
}

const Listing* Catalogue::find(const File& gpd) const {
  const auto found = listings_.find(&gpd);
  return found == listings_.end() ? nullptr : &found->second;
}

std::string displayText(const std::string& text, int codePage) {
  const std::string decoded = support::isUtf8(text) ? text : toUtf8(text, codePage).value_or(text);
  return std::string(support::trimmed(support::printable(decoded)));
}

PackageInfo packageInfo(const Listing& listing, int codePage, std::string_view ownName) {
  PackageInfo info{.resourceFile = listing.resourceFile};
  std::set<std::string> seen;
  for (const InfModel& printer : listing.models) {
    std::string name = displayText(printer.name, codePage);
    if (const std::string id = deriveDeviceId(printer); !id.empty()) {
      if (info.deviceId.empty() || support::equalIgnoringCase(name, ownName)) info.deviceId = id;
      info.deviceIds.try_emplace(name, id);
    }
    if (!name.empty() && seen.insert(name).second) info.models.push_back(std::move(name));
    if (info.manufacturer.empty()) info.manufacturer = displayText(printer.manufacturer, codePage);
  }
  return info;
}

}  // namespace gpdconv::gpd::package
