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
constexpr std::size_t kMostRenamingLists = 64;  ///< Windows allows a model 64 files
constexpr std::size_t kMostIncludedInfs = 8;
constexpr std::size_t kDeepestReference = 8;

std::string infName(std::string_view text) { return support::truncateUtf8(text, kLongestInfName); }

/// What is said first holds.
void mergeInstallation(Installation& into, const Installation& other) {
  for (const auto field :
       {&Installation::dataFile, &Installation::manifest, &Installation::driverFile,
        &Installation::pipeline, &Installation::firstCopiedGpd, &Installation::missingInf}) {
    if ((into.*field).empty()) into.*field = other.*field;
  }
  for (const auto& list : other.renames) {
    if (into.renames.size() < kMostRenamingLists) into.renames.push_back(list);
  }
}

void addCopiedFile(Installation& into, std::string_view target) {
  const std::string name = infName(target);
  const std::string key = lookupKey(name);
  Installation copied;
  if (kindByName(key) == FileKind::Manifest) copied.manifest = name;
  if (kindByName(key) == FileKind::Gpd) copied.firstCopiedGpd = name;
  if (key.ends_with("pipelineconfig.xml")) copied.pipeline = name;
  mergeInstallation(into, copied);
}

/// Reads each section once, however often it is referred to.
class ModelLister {
 public:
  ModelLister(const Inf& inf, const InfLoader& load) : inf_(inf), load_(load) {}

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
      const auto& files = install(infName(line.values[0]));
      InfModel found{manufacturer, infName(line.key), {}, files};
      const auto [known, added] = indexes_.try_emplace(
          found.name + '\n' + support::lowered(files->dataFile + '\n' + files->manifest),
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

  const std::shared_ptr<const Installation>& install(const std::string& name) {
    const auto [known, added] = installs_.try_emplace(support::lowered(name));
    if (!added) return known->second;
    Installation files;
    for (const char* platform : {".NTamd64", ".NTx86", ".NTarm64", ".NT", ""}) {
      mergeInstallation(files, directives(inf_, name + platform, 0));
    }
    if (files.dataFile.empty() && files.manifest.empty()) {
      // The documented default is the section's own name.
      const bool namesFile = kindByName(lookupKey(name)) == FileKind::Gpd;
      files.dataFile = namesFile || files.firstCopiedGpd.empty() ? name : files.firstCopiedGpd;
    }
    return known->second = std::make_shared<Installation>(std::move(files));
  }

  /// An install section, a data section, or a section that one of them needs.
  const Installation& directives(const Inf& inf, const std::string& name, std::size_t depth) {
    static const Installation kNothing;
    const InfSection& lines = inf.section(name);
    if (lines.empty() || depth > kDeepestReference) return kNothing;
    const auto [known, added] = directives_.try_emplace(&lines);
    if (!added) return known->second;
    Installation files{.dataFile = infName(inf.value(name, "DataFile")),
                       .driverFile = infName(inf.value(name, "DriverFile"))};
    const std::vector<const Inf*> infs = withIncludes(inf, lines, files);
    for (const InfLine& line : lines) {
      const std::string key = support::lowered(line.key);
      for (const std::string& value : line.values) {
        if (key == "copyfiles" && value.starts_with('@')) {
          addCopiedFile(files, support::trimmed(std::string_view(value).substr(1)));
        } else if (key == "copyfiles") {
          for (const Inf* one : infs) mergeInstallation(files, copyList(one->section(value)));
        } else if (key == "datasection" || key == "needs") {
          for (const Inf* one : infs) mergeInstallation(files, directives(*one, value, depth + 1));
        }
      }
    }
    return known->second = std::move(files);
  }

  /// The INFs in which the sections that these lines name may be.
  std::vector<const Inf*> withIncludes(const Inf& inf, const InfSection& lines,
                                       Installation& files) const {
    std::vector<const Inf*> infs{&inf};
    for (const InfLine& line : lines) {
      if (!support::equalIgnoringCase(line.key, "Include")) continue;
      for (const std::string& name : line.values) {
        // Windows' own INFs name no vendor's file.
        if (support::lowered(name).starts_with("ntprint") || infs.size() > kMostIncludedInfs) {
          continue;
        }
        if (const Inf* included = load_ ? load_(infName(name)) : nullptr) {
          infs.push_back(included);
        } else {
          mergeInstallation(files, {.missingInf = infName(name)});
        }
      }
    }
    return infs;
  }

  /// Each line is "installed name[, name in the package]".
  const Installation& copyList(const InfSection& lines) {
    const auto [known, added] = copyLists_.try_emplace(&lines);
    if (!added) return known->second;
    Renames renames;
    for (const InfLine& line : lines) {
      if (!line.key.empty()) continue;
      addCopiedFile(known->second, line.values[0]);
      if (line.values.size() > 1 && !line.values[1].empty()) {
        renames.try_emplace(lookupKey(line.values[0]), infName(line.values[1]));
      }
    }
    if (!renames.empty()) known->second.renames = {std::make_shared<Renames>(std::move(renames))};
    return known->second;
  }

  const Inf& inf_;
  const InfLoader& load_;
  std::vector<InfModel> models_;
  std::unordered_map<std::string, std::size_t> indexes_;
  std::set<std::string> modelSections_;
  std::unordered_map<std::string, std::shared_ptr<const Installation>> installs_;
  std::map<const InfSection*, Installation> directives_;
  std::map<const InfSection*, Installation> copyLists_;
};

}  // namespace

std::vector<InfModel> listModels(const Inf& inf, const InfLoader& load) {
  return ModelLister(inf, load).list();
}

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
