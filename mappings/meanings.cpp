#include "mappings/meanings.hpp"

#include <algorithm>
#include <charconv>

#include "model/raster.hpp"
#include "model/rolls.hpp"

namespace gpdconv::mappings {
namespace {

using model::Meaning;
using model::Option;
using model::Role;

/// The GPD's own *Color? FALSE counts first, then the Print Schema keyword, then the pixel format.
Meaning inkMeaning(const Option& mode, const Clues& clues, const model::Configuration& defaults,
                   const Vocabulary& words) {
  const Phrase& schema = clues.phrases[Clues::kSchema];
  const bool denied =
      !mode.attributes.getOr(attr::kColor, defaults, true) || isWhole(words.monochrome, schema);
  if (!denied && (isWhole(words.color, schema) || model::hasColorFormat(mode, defaults)))
    return Meaning::Color;
  return model::hasShades(mode, defaults) ? Meaning::Gray : Meaning::Black;
}

/// The choices of such a feature exclude each other, so only the entry that fits best counts.
void takeBestFit(Option& option, const Clues& clues, const FeatureEntry& entry) {
  const Found<Entry> found = bestEntry(entry.options, clues);
  if (!found || !found.entry->means) return;
  option.meanings.add(*found.entry->means);
  const std::string& number = found.fit.number;
  if (found.entry->means == Meaning::Dither)
    std::from_chars(number.data(), number.data() + number.size(), option.screenSize);
}

/// A "Rear Tractor" is named for the rear, and is a tractor all the same. But an "Auto Sheet
/// Feeder" is not an automatic choice, so the vaguer meanings need a whole match.
void takeEveryFit(Option& option, const Clues& clues, const FeatureEntry& entry) {
  for (const Entry& one : entry.options) {
    const std::optional<Fit> found = one.means ? fit(one.match, clues) : std::nullopt;
    const bool vague = one.means == Meaning::Automatic || one.means == Meaning::PlainPaper;
    if (found && (found->whole || !vague)) option.meanings.add(*one.means);
  }
  if (option.means(Meaning::Roll)) option.meanings.remove(Meaning::Tractor);  // "continuous roll"
}

model::Feature filterOption(const FeatureEntry& entry) {
  model::Feature feature{.name = entry.ppd, .label = {entry.label}, .role = entry.role};
  feature.ppd.keyword = entry.ppd;
  feature.ipp.keyword = entry.ipp;
  feature.group = entry.group;
  for (const Entry& choice : entry.options) {
    if (!choice.means) continue;
    Option option{.name = choice.ppd, .label = {choice.label}};
    option.ppd.keyword = choice.ppd;
    option.ipp.keyword = choice.ipp;
    option.meanings.add(*choice.means);
    feature.options.push_back(std::move(option));
  }
  return feature;
}

}  // namespace

void assignMeanings(model::Feature& feature, const FeatureEntry& entry,
                    const std::vector<Clues>& options, const model::Configuration& defaults,
                    const Tables& tables) {
  const Role role = entry.role;
  for (model::OptionIndex index = 0; index < feature.options.size(); ++index) {
    Option& option = feature.options[index];
    if (entry.means && !option.means(Meaning::Off)) option.meanings.add(*entry.means);
    if (role == Role::PaperSize) {
      // GPD itself defines this name, and no other paper can have its attributes.
      if (option.name == "CUSTOMSIZE") option.meanings.add(Meaning::CustomSize);
    } else if (role == Role::ColorMode) {
      option.meanings.add(inkMeaning(option, options[index], defaults, tables.words));
    } else if (role == Role::InputBin || role == Role::MediaType || role == Role::OutputBin) {
      takeEveryFit(option, options[index], entry);
    } else if (role != Role::Finishing && role != Role::Locale) {
      takeBestFit(option, options[index], entry);
    }
  }
}

void assignPaperMeanings(model::Printer& printer, const Tables& tables) {
  const Match labels{.phrases = tables.words.labels};
  const Match continuous{.phrases = tables.words.continuous};
  const bool narrow = model::hasNarrowPath(printer);
  for (Option& paper : printer.features[*printer.findFeature(Role::PaperSize)].options) {
    if (!paper.paper || tables.papers.contains(paper.name)) continue;
    Clues clues(paper);
    clues.labelMustFitWholly = false;
    if (narrow && paper.paper->length >= model::kShortestReceiptPage && fit(continuous, clues)) {
      paper.meanings.add(Meaning::Roll);
    } else if (fit(labels, clues)) {
      paper.meanings.add(Meaning::Labels);
    }
  }
  model::markRolls(printer);
}

void addFilterOptions(model::Printer& printer, const Tables& tables) {
  const auto add = [&](Role role, Meaning usual) {
    model::Feature& feature = printer.features.emplace_back(filterOption(*tables.featureIn(role)));
    feature.location = printer.location();
    feature.resting = feature.findOption(usual).value_or(0);
    feature.attributes[attr::kDefaultOption].cases = {
        {{}, model::Symbol{feature.options[feature.resting].name}, feature.location}};
    printer.defaults.push_back(feature.resting);
  };
  add(Role::Shading, Meaning::Automatic);
  if (printer.findChoice(Role::PaperSize, Meaning::Roll)) add(Role::Blank, Meaning::TrimBlank);
}

void removeFilterOptions(model::Printer& printer) {
  while (printer.features.back().belongsToFilter()) {
    printer.features.pop_back();
    printer.defaults.pop_back();
  }
}

}  // namespace gpdconv::mappings
