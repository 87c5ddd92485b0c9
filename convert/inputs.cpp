#include "convert/inputs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "convert/codes.hpp"
#include "gpd/encoding.hpp"
#include "gpd/package/disk.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace gpdconv::convert {
namespace {

using gpd::package::Found;

mappings::Tables loadMappingFiles(const std::vector<std::string>& paths) {
  std::vector<support::SourceFile> files;
  for (const std::string& path : paths) {
    files.push_back({path, gpd::package::readDisk(path, support::limits::kTextFileBytes)});
    gpd::normalizeText(files.back().text);
  }
  return mappings::loadTables(files);
}

/// Those that the INF and the GPD give it.
std::vector<std::string> modelNames(const Found& found, const Inputs& inputs) {
  std::vector<std::string> names = found.driver.value().package.models;
  if (!found.modelName.empty()) {
    names.push_back(found.modelName);
    return names;
  }
  // The name is a macro or a resource. --set is left out, as it may not fit this printer.
  gpd::ReadOptions options = inputs.options.read;
  options.settings.clear();
  support::Diagnostics ignored;
  if (const auto printer = gpd::readPrinter(*found.driver, options, inputs.tables, ignored)) {
    names.push_back(printer->identity.model);
  }
  return names;
}

std::string quotedExamples(const std::vector<std::string>& names) {
  constexpr std::size_t kShown = 5;
  std::vector<std::string> shown;
  for (std::size_t i = 0; i < std::min(names.size(), kShown); ++i) {
    shown.push_back("'" + names[i] + "'");
  }
  return support::join(shown, ", ") +
         (names.size() > kShown ? fmt::format(" and {} more", names.size() - kShown) : "");
}

/// Of the models that share a GPD, the one asked for names the outputs.
void chooseModel(gpd::PackageInfo& package, const std::string& wanted) {
  std::vector<std::string> matching;
  for (const std::string& name : package.models) {
    if (support::lowered(name).find(wanted) == std::string::npos) continue;
    matching.insert(name.size() == wanted.size() ? matching.begin() : matching.end(), name);
  }
  const bool singlesOut = !matching.empty() && (matching.size() < package.models.size() ||
                                                matching.front().size() == wanted.size());
  if (!singlesOut || package.models.size() == 1) return;
  package.chosenModel = matching.front();
  package.deviceId = package.deviceIds[package.chosenModel];
}

/// What failed stays, as nobody can tell whether it is the model wanted.
void selectModels(Inputs& inputs, const std::string& text) {
  // A GPD inside an archive can't be given as an input, and its model's name may not be unique.
  const auto hasPath = [&](const Found& found) { return found.driver && found.path == text; };
  if (std::any_of(inputs.found.begin(), inputs.found.end(), hasPath)) {
    std::erase_if(inputs.found, std::not_fn(hasPath));
    return;
  }
  const std::string wanted = support::lowered(text);
  std::vector<std::string> others;
  std::vector<std::string> exact;
  std::erase_if(inputs.found, [&](const Found& found) {
    if (!found.driver) return false;
    const std::vector<std::string> names = modelNames(found, inputs);
    const bool matches = std::any_of(names.begin(), names.end(), [&](const std::string& name) {
      return support::lowered(name).find(wanted) != std::string::npos;
    });
    const auto isWanted = [&](const std::string& name) { return support::lowered(name) == wanted; };
    if (std::any_of(names.begin(), names.end(), isWanted)) exact.push_back(found.path);
    if (!matches) others.push_back(names.empty() ? found.path : names.front());
    return !matches;
  });
  for (Found& found : inputs.found) {
    if (found.driver) chooseModel(found.driver->package, wanted);
  }
  if (exact.size() == 1) inputs.exactPath = exact.front();
  const auto hasDriver = [](const Found& found) { return found.driver.has_value(); };
  if (others.empty() || std::any_of(inputs.found.begin(), inputs.found.end(), hasDriver)) return;
  std::string hint = support::suggestion(text, {others.begin(), others.end()});
  if (hint.empty()) hint = "; the models are " + quotedExamples(others);
  throw support::Failure(codes::kNoSuchModel, "",
                         fmt::format("no model's name contains '{}'{}", text, hint));
}

}  // namespace

Inputs loadInputs(const std::vector<std::string>& paths, const CommonFlags& flags) {
  for (const std::string& folder : flags.includeFolders) gpd::package::requireFolder(folder);
  Inputs inputs{.options = {.read = flags.read, .filter = flags.filter},
                .tables = loadMappingFiles(flags.mappingFiles)};
  for (const std::string& path : flags.patchFiles) {
    inputs.options.read.patches.push_back(
        {path, gpd::package::readDisk(path, support::limits::kTextFileBytes)});
  }
  gpd::package::FindOptions find{flags.includeFolders, flags.runUnpackers};
  if (const mappings::Locale* locale = gpd::chosenLocale(flags.read, inputs.tables)) {
    find.language = locale->id;
  }
  inputs.found = gpd::package::findDrivers(paths, find);
  if (!flags.model.empty()) selectModels(inputs, flags.model);
  return inputs;
}

const gpd::Driver& onlyDriver(const Inputs& inputs) {
  std::vector<const Found*> drivers;
  for (const Found& found : inputs.found) {
    if (found.driver && found.path == inputs.exactPath) return *found.driver;
    if (found.driver) drivers.push_back(&found);
  }
  if (drivers.empty()) throw support::Failure(inputs.found.at(0).diagnostics.at(0));
  if (drivers.size() == 1) return *drivers.front()->driver;
  std::vector<std::string> names;
  for (const Found* found : drivers) {
    const std::vector<std::string>& listed = found->driver->package.models;
    const std::string& own = found->modelName.empty() ? found->path : found->modelName;
    names.push_back(listed.empty() ? own : listed.front());
  }
  throw support::Failure(
      codes::kSeveralModels, "",
      fmt::format("there are {} models, {}; choose one with --model, or give its GPD", names.size(),
                  quotedExamples(names)));
}

}  // namespace gpdconv::convert
