#include "print/setup.hpp"

#include <fmt/core.h>

#include "model/usage.hpp"
#include "print/arguments.hpp"

namespace gpdconv::print {
namespace {

using model::Command;
using model::Meaning;
using model::Role;
using model::Section;
using model::Variable;

constexpr std::int32_t kHighestDpi = 9600;

struct ConfigurationCommand {
  std::string_view name;
  Section usualSection;  ///< for a GPD that leaves out *Order
};
constexpr std::array<ConfigurationCommand, 8> kConfigurationCommands = {{
    {"CmdStartJob", Section::JobSetup},
    {"CmdStartDoc", Section::DocSetup},
    {"CmdCopies", Section::DocSetup},
    {"CmdSleepTimeOut", Section::DocSetup},
    {"CmdStartPage", Section::PageSetup},
    {"CmdEndPage", Section::PageFinish},
    {"CmdEndDoc", Section::DocFinish},
    {"CmdEndJob", Section::JobFinish},
}};

std::vector<model::FeatureIndex> switchedOn(const model::Conditional<Command>& command) {
  std::vector<model::FeatureIndex> features;
  for (const auto& one : command.cases) {
    for (const model::Term& term : one.when) features.push_back(term.feature);
  }
  return features;
}

}  // namespace

std::string fault(const Command& command) {
  if (command.callback) {
    return fmt::format("is made by the driver's Windows plug-in (*CallbackID {})",
                       *command.callback);
  }
  return command.defect.empty() ? "" : "can't be read: " + command.defect;
}

bool printsWithoutCommand(const model::Printer& printer, model::Choice choice) {
  const model::Feature& feature = printer.features[choice.feature];
  const bool essential = feature.role == Role::PaperSize || feature.role == Role::Resolution ||
                         feature.role == Role::ColorMode;
  return !essential &&
         (choice.option == feature.resting || choice.option == printer.defaults[choice.feature]);
}

std::vector<model::FeatureIndex> featuresWithoutCommands(const model::Printer& printer) {
  const std::vector<model::Usage> usage = model::usage(printer);
  std::vector<model::FeatureIndex> found;
  for (model::FeatureIndex index = 0; index < usage.size(); ++index) {
    const model::Feature& feature = printer.features[index];
    const bool handlesSheets = feature.role == Role::Finishing || feature.role == Role::OutputBin ||
                               feature.role == Role::Duplex;
    const bool offered = !feature.concealed && feature.options.size() > 1;
    if (handlesSheets && offered && !usage[index].hasEffect() && !usage[index].steers)
      found.push_back(index);
  }
  return found;
}

Setup::Setup(const model::Printer& model, model::Configuration chosen, model::Size custom)
    : printer(model), configuration(std::move(chosen)) {
  if (is(attr::kPrinterType, "TTY")) {
    throw Obstacle("it is a text-only driver (*PrinterType: TTY), without commands for graphics");
  }
  for (model::FeatureIndex feature = 0; feature < configuration.size(); ++feature)
    meanings_.add(printer.option({feature, configuration[feature]}).meanings);
  collectSteps();
  measure(custom);
  const model::Pair textDpi = stated(Role::Resolution, attr::kTextDPI).value_or(dpi);
  variables[Variable::CursorOriginX] = page.cursorOrigin.x;
  variables[Variable::CursorOriginY] = page.cursorOrigin.y;
  variables[Variable::GraphicsXRes] = dpi.x;
  variables[Variable::GraphicsYRes] = dpi.y;
  variables[Variable::TextXRes] = textDpi.x;
  variables[Variable::TextYRes] = textDpi.y;
  variables[Variable::PhysPaperWidth] = page.size.x;
  variables[Variable::PhysPaperLength] = page.size.y;
  variables[Variable::NumOfCopies] = 1;
  variables[Variable::PageNumber] = 1;
}

void Setup::measure(model::Size custom) {
  dpi = attribute(Role::Resolution, attr::kDPI);
  if (std::min(dpi.x, dpi.y) <= 0 || std::max(dpi.x, dpi.y) > kHighestDpi) {
    throw obstacle(fmt::format("the resolution has no *DPI from 1 to {}", kHighestDpi),
                   {Role::Resolution});
  }
  const model::Option* paper = selected(Role::PaperSize);
  if (paper == nullptr) throw Obstacle("the GPD has no PaperSize feature");
  sheet = model::sheetOf(printer, *paper, configuration).value_or(custom);
  const auto geometry = model::pageGeometry(printer, *paper, sheet, configuration);
  if (!geometry) {
    Obstacle missing =
        obstacle(fmt::format("PaperSize.{} has no printable area", paper->name), {Role::PaperSize});
    if (const auto* area = paper->attributes.find(attr::kPrintableArea)) {
      for (const auto& one : area->cases) {
        for (const model::Term& term : one.when) missing.features.push_back(term.feature);
      }
    }
    throw Obstacle(missing);
  }
  page = *geometry;
}

void Setup::collectSteps() {
  std::vector<Step> general;
  for (const auto& [name, section] : kConfigurationCommands) {
    try {
      if (const Command* found = command(name))
        general.push_back({found->order.value_or(model::Order{section, 0}), found});
    } catch (const Obstacle& obstacle) {
      if (!unsendable) unsendable = obstacle;
    }
  }
  for (model::FeatureIndex feature = 0; feature < configuration.size(); ++feature) {
    const model::Choice choice{feature, configuration[feature]};
    const model::Conditional<Command>& select = printer.option(choice).select;
    const Command* found = select.at(configuration);
    if (found == nullptr) continue;
    const std::string why = fault(*found);
    if (why.empty()) {
      const model::Order last{Section::DocSetup, INT32_MAX};
      steps.push_back({found->order.value_or(last), found, feature});
    } else if (!unsendable && (found->callback || !printsWithoutCommand(printer, choice))) {
      std::vector<model::FeatureIndex> causes = switchedOn(select);
      causes.push_back(feature);
      unsendable.emplace(fmt::format("the command of {} {}", describe(printer, {choice}), why),
                         causes);
    }
  }
  // Where two share a number the option goes first: it may be the one that resets the printer.
  steps.insert(steps.end(), general.begin(), general.end());
  std::stable_sort(steps.begin(), steps.end(),
                   [](const Step& a, const Step& b) { return a.order < b.order; });
}

bool Setup::lists(const model::PrintingKey<model::List>& key, std::string_view item) const {
  const model::List items = attribute(key);
  return std::find(items.begin(), items.end(), item) != items.end();
}

bool Setup::means(Role role, Meaning meaning) const {
  const model::Option* chosen = selected(role);
  return chosen != nullptr && chosen->means(meaning);
}

bool Setup::isDuplex() const { return means(Meaning::LongEdge) || means(Meaning::ShortEdge); }

const Command* Setup::command(std::string_view name) const {
  const auto entry = printer.commands.find(name);
  const Command* found =
      entry == printer.commands.end() ? nullptr : entry->second.at(configuration);
  if (found == nullptr) return nullptr;
  const std::string why = fault(*found);
  if (!why.empty()) throw Obstacle(fmt::format("{} {}", name, why), switchedOn(entry->second));
  return found;
}

const Command* Setup::optionalCommand(std::string_view name) const {
  const auto entry = printer.commands.find(name);
  const Command* found =
      entry == printer.commands.end() ? nullptr : entry->second.at(configuration);
  return found != nullptr && fault(*found).empty() ? found : nullptr;
}

const Command& Setup::requiredCommand(std::string_view name) const {
  const Command* found = command(name);
  if (!bytes(found).empty()) return *found;
  const auto entry = printer.commands.find(name);
  if (entry == printer.commands.end()) throw Obstacle(fmt::format("the GPD has no {}", name));
  throw Obstacle(found == nullptr
                     ? fmt::format("the GPD has no {} for these choices", name)
                     : fmt::format("{} is empty: the driver's Windows code makes the page", name),
                 switchedOn(entry->second));
}

void Setup::append(std::string& out, const Command* command, const model::Variables& values) const {
  if (command != nullptr) appendCommand(out, command->text, values, printer.masterUnits);
}

std::string Setup::bytes(const Command* command) const {
  std::string out;
  append(out, command, variables);
  return out;
}

std::string Setup::bytes(Section section) const {
  std::string out;
  for (const Step& step : steps) {
    if (step.order.section == section) append(out, step.command, variables);
  }
  return out;
}

Obstacle Setup::obstacle(const std::string& reason, std::initializer_list<Role> roles) const {
  Obstacle result(reason);
  for (const Role role : roles) {
    if (const auto feature = printer.findFeature(role)) result.features.push_back(*feature);
  }
  return result;
}

}  // namespace gpdconv::print
