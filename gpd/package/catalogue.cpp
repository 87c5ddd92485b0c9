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
    Inf inf({infOrManifest.path, *text});
    if (!inf.value("DriverConfig", "DataFile").empty()) {
      SearchPath search(store_);
      search.addAround(*infOrManifest.folder);
      readManifest(contents.manifest.emplace(std::move(inf)), search, contents);
    } else if (kindByName(lookupKey(infOrManifest.name)) != FileKind::Manifest) {
      readInf(infOrManifest, inf, contents);
    }
  } catch (const support::Failure& failure) {
    contents.failure = failure.diagnostic();
  }
  return contents;
}

const File* Catalogue::readManifest(const Inf& manifest, const SearchPath& search,
                                    Contents& contents) {
  const File* gpd = locate(manifest.value("DriverConfig", "DataFile"), search, contents);
  if (gpd == nullptr) return nullptr;
  Listing& listing = listings_[gpd];
  listing.resourceFile = manifest.value("DriverConfig", "ResourceFile");
  listing.snmpExtension = manifest.value("BidiFiles", "BidiSPMFile");
  listing.rendering.addManifest(manifest);
  return gpd;
}

const Inf* Catalogue::include(const File* file) {
  if (file == nullptr) return nullptr;
  if (const auto known = included_.find(file); known != included_.end()) return &known->second;
  return &included_.try_emplace(file, support::SourceFile{file->path, *store_.text(*file)})
              .first->second;
}

void Catalogue::readInf(const File& file, const Inf& inf, Contents& contents) {
  if (inf.section("Manufacturer").empty()) return;
  SearchPath& search = searches_.emplace_back(store_);
  search.add(*file.folder);
  for (const std::string& path : sourceFolders(inf)) search.addBelow(*file.folder, path);
  const auto load = [&](const std::string& name) { return include(search.find(name)); };
  std::unordered_map<const Installation*, const File*> located;
  for (InfModel& printer : listModels(inf, load)) {
    const Installation& installation = *printer.installation;
    const auto [known, added] = located.try_emplace(&installation);
    if (added) {
      SearchPath own = search;
      own.rename(installation);
      known->second = locateModel(installation, own, contents);
      if (known->second != nullptr) {
        Rendering& rendering = listings_[known->second].rendering;
        rendering.addDriverFile(installation.driverFile, file.path);
        if (const File* pipeline = own.find(installation.pipeline)) {
          rendering.addPipeline(*store_.text(*pipeline));
        }
      }
    }
    if (known->second == nullptr) continue;
    Listing& listing = listings_[known->second];
    if (listing.search == nullptr) listing.search = &search;
    listing.models.push_back(std::move(printer));
  }
  // Installers also bring INFs for ports and USB devices, whose files are no concern of ours.
  const std::string deviceClass = support::lowered(inf.value("Version", "Class"));
  if (contents.gpds.empty() && !deviceClass.empty() && deviceClass != "printer") contents = {};
}

const File* Catalogue::locateModel(const Installation& installation, const SearchPath& search,
                                   Contents& contents) {
  const File* manifest = search.find(installation.manifest);
  if (manifest != nullptr) {
    const Contents& inner = read(*manifest);
    if (!inner.gpds.empty()) return contents.gpds.emplace_back(inner.gpds.front());
    // The INF may rename the GPD, or take it from another folder.
    if (inner.manifest && installation.dataFile.empty()) {
      return readManifest(*inner.manifest, search, contents);
    }
  }
  const bool namesGpd = kindByName(lookupKey(installation.dataFile)) == FileKind::Gpd;
  if (!namesGpd && !installation.missingInf.empty()) {
    contents.missing.insert(installation.missingInf);
  } else if (!installation.dataFile.empty()) {
    return locate(installation.dataFile, search, contents);
  } else if (manifest == nullptr) {
    contents.missing.insert(installation.manifest);
  }
  return nullptr;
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
  PackageInfo info{.resourceFile = listing.resourceFile, .renderers = listing.rendering.programs()};
  info.snmpExtension = listing.snmpExtension;
  info.ownRenderer = listing.rendering.ownRenderer();
  info.constraintScript = listing.rendering.script();
  std::set<std::string> seen;
  std::set<std::string> compatibleIds;
  for (const InfModel& printer : listing.models) {
    std::string name = displayText(printer.name, codePage);
    if (const std::string id = deriveDeviceId(printer); !id.empty()) {
      if (info.deviceId.empty() || support::equalIgnoringCase(name, ownName)) info.deviceId = id;
      info.deviceIds.try_emplace(name, id);
    }
    for (const std::string& id : printer.hardwareIds) {
      info.hardwareIds[name].push_back(support::lowered(id.substr(id.find('\\') + 1)));
      if (support::lowered(id).starts_with("1284_cid_"))
        compatibleIds.insert(support::printable(id));
    }
    if (!name.empty() && seen.insert(name).second) info.models.push_back(std::move(name));
    if (info.manufacturer.empty()) info.manufacturer = displayText(printer.manufacturer, codePage);
  }
  info.compatibleIds.assign(compatibleIds.begin(), compatibleIds.end());
  return info;
}

}  // namespace gpdconv::gpd::package
