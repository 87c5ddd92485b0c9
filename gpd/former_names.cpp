#include "gpd/former_names.hpp"

#include <fmt/core.h>

#include <array>

#include "mappings/codes.hpp"
#include "mappings/paper.hpp"

namespace gpdconv::gpd {
namespace {

using mappings::Edition;
using model::Choice;
using model::Printer;
using model::Spelling;

/// The names of each way of reading the driver, made when they are first needed.
class Namings {
 public:
  Namings(const Printer& printer, const Renamer& rename) : printer_(printer), rename_(rename) {}

  std::optional<Choice> find(const model::Setting& setting) {
    for (const Spelling spelling : {Spelling::GpdOrPpd, Spelling::Any}) {
      for (std::size_t index = 0; index < kOrder.size(); ++index) {
        const Printer& named = naming(index);
        const auto choice = model::lookUpSetting(named, setting, spelling);
        if (const auto today = choice ? sameAs(named, *choice) : std::nullopt) return today;
      }
    }
    return paperWithOtherMargins(setting);
  }

 private:
  static constexpr std::array<std::pair<Edition, Libraries>, 4> kOrder = {
      {{Edition::First, Libraries::Read},
       {Edition::Current, Libraries::Read},
       {Edition::First, Libraries::Ignore},
       {Edition::Current, Libraries::Ignore}}};

  /// A paper's keyword says whether it has margins, and those are not decided by an edition.
  std::optional<Choice> paperWithOtherMargins(const model::Setting& setting) {
    const Printer& named = naming(0);
    const model::FeatureIndex index = *named.findFeature(model::Role::PaperSize);
    for (const model::Option& paper : named.features[index].options) {
      if (!setting.choice || !paper.ppd ||
          !mappings::differOnlyInMargins(paper.ppd.keyword, *setting.choice))
        continue;
      const auto choice =
          model::lookUpSetting(named, {setting.feature, paper.name}, Spelling::GpdOrPpd);
      if (choice && choice->feature == index) return sameAs(named, *choice);
    }
    return std::nullopt;
  }

  const Printer& naming(std::size_t index) {
    const auto [edition, libraries] = kOrder.at(index);
    if (edition == Edition::Current && libraries == Libraries::Read) return printer_;
    std::optional<Printer>& named = others_.at(index);
    if (!named) named = rename_(edition, libraries);
    return *named;
  }

  std::optional<Choice> sameAs(const Printer& named, Choice choice) const {
    const auto feature = printer_.findFeature(named.features[choice.feature].name);
    if (!feature) return std::nullopt;
    const auto option = printer_.features[*feature].findOption(named.option(choice).name);
    return option ? std::optional(Choice{*feature, *option}) : std::nullopt;
  }

  const Printer& printer_;
  const Renamer& rename_;
  std::array<std::optional<Printer>, kOrder.size()> others_;
};

/// The GPD's own names have always come first, so they need no second reading.
bool isInGpdNames(const Printer& printer, const model::Setting& setting) {
  const auto feature = printer.findFeature(setting.feature);
  return feature && setting.choice && printer.features[*feature].findOption(*setting.choice);
}

}  // namespace

void resolveFormerNames(Printer& printer, const std::vector<model::Setting>& settings,
                        const Renamer& rename, support::Diagnostics& diagnostics) {
  Namings namings(printer, rename);
  for (const model::Setting& setting : settings) {
    if (isInGpdNames(printer, setting)) continue;
    const auto meant = namings.find(setting);
    const auto today = model::lookUpSetting(printer, setting, Spelling::GpdOrPpd);
    if (!meant || meant == today) continue;
    printer.settingAliases.emplace(setting.text(), *meant);
    if (!today) continue;
    diagnostics.add(
        mappings::codes::kFormerName, printer.option(*meant).location,
        fmt::format("{} selects {}, as it did in earlier releases, but the PPD now has that name "
                    "for {}; use the GPD's names to say which you mean",
                    setting.text(), describe(printer, {*meant}), describe(printer, {*today})));
  }
}

}  // namespace gpdconv::gpd
