#include "gpd/package/inf_models.hpp"

#include <fmt/core.h>

#include <set>

#include "gpd/package/file_kind.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd::package {
namespace {

constexpr std::size_t kLongestInfName = 255;  ///< of a section, file or model, as in Windows
constexpr std::size_t kMostSourceFolders = 64;

std::string infName(std::string_view text) { return support::truncateUtf8(text, kLongestInfName); }

/// What an install section, or one that it refers to, says of the data file.
struct InstallFiles {
  std::string dataFile;
  std::string manifest;
  std::string copiedGpd;  ///< the first

  void add(const InstallFiles& other) {
    if (dataFile.empty()) dataFile = other.dataFile;
    if (manifest.empty()) manifest = other.manifest;
    if (copiedGpd.empty()) copiedGpd = other.copiedGpd;
  }

  void addCopied(std::string_view file) {
    const FileKind kind = kindByName(lookupKey(file));
    if (kind == FileKind::Manifest) add({.manifest = infName(file)});
    if (kind == FileKind::Gpd) add({.copiedGpd = infName(file)});
  }
};

/// Reads each section once, however often it is referred to.
class ModelLister {
 public:
  explicit ModelLister(const Inf& inf) : inf_(inf) {}

  std::vector<InfModel> list() {
    for (const InfLine& line : inf_.section("Manufacturer")) {
      const std::string section = infName(line.values[0]);
      const std::string maker = line.key.empty() ? section : infName(line.key);
      addModels(maker, section);
      for (std::size_t i = 1; i < line.values.size(); ++i) {
        addModels(maker, section + '.' + line.values[i]);
      }
    }
    return std::move(models_);
  }

 private:
  void addModels(const std::string& manufacturer, const std::string& section) {
    if (section.empty() || !modelSections_.insert(support::lowered(section)).second) return;
    for (const InfLine& line : inf_.section(section)) {
      if (line.key.empty() || line.values[0].empty()) continue;
      const InstallFiles& files = install(infName(line.values[0]));
      InfModel found{manufacturer, infName(line.key), {}, files.dataFile, files.manifest};
      const auto [known, added] = indexes_.try_emplace(
          found.name + '\n' + support::lowered(files.dataFile + '\n' + files.manifest),
          models_.size());
      if (added) models_.push_back(std::move(found));
      if (models_.size() > support::limits::kInfModels) {
        throw support::Failure(
            support::codes::kLimit, inf_.path(),
            fmt::format("it lists more than the limit of {} models", support::limits::kInfModels));
      }
      std::vector<std::string>& ids = models_[known->second].hardwareIds;
      ids.insert(ids.end(), line.values.begin() + 1, line.values.end());
    }
  }

  const InstallFiles& install(const std::string& name) {
    const auto [known, added] = installs_.try_emplace(support::lowered(name));
    InstallFiles& files = known->second;
    if (!added) return files;
    for (const char* platform : {".NTamd64", ".NTx86", ".NTarm64", ".NT", ""}) {
      files.add({.dataFile = infName(inf_.value(name + platform, "DataFile"))});
      for (const InfLine& line : inf_.section(name + platform)) addDirective(line, files);
    }
    if (files.dataFile.empty() && files.manifest.empty()) {
      // The documented default is the section's own name.
      const bool namesFile = kindByName(lookupKey(name)) == FileKind::Gpd;
      files.dataFile = namesFile || files.copiedGpd.empty() ? name : files.copiedGpd;
    }
    return files;
  }

  void addDirective(const InfLine& line, InstallFiles& files) {
    if (!support::equalIgnoringCase(line.key, "CopyFiles") &&
        !support::equalIgnoringCase(line.key, "DataSection")) {
      return;
    }
    for (const std::string& value : line.values) {
      if (value.starts_with('@')) {
        files.addCopied(std::string_view(value).substr(1));
      } else if (!inf_.section(value).empty()) {
        files.add(referred(value));
      }
    }
  }

  /// A list of files to copy, or a data section.
  const InstallFiles& referred(const std::string& name) {
    const auto [known, added] = referred_.try_emplace(support::lowered(name));
    if (!added) return known->second;
    known->second.dataFile = infName(inf_.value(name, "DataFile"));
    for (const InfLine& line : inf_.section(name)) {
      const bool renamed = line.values.size() > 1 && !line.values[1].empty();
      if (line.key.empty()) known->second.addCopied(line.values[renamed ? 1 : 0]);
    }
    return known->second;
  }

  const Inf& inf_;
  std::vector<InfModel> models_;
  std::unordered_map<std::string, std::size_t> indexes_;
  std::set<std::string> modelSections_;
  std::unordered_map<std::string, InstallFiles> installs_;
  std::unordered_map<std::string, InstallFiles> referred_;
};

}  // namespace

std::vector<InfModel> listModels(const Inf& inf) { return ModelLister(inf).list(); }

std::vector<std::string> sourceFolders(const Inf& inf) {
  std::set<std::string> disks{""};
  std::set<std::string> subfolders{""};
  const auto add = [](std::set<std::string>& set, const InfLine& line, std::size_t field) {
    if (field < line.values.size() && set.size() < kMostSourceFolders) {
      set.insert(support::lowered(infName(line.values[field])));
    }
  };
  for (const auto& [name, lines] : inf.sections()) {
    for (const InfLine& line : lines) {
      if (name.starts_with("sourcedisksfiles")) add(subfolders, line, 1);
      if (!name.starts_with("sourcedisksnames")) continue;
      add(disks, line, 3);
      if (line.values.size() > 1 && kindByName(lookupKey(line.values[1])) == FileKind::Archive) {
        const std::string folder = line.values.size() > 3 ? line.values[3] : "";
        add(disks, {.values = {folder + '\\' + line.values[1]}}, 0);
      }
    }
  }
  std::vector<std::string> folders;
  for (const std::string& disk : disks) {
    for (const std::string& subfolder : subfolders) {
      folders.push_back(fmt::format("{}\\{}", disk, subfolder));
    }
  }
  return folders;
}

}  // namespace gpdconv::gpd::package
