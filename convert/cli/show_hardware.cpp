#include "convert/cli/show_hardware.hpp"

#include <fmt/core.h>

#include <map>

#include "convert/cli/hardware_survey.hpp"
#include "model/settings.hpp"
#include "support/text.hpp"

namespace gpdconv::convert {
namespace {

using model::Choice;
using model::Feature;
using model::Printer;

std::string setFlag(const Printer& printer, Choice choice) {
  return fmt::format("--set {}={}", model::settingName(printer, choice.feature),
                     model::settingName(printer, choice));
}

std::string flagFor(const Printer& printer, Choice choice) {
  const Feature& feature = printer.features[choice.feature];
  if (feature.installed != choice.option) return setFlag(printer, choice);
  return fmt::format("--installed {}", feature.installableName());
}

/// The fullest account first: "Source: Tray 3, Tray 4; Size: A3", and at last "Source and 1 more".
std::vector<std::string> accountsOf(const Printer& printer, const std::vector<Choice>& unlocks) {
  std::map<std::pair<int, model::FeatureIndex>, std::vector<std::string>> byFeature;
  for (const Choice choice : unlocks) {
    const Feature& feature = printer.features[choice.feature];
    const int rank = feature.kind == model::Kind::WindowsOnly ? 2
                     : feature.role == model::Role::Vendor    ? 1
                                                              : 0;
    byFeature[{rank, choice.feature}].push_back(printer.option(choice).label.text);
  }
  if (byFeature.empty()) return {};
  // Options without effect are worth naming only where there are no others.
  if (byFeature.begin()->first.first < 2)
    byFeature.erase(byFeature.lower_bound({2, 0}), byFeature.end());

  std::vector<std::string> full;
  std::vector<std::string> counted;
  for (const auto& [key, options] : byFeature) {
    const std::string& label = printer.features[key.second].label.text;
    full.push_back(label + ": " + support::join(options, ", "));
    counted.push_back(options.size() == 1 ? full.back()
                                          : fmt::format("{}: {} choices", label, options.size()));
  }
  const std::string more = full.size() > 1 ? fmt::format(" and {} more", full.size() - 1) : "";
  return {support::join(full, "; "), support::join(counted, "; "), counted.front() + more,
          printer.features[byFeature.begin()->first.second].label.text + more};
}

Screen::Row rowFor(const Printer& printer, const std::string& label, const Upgrade& upgrade) {
  std::vector<std::string> needs;
  needs.reserve(upgrade.needs.size());
  for (const Choice other : upgrade.needs) needs.push_back(flagFor(printer, other));
  return {"  " + label, flagFor(printer, upgrade.choice), support::join(needs, " "),
          upgrade.withoutUse ? std::vector<std::string>{"nothing that works"}
                             : accountsOf(printer, upgrade.unlocks)};
}

/// Hardware with states other than installed and not. Those that unlock nothing share a row.
void addStates(const Printer& printer, const Hardware& hardware, std::vector<Screen::Row>& rows) {
  const Feature& feature = printer.features[hardware.feature];
  const model::OptionIndex current = printer.defaults[hardware.feature];
  std::vector<Screen::Row> states;
  std::vector<Choice> plain;
  if (hardware.bare != current) plain.push_back({hardware.feature, hardware.bare});
  for (const Upgrade& upgrade : hardware.upgrades) {
    if (!upgrade.unlocks.empty() || upgrade.withoutUse || !upgrade.needs.empty()) {
      states.push_back(rowFor(printer, "  " + printer.option(upgrade.choice).label.text, upgrade));
    } else if (upgrade.choice.option != current) {
      plain.push_back(upgrade.choice);
    }
  }
  Screen::Row head{
      fmt::format("  {}: {}", feature.label.text, feature.options[current].label.text)};
  if (!plain.empty()) head.flag = setFlag(printer, plain.front());
  for (std::size_t i = 1; i < plain.size(); ++i) {
    head.alternatives.push_back(model::settingName(printer, plain[i]));
  }
  rows.push_back(std::move(head));
  rows.insert(rows.end(), states.begin(), states.end());
}

}  // namespace

void showHardware(const Printer& printer, Screen& screen) {
  // Past this many pieces, what each unlocks is cut short to save it a line.
  constexpr std::size_t kMostAtLength = 16;
  const std::vector<Hardware> all = surveyHardware(printer);
  if (all.empty()) screen.heading("Hardware: nothing optional");
  std::vector<Screen::Row> absent;
  std::vector<Screen::Row> fitted;
  std::vector<Screen::Row> others;
  std::optional<Choice> removal;
  for (const Hardware& hardware : all) {
    const Feature& feature = printer.features[hardware.feature];
    if (!feature.installed || hardware.upgrades.size() != 1) {
      addStates(printer, hardware, others);
      continue;
    }
    const bool isFitted = feature.installed == printer.defaults[hardware.feature];
    (isFitted ? fitted : absent)
        .push_back(rowFor(printer, feature.label.text, hardware.upgrades.front()));
    if (isFitted && !removal) removal = Choice{hardware.feature, hardware.bare};
  }
  const bool brief = all.size() > kMostAtLength;
  screen.table("Hardware not installed", absent, brief);
  screen.table("Hardware installed", fitted, brief);
  if (removal) {
    screen.line(fmt::format("  Remove one with a flag like --set {}={}",
                            printer.features[removal->feature].name,
                            model::settingName(printer, *removal)));
  }
  screen.table("Hardware settings", others, brief);
  if (!all.empty() && !all.back().explained) {
    screen.heading("There are too many constraints to tell what each piece needs and unlocks.");
  }
}

}  // namespace gpdconv::convert
