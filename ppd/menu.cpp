#include "ppd/menu.hpp"

#include <fmt/core.h>

#include "mappings/translations.hpp"
#include "model/paper.hpp"
#include "model/quality.hpp"
#include "ppd/codes.hpp"
#include "ppd/raster_code.hpp"

namespace gpdconv::ppd {
namespace {

using model::Role;

MenuOption qualityOption(const model::Printer& printer, const RasterCode& code,
                         const mappings::Tables& tables) {
  const mappings::FeatureEntry& entry = *tables.featureIn(Role::Quality);
  MenuOption option{entry.ppd, mappings::labelFor(printer, entry.label), entry.group,
                    RasterCode::order(Role::Quality),
                    std::string(model::defaultQuality(printer)->ppd)};
  for (const model::QualityLevel* level : model::qualityLevels(printer)) {
    option.choices.push_back({std::string(level->ppd),
                              mappings::labelFor(printer, entry.labelOf(level->ppd)),
                              code.of(*level)});
  }
  return option;
}

void addFeature(const model::Printer& printer, model::FeatureIndex index, RasterCode& code,
                Menu& menu) {
  const model::Feature& feature = printer.features[index];
  MenuOption offer{
      feature.ppd.keyword, feature.label, feature.group, RasterCode::order(feature.role), {}, {},
      feature.location};
  for (model::OptionIndex o = 0; o < feature.options.size(); ++o) {
    const model::Option& option = feature.options[o];
    if (!option.ppd) continue;
    MenuChoice choice{option.ppd.keyword, option.label, code.of({index, o}), option.location};
    // Of equal sizes, cupsd gives the standard name to the first in the file.
    choice.place = option.variantOf > o ? 2 * *option.variantOf + 1 : 2 * o;
    if (feature.role == Role::PaperSize && model::isCustomSize(option)) {
      menu.customSize = std::move(choice);
      continue;
    }
    if (o == printer.defaults[index] || offer.byDefault.empty()) offer.byDefault = choice.keyword;
    offer.choices.push_back(std::move(choice));
  }
  menu.options.push_back(offer);
  if (feature.role != Role::PaperSize) return;
  offer.keyword = "PageRegion";
  menu.options.push_back(std::move(offer));
}

bool isBoolean(const MenuOption& option) {
  const auto isTruth = [](const MenuChoice& choice) {
    return choice.keyword == "True" || choice.keyword == "False";
  };
  return option.choices.size() == 2 &&
         std::all_of(option.choices.begin(), option.choices.end(), isTruth);
}

template <typename Item>
std::string headOf(const Item& item, support::Diagnostics& diagnostics) {
  if (item.label.text.size() > kLongestLabel) {
    diagnostics.add(codes::kLabelCut, item.location,
                    fmt::format("the label of {} is cut to the {} bytes that a PPD allows",
                                item.keyword, kLongestLabel));
  }
  return labelled(item.keyword, item.label.text);
}

void writeOption(const MenuOption& option, Lines& out, support::Diagnostics& diagnostics) {
  out.plain("OpenUI *" + headOf(option, diagnostics), isBoolean(option) ? "Boolean" : "PickOne");
  out.plain("OrderDependency", fmt::format("{} AnySetup *{}", option.order, option.keyword));
  out.plain("Default" + option.keyword, option.byDefault);
  std::vector<const MenuChoice*> choices;
  choices.reserve(option.choices.size());
  for (const MenuChoice& choice : option.choices) choices.push_back(&choice);
  std::stable_sort(choices.begin(), choices.end(),
                   [](auto* a, auto* b) { return a->place < b->place; });
  for (const MenuChoice* choice : choices)
    out.quoted(option.keyword + " " + headOf(*choice, diagnostics), choice->code);
  out.plain("CloseUI", "*" + option.keyword);
}

}  // namespace

Menu menuOf(const model::Printer& printer, const mappings::Tables& tables) {
  RasterCode code(printer);
  Menu menu;
  // Dialogs keep the PPD's order, and people look for the paper first.
  const model::FeatureIndex paper = *printer.findFeature(Role::PaperSize);
  addFeature(printer, paper, code, menu);
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    if (printer.features[index].ppd && index != paper) addFeature(printer, index, code, menu);
  }
  if (model::defaultQuality(printer) != nullptr)
    menu.options.push_back(qualityOption(printer, code, tables));
  for (const MenuOption& option : menu.options) {
    if (!menu.groups.contains(option.group))
      menu.groups[option.group] = mappings::labelFor(printer, tables.group(option.group)->label);
  }
  return menu;
}

void writeMenu(const Menu& menu, const mappings::Tables& tables, bool utf8, Lines& out,
               support::Diagnostics& diagnostics) {
  for (const std::string& keyword : tables.groupOrder) {
    const auto group = menu.groups.find(keyword);
    if (group == menu.groups.end()) continue;
    const std::string& label = group->second.text;
    out.verbatim("\n");
    out.plain("OpenGroup",
              labelled(keyword, utf8 ? label : foldedToAscii(label), kLongestGroupLabel));
    for (const MenuOption& option : menu.options) {
      if (option.group == keyword) writeOption(option, out, diagnostics);
    }
    out.plain("CloseGroup", keyword);
  }
}

}  // namespace gpdconv::ppd
