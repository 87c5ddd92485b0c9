#include "convert/cli/model_match.hpp"

#include <algorithm>

#include "gpd/package/device_id.hpp"
#include "mappings/identity.hpp"
#include "support/text.hpp"

namespace gpdconv::convert {
namespace {

enum class Evidence : std::uint8_t { None, CompatibleId, PartOfName, WholeName, HardwareId };

struct Likeness {
  Evidence evidence = Evidence::None;
  std::size_t length = 0;  ///< of the words that agree; more is better
  auto operator<=>(const Likeness&) const = default;
};

using NameWords = std::vector<std::string>;

/// In lower case, and split only at spaces and punctuation, so that "200c" stays one word.
NameWords nameWords(std::string_view name) {
  std::string plain = support::lowered(name);
  const auto separates = [](char c) {
    return static_cast<unsigned char>(c) < 0x80 && !support::isAlphanumeric(c) && c != '+';
  };
  std::replace_if(plain.begin(), plain.end(), separates, ' ');
  NameWords words = support::split(plain, ' ');
  std::erase(words, "");
  return words;
}

/// Whether some run of the words spells `part`, however either is spaced.
bool hasRun(const NameWords& words, const std::string& part) {
  for (std::size_t first = 0; first < words.size(); ++first) {
    std::string run;
    for (std::size_t i = first; i < words.size() && run.size() < part.size(); ++i) run += words[i];
    if (run == part) return true;
  }
  return false;
}

/// "laser200" for "Example Laser 200" by "Example Corp.".
std::string bareModel(std::string_view name, std::string_view maker) {
  NameWords words = nameWords(name);
  for (const std::string& word : nameWords(maker)) {
    if (words.size() > 1 && words.front() == word) words.erase(words.begin());
  }
  return support::join(words, "");
}

/// A part without a number, such as "printer", would be found in many names.
bool isTelling(const std::string& part) {
  return std::any_of(part.begin(), part.end(), support::isDigit) &&
         std::any_of(part.begin(), part.end(), support::isLetter);
}

/// One printer against one model of a driver.
class Comparison {
 public:
  Comparison(const device::Identity& printer, const gpd::PackageInfo& package,
             const std::string& name, const mappings::Tables& tables)
      : printer_(printer),
        package_(package),
        name_(name),
        tables_(tables),
        maker_(mappings::manufacturer(package.manufacturer, name, tables)) {}

  Likeness likeness() const {
    if (listsId(gpd::package::hardwareIdOf(printer_.manufacturer, printer_.model))) {
      return {Evidence::HardwareId};
    }
    Likeness best;
    if (sameMaker()) {
      best = byName(name_);
      if (const auto id = package_.deviceIds.find(name_); id != package_.deviceIds.end()) {
        best = std::max(best, byName(device::parseDeviceId(id->second).model));
      }
    }
    for (std::string id : printer_.compatibleIds) {
      std::replace(id.begin(), id.end(), ' ', '_');
      if (listsId(id) || listsId("1284_cid_" + id)) best = std::max(best, {Evidence::CompatibleId});
    }
    return best;
  }

 private:
  bool listsId(const std::string& id) const {
    const auto ids = package_.hardwareIds.find(name_);
    return ids != package_.hardwareIds.end() &&
           std::count(ids->second.begin(), ids->second.end(), support::lowered(id)) != 0;
  }

  bool sameMaker() const {
    if (printer_.manufacturer.empty()) return true;
    const NameWords claimed = nameWords(mappings::manufacturer(printer_.manufacturer, "", tables_));
    // A printer that is sold under many brands has a driver that names only the model.
    const bool unbranded = nameWords(name_) == nameWords(printer_.model);
    return unbranded || claimed.empty() || hasRun(nameWords(maker_ + " " + name_), claimed.front());
  }

  Likeness byName(const std::string& name) const {
    const std::string own = bareModel(name, maker_);
    if (printer_.model.empty()) return byDescription(name, own);
    const std::string wanted = bareModel(bareModelText(), maker_);
    if (!own.empty() && own == wanted) return {Evidence::WholeName};
    if (isTelling(wanted) && hasRun(nameWords(name), wanted)) return {Evidence::PartOfName};
    return {};
  }

  /// A description may lack the driver's suffix, "PCL 6", or go on with a serial number.
  Likeness byDescription(const std::string& name, const std::string& own) const {
    const std::string described = bareModel(printer_.description, maker_);
    if (!own.empty() && own == described) return {Evidence::WholeName};
    if (isTelling(described) && hasRun(nameWords(name), described)) {
      return {Evidence::PartOfName, described.size()};
    }
    if (isTelling(own) && hasRun(nameWords(printer_.description), own)) {
      return {Evidence::PartOfName, own.size()};
    }
    return {};
  }

  /// The printer's MDL, which may start with the maker as the printer spells it.
  std::string bareModelText() const {
    const std::string start = support::lowered(printer_.manufacturer) + " ";
    const bool repeats = support::lowered(printer_.model).starts_with(start);
    return printer_.model.substr(repeats ? start.size() : 0);
  }

  const device::Identity& printer_;
  const gpd::PackageInfo& package_;
  const std::string& name_;
  const mappings::Tables& tables_;
  std::string maker_;
};

/// Without the user's settings, which may not fit every driver.
Conversion trialConversion(const gpd::Driver& driver, const Inputs& inputs) {
  ConversionOptions options = inputs.options;
  options.read.settings.clear();
  return convertDriver(driver, options, inputs.tables);
}

std::vector<std::string> namesToMatch(const gpd::package::Found& found, const Inputs& inputs) {
  std::vector<std::string> names = found.driver.value().package.models;
  if (!found.modelName.empty()) names.push_back(found.modelName);
  if (!names.empty()) return names;
  // The name is a macro or a resource.
  const Conversion conversion = trialConversion(*found.driver, inputs);
  if (conversion.printer) names.push_back(conversion.printer->identity.model);
  return names;
}

}  // namespace

ModelMatcher::ModelMatcher(const Inputs& inputs) : inputs_(inputs) {
  for (std::size_t i = 0; i < inputs.found.size(); ++i) {
    const gpd::package::Found& found = inputs.found[i];
    if (!found.driver || (inputs.exactPath && found.path != inputs.exactPath)) continue;
    for (std::string& name : namesToMatch(found, inputs)) models_.push_back({i, std::move(name)});
  }
}

std::vector<ModelChoice> ModelMatcher::likest(const device::Identity& printer) const {
  std::vector<ModelChoice> matches;
  Likeness best;
  for (const ModelChoice& one : models_) {
    const gpd::PackageInfo& package = inputs_.found[one.driver].driver->package;
    const Likeness likeness = Comparison(printer, package, one.name, inputs_.tables).likeness();
    if (likeness.evidence == Evidence::None || likeness < best) continue;
    if (best < likeness) matches.clear();
    best = likeness;
    if (matches.empty() || matches.back().driver != one.driver) matches.push_back(one);
  }
  return matches;
}

std::vector<ModelChoice> ModelMatcher::find(const device::Identity& printer) const {
  std::vector<ModelChoice> matches = likest(printer);
  if (matches.empty() && !printer.model.empty()) {
    matches = likest({.manufacturer = printer.manufacturer, .description = printer.description});
  }
  if (matches.size() < 2) return matches;
  std::vector<ModelChoice> printing = matches;
  std::erase_if(printing, [&](const ModelChoice& one) {
    return trialConversion(*inputs_.found[one.driver].driver, inputs_).printing.language ==
           print::Language::None;
  });
  return printing.empty() ? matches : printing;
}

std::optional<ModelChoice> fullestNamesake(const std::vector<ModelChoice>& models,
                                           const Inputs& inputs) {
  const auto isNamesake = [&](const ModelChoice& one) { return one.name == models.front().name; };
  if (!std::all_of(models.begin(), models.end(), isNamesake)) return std::nullopt;
  std::optional<ModelChoice> fullest;
  std::size_t most = 0;
  for (const ModelChoice& one : models) {
    const Conversion conversion = trialConversion(*inputs.found[one.driver].driver, inputs);
    if (!conversion.printer) continue;
    std::size_t options = 0;
    for (const model::Feature& feature : conversion.printer->features)
      options += feature.options.size();
    if (options <= most) continue;
    most = options;
    fullest = one;
  }
  return fullest;
}

void keepOnly(const ModelChoice& choice, Inputs& inputs) {
  gpd::package::Found kept = std::move(inputs.found[choice.driver]);
  gpd::PackageInfo& package = kept.driver.value().package;
  const bool listed = std::count(package.models.begin(), package.models.end(), choice.name) != 0;
  if (listed && package.models.size() > 1 && package.chosenModel.empty()) {
    package.chosenModel = choice.name;
    package.deviceId = package.deviceIds[choice.name];
  }
  inputs.exactPath = kept.path;
  inputs.found = {std::move(kept)};
}

}  // namespace gpdconv::convert
