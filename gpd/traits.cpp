#include "gpd/traits.hpp"

#include <algorithm>
#include <array>

#include "support/text.hpp"

namespace gpdconv::gpd {
namespace {

using CommandCases = model::Conditional<model::Command>;

/// The first three open a job or a page.
constexpr std::array<std::string_view, 8> kSectionCommands = {
    "CmdStartJob",     "CmdStartDoc", "CmdStartPage", "CmdCopies",
    "CmdSleepTimeOut", "CmdEndPage",  "CmdEndDoc",    "CmdEndJob"};
constexpr std::size_t kOpeningCommands = 3;

/// Whether `test(feature, command)` holds for a case of some command. A general command has no
/// feature.
template <typename Test>
bool anyCommandCase(const model::Printer& printer, Test test) {
  const auto anyCase = [&](std::optional<model::FeatureIndex> feature,
                           const CommandCases& command) {
    return std::ranges::any_of(command.cases, [&](const auto& one) { return test(feature, one); });
  };
  for (const auto& [name, command] : printer.commands) {
    if (anyCase(std::nullopt, command)) return true;
  }
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    for (const model::Option& option : printer.features[index].options) {
      if (anyCase(index, option.select)) return true;
    }
  }
  return false;
}

bool opensPclXl(const model::Printer& printer) {
  if (printer.attributes.value(attr::kPersonality, printer.defaults) == "PCLXL") return true;
  return anyCommandCase(printer, [](auto, const CommandCases::Case& one) {
    const std::string text = searchText(one.value);
    return text.find(" HP-PCL XL;") != std::string::npos ||
           text.find("@PJLENTERLANGUAGE=PCLXL") != std::string::npos;
  });
}

bool hasRasterCommand(const model::Printer& printer) {
  if (printer.attributes.value(attr::kIsXPSDriver, printer.defaults)) return false;
  return std::ranges::any_of(printer.commands, [](const auto& command) {
    return command.first.starts_with("CmdSend") && sendsBytes(command.second);
  });
}

template <typename Test>
bool anyColorMode(const model::Printer& printer, Test test) {
  const auto feature = printer.findFeature(model::Role::ColorMode);
  return !feature || std::ranges::any_of(printer.features[*feature].options, [&](const auto& mode) {
    return test(mode, printer.defaults);
  });
}

bool isAlwaysCallback(const CommandCases& command, const model::Configuration& defaults) {
  return command.at(defaults) != nullptr && std::ranges::all_of(command.cases, [](const auto& one) {
           return bool(one.value.callback);
         });
}

/// Whether every option that a job could have is selected by a callback.
bool needsCallback(const model::Printer& printer, model::FeatureIndex index) {
  const model::Feature& feature = printer.features[index];
  const auto byCallback = [&](const model::Option& option) {
    return isAlwaysCallback(option.select, printer.defaults);
  };
  return feature.kind == model::Kind::Fixed ? byCallback(feature.options[printer.defaults[index]])
                                            : std::ranges::all_of(feature.options, byCallback);
}

bool avoidsCallbacks(const model::Printer& printer, bool openingOnly) {
  for (std::size_t i = 0; i < (openingOnly ? kOpeningCommands : kSectionCommands.size()); ++i) {
    const auto found = printer.commands.find(kSectionCommands.at(i));
    if (found != printer.commands.end() && isAlwaysCallback(found->second, printer.defaults)) {
      return false;
    }
  }
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    using enum model::Role;
    const model::Role role = printer.features[index].role;
    const bool shapesPage = role == PaperSize || role == Resolution || role == ColorMode;
    if ((shapesPage || !openingOnly) && needsCallback(printer, index)) return false;
  }
  return true;
}

bool hasDuplexCommand(const model::Printer& printer) {
  const auto index = printer.findFeature(model::Role::Duplex);
  if (!index || printer.features[*index].options.size() == 1) return true;
  const model::Feature& feature = printer.features[*index];
  for (model::OptionIndex option = 0; option < feature.options.size(); ++option) {
    if (option != feature.resting && sendsBytes(feature.options[option].select)) return true;
  }
  return anyCommandCase(printer, [&](auto, const CommandCases::Case& one) {
    return !one.value.text.pieces.empty() &&
           std::ranges::any_of(one.when, [&](const auto& term) { return term.feature == *index; });
  });
}

}  // namespace

bool hasTrait(const model::Printer& printer, mappings::Trait trait) {
  using mappings::Trait;
  switch (trait) {
    case Trait::Raster:
      return hasRasterCommand(printer) || opensPclXl(printer);
    case Trait::Pixels:
      return anyColorMode(printer, statesPixels);
    case Trait::Monochrome:
      return anyColorMode(printer, [](const model::Option& mode, const auto&) {
        return !mode.means(model::Meaning::Color);
      });
    case Trait::Opening:
    case Trait::Sections:
      return avoidsCallbacks(printer, trait == Trait::Opening);
    case Trait::Duplex:
      return hasDuplexCommand(printer);
    case Trait::PclXl:
      return opensPclXl(printer);
  }
  return false;
}

bool sendsBytes(const CommandCases& command) {
  return std::ranges::any_of(command.cases, [](const auto& one) {
    return !one.value.callback && !one.value.text.pieces.empty();
  });
}

bool statesPixels(const model::Option& mode, const model::Configuration& configuration) {
  return mode.attributes.value(attr::kDevBPP, configuration) > 0 &&
         mode.attributes.value(attr::kDevNumOfPlanes, configuration) > 0;
}

bool isSectionCommand(std::string_view name) {
  return std::ranges::find(kSectionCommands, name) != kSectionCommands.end();
}

std::string searchText(const model::Command& command) {
  std::string text;
  for (const model::CommandString::Piece& piece : command.text.pieces) {
    if (const auto* bytes = std::get_if<std::string>(&piece)) {
      text += *bytes;
      continue;
    }
    for (const model::Expression::Step& step : std::get<model::Argument>(piece).expression.steps) {
      const auto* variable = std::get_if<model::Variable>(&step);
      if (variable != nullptr) text.append("{").append(name(*variable)).append("}");
    }
  }
  std::string squeezed;
  for (const char c : text) {
    if (c != ' ' && c != '\t') squeezed += support::toUpper(c);
  }
  return squeezed.find("@PJL") == std::string::npos ? text : text + squeezed;
}

SentBytes::SentBytes(const model::Printer& printer) {
  anyCommandCase(printer, [&](auto feature, const CommandCases::Case& one) {
    if (!one.value.callback) texts_.emplace_back(feature, searchText(one.value));
    return false;
  });
}

std::size_t SentBytes::count(const std::vector<mappings::BytePattern>& patterns,
                             std::optional<model::FeatureIndex> except) const {
  return static_cast<std::size_t>(std::ranges::count_if(patterns, [&](const auto& pattern) {
    return std::ranges::any_of(texts_, [&](const auto& text) {
      return (!except || text.first != except) && pattern.isIn(text.second);
    });
  }));
}

}  // namespace gpdconv::gpd
