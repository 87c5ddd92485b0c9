#include "convert/cli/show_options.hpp"

#include <fmt/core.h>

#include <map>
#include <set>

#include "convert/withholding.hpp"
#include "model/quality.hpp"
#include "model/solver.hpp"
#include "support/text.hpp"

namespace gpdconv::convert {
namespace {

std::set<std::string> loweredWords(std::string_view text) {
  std::set<std::string> words;
  for (const std::string& word : support::words(text)) words.insert(support::lowered(word));
  return words;
}

/// The keyword, and the label too where the driver's own keyword tells nothing of it: "Option2
/// (Cut)".
std::string choiceText(const model::Option& option) {
  const std::string& keyword = option.ppd.keyword;
  const std::set<std::string> known = loweredWords(keyword);
  const std::set<std::string> label = loweredWords(option.label.text);
  const bool told = keyword != option.name ||
                    std::any_of(label.begin(), label.end(),
                                [&](const std::string& word) { return known.contains(word); });
  return told ? keyword : fmt::format("{} ({})", keyword, option.label.text);
}

/// The default, then what the fitted hardware allows, then what it doesn't.
std::vector<std::string> choiceItems(const model::Printer& printer, model::FeatureIndex index,
                                     model::Solver& equipped) {
  const model::Feature& feature = printer.features[index];
  std::vector<std::string> items{"*" + choiceText(feature.options[printer.defaults[index]])};
  std::vector<std::string> locked;
  for (model::OptionIndex i = 0; i < feature.options.size(); ++i) {
    const model::Option& option = feature.options[i];
    if (i == printer.defaults[index] || !option.ppd || !option.withheld.empty()) continue;
    if (equipped.allows({index, i})) {
      items.push_back(choiceText(option));
    } else {
      locked.push_back("[" + choiceText(option) + "]");
    }
  }
  items.insert(items.end(), locked.begin(), locked.end());
  return items;
}

std::vector<std::string> qualityItems(const model::Printer& printer,
                                      const model::QualityLevel& byDefault) {
  std::vector<std::string> items{fmt::format("*{}", byDefault.ppd)};
  for (const model::QualityLevel* level : model::qualityLevels(printer)) {
    if (level != &byDefault) items.emplace_back(level->ppd);
  }
  return items;
}

/// The standard features first, in the same order for every printer.
std::vector<model::FeatureIndex> jobFeatures(const model::Printer& printer) {
  std::vector<model::FeatureIndex> offered;
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    const model::Feature& feature = printer.features[index];
    if (feature.ppd && feature.kind != model::Kind::Hardware) offered.push_back(index);
  }
  const auto place = [&](model::FeatureIndex index) {
    const model::Role role = printer.features[index].role;
    return std::pair(role == model::Role::Vendor, role);
  };
  std::stable_sort(offered.begin(), offered.end(),
                   [&](auto a, auto b) { return place(a) < place(b); });
  return offered;
}

void showWithheld(const model::Printer& printer, Screen& screen) {
  std::map<std::string, std::vector<Withheld>> byReason;
  for (const Withheld& group : withheldChoices(printer)) byReason[group.reason].push_back(group);
  if (byReason.empty()) return;
  screen.heading("Withheld (--describe-all keeps them)");
  for (const auto& [reason, groups] : byReason) {
    screen.paragraph("  Because ", reason + ":");
    for (const Withheld& group : groups) {
      const model::Feature& feature = printer.features[group.feature];
      std::vector<std::string> items;
      for (const model::OptionIndex index : group.options) {
        const model::Option& option = feature.options[index];
        items.push_back(option.ppd ? choiceText(option) : option.name);
      }
      screen.list(fmt::format("    {}  ", feature.ppd.keyword), items, 1);
    }
  }
}

}  // namespace

void showOptions(const model::Printer& printer, const mappings::Tables& tables, Screen& screen) {
  constexpr std::size_t kMostRows = 20;
  constexpr std::size_t kWidestKeyword = 26;
  model::Solver equipped(printer);
  equipped.pinHardware();
  std::vector<std::pair<std::string, std::vector<std::string>>> rows;
  std::vector<std::string> others;
  std::vector<std::string> idle;
  for (const model::FeatureIndex index : jobFeatures(printer)) {
    const model::Feature& feature = printer.features[index];
    const std::string& keyword = feature.ppd.keyword;
    std::vector<std::string> items = choiceItems(printer, index, equipped);
    if (feature.kind == model::Kind::WindowsOnly) {
      idle.push_back(keyword);
    } else if (rows.size() == kMostRows ||
               (items.size() == 1 && feature.role == model::Role::Vendor)) {
      others.push_back(keyword + "=" +
                       printer.option({index, printer.defaults[index]}).ppd.keyword);
    } else {
      rows.emplace_back(keyword, std::move(items));
    }
  }
  if (const model::QualityLevel* quality = model::defaultQuality(printer)) {
    rows.emplace_back(tables.featureIn(model::Role::Quality)->ppd, qualityItems(printer, *quality));
  }
  std::size_t width = 0;
  for (const auto& [keyword, items] : rows) {
    if (keyword.size() <= kWidestKeyword) width = std::max(width, keyword.size());
  }
  screen.heading("Options (* is the default; [ ] is ruled out by the hardware)");
  for (const auto& [keyword, items] : rows) {
    screen.list(fmt::format("  {:<{}}  ", keyword, width), items, 1);
  }
  if (!others.empty()) screen.list("  Others: ", others, 4);
  if (!idle.empty()) screen.list("  Without effect outside Windows: ", idle, 1);
  showWithheld(printer, screen);
}

}  // namespace gpdconv::convert
