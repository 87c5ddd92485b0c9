#include "gpd/outline.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "gpd/codes.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd {
namespace {

std::optional<std::size_t> lookUp(const std::unordered_map<std::string, std::size_t>& index,
                                  std::string_view name) {
  const auto found = index.find(std::string(name));
  return found == index.end() ? std::nullopt : std::optional(found->second);
}

template <typename Named>
std::string nearestAmong(const std::vector<Named>& items, std::string_view name) {
  std::vector<std::string_view> names;
  names.reserve(items.size());
  for (const Named& item : items) names.push_back(item.name);
  return support::suggestion(name, names);
}

}  // namespace

Branching branching(const Entry& entry) {
  if (support::equalIgnoringCase(entry.keyword, "switch")) return Branching::Switch;
  if (support::equalIgnoringCase(entry.keyword, "case")) return Branching::Case;
  return support::equalIgnoringCase(entry.keyword, "default") ? Branching::Default
                                                              : Branching::None;
}

std::string memoryOptionName(const Entry& entry) {
  if (entry.keyword != "MemConfigKB" && entry.keyword != "MemConfigMB") return {};
  if (entry.value.empty() || entry.value.front().items.empty()) return {};
  return entry.value.front().items.front().text + (entry.keyword.ends_with("KB") ? "KB" : "MB");
}

Outline::Outline(const std::vector<Entry>& entries, const mappings::Tables& tables,
                 model::Printer& printer, support::Diagnostics& diagnostics)
    : tables_(tables), printer_(printer), diagnostics_(diagnostics) {
  for (const Entry& entry : entries) {
    if (entry.keyword == "Feature" && !entry.word().empty()) declareOptions(entry.children, entry);
  }
}

void Outline::declareOptions(const std::vector<Entry>& entries, const Entry& feature) {
  for (const Entry& entry : entries) {
    if (branching(entry) != Branching::None) declareOptions(entry.children, feature);
    std::string name =
        entry.keyword == "Option" ? std::string(entry.word()) : memoryOptionName(entry);
    if (!name.empty()) declareOption(std::move(name), entry, feature);
  }
}

/// This is called for the feature's first option, so a feature without options is never added.
void Outline::declareFeature(const Entry& entry) {
  if (printer_.features.size() == support::limits::kFeatures) {
    throw support::Failure(support::codes::kLimit, entry.location,
                           fmt::format("more than {} features", support::limits::kFeatures));
  }
  features_.emplace(entry.word(), printer_.features.size());
  options_.emplace_back();
  printer_.features.push_back({.name = std::string(entry.word()), .location = entry.location});
  printer_.features.back().options.reserve(
      std::ranges::count(entry.children, "Option", &Entry::keyword));
  standardOptions_.push_back(tables_.standardOptions(entry.word()));
  checkCase(entry, tables_.standardFeatures());
}

void Outline::declareOption(std::string name, const Entry& entry, const Entry& feature) {
  if (!this->feature(feature.word())) declareFeature(feature);
  const model::FeatureIndex index = *this->feature(feature.word());
  std::vector<model::Option>& options = printer_.features[index].options;
  if (!options_[index].try_emplace(name, options.size()).second) return;
  if (options.size() == support::limits::kOptions) {
    throw support::Failure(support::codes::kLimit, entry.location,
                           fmt::format("more than {} options in one feature", options.size()));
  }
  options.push_back({.name = std::move(name), .location = entry.location});
  checkCase(entry, standardOptions_[index]);
}

void Outline::checkCase(const Entry& entry, const std::vector<std::string_view>& standard) {
  const std::string_view word = entry.word();
  for (const std::string_view name : standard) {
    if (name.size() != word.size() || name == word || !support::equalIgnoringCase(name, word))
      continue;
    diagnostics_.add(codes::kWrongCase, entry.location,
                     fmt::format("'{}' is not the standard name '{}', so Windows takes it for one "
                                 "of the vendor's own",
                                 word, name));
  }
}

std::optional<model::FeatureIndex> Outline::feature(std::string_view name) const {
  return lookUp(features_, name);
}

std::optional<model::OptionIndex> Outline::option(model::FeatureIndex feature,
                                                  std::string_view name) const {
  return lookUp(options_[feature], name);
}

bool Outline::isFormSource(model::FeatureIndex feature, std::string_view name) const {
  return name == "FORMSOURCE" && printer_.features[feature].name == "InputBin" &&
         !option(feature, name);
}

std::string Outline::nearFeature(std::string_view name) const {
  if (suggestionsLeft_ == 0) return {};
  --suggestionsLeft_;
  return nearestAmong(printer_.features, name);
}

std::string Outline::nearOption(model::FeatureIndex feature, std::string_view name) const {
  for (const model::Option& option : printer_.features[feature].options) {
    if (support::equalIgnoringCase(option.name, name))
      return "; did you mean '" + option.name + "'?";
  }
  return {};
}

}  // namespace gpdconv::gpd
