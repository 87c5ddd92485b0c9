#include "convert/show.hpp"

#include <fmt/core.h>

#include <ostream>
#include <utility>

#include "convert/show_hardware.hpp"
#include "convert/show_screen.hpp"
#include "model/solver.hpp"
#include "model/text.hpp"

namespace gpdconv::convert {
namespace {

using model::Choice;
using model::Feature;
using model::Printer;

template <typename Named>
const std::string& settingName(const Named& named) {
  return named.ppd ? named.ppd.keyword : named.name;
}

std::string flagFor(const Printer& printer, Choice choice) {
  constexpr std::string_view kSynthesized = "Installed.";
  const Feature& feature = printer.features[choice.feature];
  if (feature.installed != choice.option) {
    return fmt::format("--set {}={}", settingName(feature), settingName(printer.option(choice)));
  }
  return "--installed " +
         (feature.synthesized ? feature.name.substr(kSynthesized.size()) : feature.name);
}

/// An item for each feature: "Two-sided (Long edge, Short edge)".
std::vector<std::string> unlockedItems(const Printer& printer, const std::vector<Choice>& choices) {
  constexpr std::size_t kMostLabels = 3;
  std::map<model::FeatureIndex, std::vector<std::string>> labels;
  for (const Choice choice : choices) {
    labels[choice.feature].push_back(printer.option(choice).label.text);
  }
  std::vector<std::string> items;
  items.reserve(labels.size());
  for (const auto& [feature, options] : labels) {
    const std::string which = options.size() > kMostLabels
                                  ? fmt::format("{} choices", options.size())
                                  : model::join(options, ", ");
    items.push_back(fmt::format("{} ({})", printer.features[feature].label.text, which));
  }
  return items;
}

void showUnlocked(const Printer& printer, const Upgrade& upgrade, Screen& screen) {
  constexpr std::size_t kMostLines = 3;
  if (upgrade.unlocks.empty()) return;
  screen.list("      unlocks ", unlockedItems(printer, upgrade.unlocks), kMostLines);
}

std::string flagsFor(const Printer& printer, const Upgrade& upgrade) {
  std::string flags = flagFor(printer, upgrade.choice);
  for (const Choice other : upgrade.needs) flags += " " + flagFor(printer, other);
  return flags;
}

void showHardware(const Printer& printer, const Hardware& hardware, Screen& screen) {
  const Feature& feature = printer.features[hardware.feature];
  const Choice current{hardware.feature, printer.defaults[hardware.feature]};
  const std::string state =
      fmt::format("  {}: {}", feature.label.text, printer.option(current).label.text);
  if (hardware.upgrades.size() == 1) {
    const Upgrade& upgrade = hardware.upgrades.front();
    screen.columns(state, flagsFor(printer, upgrade));
    showUnlocked(printer, upgrade, screen);
    return;
  }
  screen.line(state);
  for (const Upgrade& upgrade : hardware.upgrades) {
    screen.columns("    " + printer.option(upgrade.choice).label.text, flagsFor(printer, upgrade));
    showUnlocked(printer, upgrade, screen);
  }
}

void showAllHardware(const Printer& printer, Screen& screen) {
  const std::vector<Hardware> all = surveyHardware(printer);
  screen.heading(all.empty() ? "Hardware: nothing optional"
                             : "Hardware, and the flag that fits it");
  for (const Hardware& hardware : all) showHardware(printer, hardware, screen);
}

/// The default, then what the fitted hardware allows, then what it doesn't.
std::vector<std::string> choiceItems(const Printer& printer, model::FeatureIndex index,
                                     model::Solver& equipped) {
  const Feature& feature = printer.features[index];
  std::vector<std::string> items{"*" + settingName(feature.options[printer.defaults[index]])};
  std::vector<std::string> locked;
  for (model::OptionIndex i = 0; i < feature.options.size(); ++i) {
    const model::OutputName& name = feature.options[i].ppd;
    if (i == printer.defaults[index] || !name) continue;
    if (equipped.allows({index, i})) {
      items.push_back(name.keyword);
    } else {
      locked.push_back("[" + name.keyword + "]");
    }
  }
  items.insert(items.end(), locked.begin(), locked.end());
  return items;
}

void showOptions(const Printer& printer, Screen& screen) {
  // Past this many, the vendor's own options are given by their defaults alone.
  constexpr std::size_t kMostOptionLines = 20;
  constexpr std::size_t kMostLines = 12;
  std::vector<model::FeatureIndex> offered;
  std::vector<std::string> idle;
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    const Feature& feature = printer.features[index];
    if (!feature.ppd || feature.kind == model::Kind::Hardware) continue;
    if (feature.kind == model::Kind::WindowsOnly) {
      idle.push_back(feature.ppd.keyword);
    } else {
      offered.push_back(index);
    }
  }
  model::Solver equipped(printer);
  equipped.pinHardware();
  screen.heading("Options (* is the default; [ ] is ruled out as equipped)");
  std::vector<std::string> brief;
  for (const model::FeatureIndex index : offered) {
    const Feature& feature = printer.features[index];
    if (offered.size() > kMostOptionLines && feature.role == model::Role::Vendor) {
      brief.push_back(feature.ppd.keyword + "=" +
                      settingName(printer.option({index, printer.defaults[index]})));
    } else {
      screen.list(fmt::format("  {:<16} ", feature.ppd.keyword),
                  choiceItems(printer, index, equipped), 1);
    }
  }
  if (!brief.empty()) {
    screen.heading("More options, at their defaults");
    screen.list("  ", brief, kMostLines);
  }
  if (!idle.empty()) {
    screen.heading("Options without effect outside Windows");
    screen.list("  ", idle, 2);
  }
}

std::string printingVerdict(const print::Printability& printing) {
  if (printing.language == print::Language::None) return "no: " + printing.reason;
  return printing.language == print::Language::PclXl ? "yes, in PCL XL" : "yes, as raster data";
}

std::size_t warningCount(const model::Diagnostics& diagnostics) {
  const std::vector<model::Diagnostic>& all = diagnostics.all();
  return static_cast<std::size_t>(std::count_if(all.begin(), all.end(), [](const auto& one) {
    return one.code.level == model::Level::Warning;
  }));
}

std::string screenFor(const gpd::Driver& driver, const Conversion& conversion,
                      const Printer& printer) {
  Screen screen;
  screen.line(printer.identity.model);
  screen.line("  Driver    " + driver.path);
  std::vector<std::string> others = printer.identity.products;
  std::erase(others, printer.identity.model);
  if (!others.empty()) screen.list("  Also for  ", others, 2);
  screen.paragraph("  Prints    ", printingVerdict(conversion.printing));
  if (const std::size_t warnings = warningCount(conversion.diagnostics); warnings > 0) {
    screen.line(fmt::format("  Warnings  {}, which 'gpdconv check' lists", warnings));
  }
  showAllHardware(printer, screen);
  showOptions(printer, screen);
  return screen.text();
}

}  // namespace

int showDrivers(const std::vector<gpd::Driver>& drivers, const ConversionOptions& options,
                const mappings::Tables& tables, std::ostream& out, std::ostream& err) {
  int status = 0;
  std::string_view separator;
  for (const gpd::Driver& driver : drivers) {
    Conversion conversion = convertDriver(driver, options, tables);
    try {
      if (conversion.printer) {
        const std::string screen = screenFor(driver, conversion, *conversion.printer);
        out << std::exchange(separator, "\n\n") << screen;
      }
    } catch (const model::Failure& failure) {
      conversion.diagnostics.add(failure.diagnostic());
    }
    for (const model::Diagnostic& diagnostic : conversion.diagnostics.all()) {
      if (diagnostic.code.level != model::Level::Error) continue;
      err << model::format(diagnostic) << '\n';
      status = 1;
    }
  }
  return status;
}

}  // namespace gpdconv::convert
