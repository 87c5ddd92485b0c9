#include "mappings/labels.hpp"

#include "mappings/choices.hpp"
#include "mappings/keywords.hpp"
#include "support/text.hpp"

namespace gpdconv::mappings {
namespace {

template <typename Named>
std::string labelFromNames(const Named& named, const Tables& tables) {
  return labelFromKeyword(keywordSource(Clues(named), named.attributes, tables), tables.words);
}

std::string featureLabel(const model::Printer& printer, const model::Feature& feature,
                         const FeatureEntry* entry, const Tables& tables) {
  if (entry != nullptr && !entry->label.empty()) return entry->label;
  if (!feature.synthesized) return labelFromNames(feature, tables);
  const std::string subject(feature.installableName());
  if (const auto choice = model::findChoice(printer, subject)) {
    return printer.features[choice->feature].label.text + ": " + printer.option(*choice).label.text;
  }
  const auto governed = printer.findFeature(subject);
  return governed ? printer.features[*governed].label.text : subject;
}

/// Empty unless the label reads well without it: "Tray" must stay in "Tray 2".
std::string spareFirstWord(const std::string& label) {
  const std::size_t space = label.find(' ');
  return space != std::string::npos && support::isLetter(label[space + 1]) ? label.substr(0, space)
                                                                           : "";
}

void dropFirstWord(std::string& label) { label.erase(0, label.find(' ') + 1); }

/// Such as Lxk: no word of any language, and no acronym.
bool looksLikeMark(const std::string& word) {
  return word.size() >= 2 && word.size() <= 3 && support::isLower(word.back()) &&
         support::lowered(word).find_first_of("aeiouy") == std::string::npos;
}

void dropMarks(const std::vector<std::string*>& labels) {
  constexpr int kFewestUses = 5;
  std::map<std::string, int> uses;
  for (const std::string* label : labels) ++uses[label->substr(0, label->find(' '))];
  for (std::string* label : labels) {
    const std::string word = label->substr(0, label->find(' '));
    if (word != *label && looksLikeMark(word) && uses[word] >= kFewestUses) dropFirstWord(*label);
  }
}

void dropSharedWords(const std::vector<std::string*>& labels) {
  while (labels.size() > 1) {
    const std::string word = spareFirstWord(*labels.front());
    const auto differs = [&](const std::string* label) { return spareFirstWord(*label) != word; };
    if (word.empty() || !support::isLetter(word.front()) ||
        std::any_of(labels.begin(), labels.end(), differs))
      return;
    for (std::string* label : labels) dropFirstWord(*label);
  }
}

}  // namespace

void completeLabels(model::Printer& printer, model::FeatureIndex index, const FeatureEntry* entry,
                    const Tables& tables) {
  model::Feature& feature = printer.features[index];
  if (feature.label.text.empty())
    feature.label.text = featureLabel(printer, feature, entry, tables);
  for (model::OptionIndex o = 0; o < feature.options.size(); ++o) {
    model::Option& option = feature.options[o];
    std::string& label = option.label.text;
    if (label.empty() && feature.installed)
      label = o == feature.installed ? tables.words.installedLabel : tables.words.notInstalledLabel;
    if (label.empty())
      label = feature.role == model::Role::Locale ? option.name : labelFromNames(option, tables);
  }
}

void tellLabelsApart(model::Feature& feature) {
  std::set<std::string> seen;
  for (model::Option& option : feature.options) {
    if (!seen.insert(option.label.text).second) option.label.text += " (" + option.name + ")";
  }
}

MadeUpLabels::MadeUpLabels(model::Printer& printer) {
  for (model::Feature& feature : printer.features) {
    if (feature.label.text.empty()) ofFeatures_.push_back(&feature.label.text);
    std::vector<std::string*>& options = ofOptions_.emplace_back();
    for (model::Option& option : feature.options) {
      if (option.label.text.empty()) options.push_back(&option.label.text);
    }
    if (options.size() == feature.options.size() && feature.role != model::Role::PaperSize)
      ofWholeFeatures_.push_back(options);
  }
}

void MadeUpLabels::trim(const Vocabulary& words) {
  std::vector<std::string*> all = ofFeatures_;
  for (std::string* label : ofFeatures_) {
    const bool scoped = std::find(words.scopes.begin(), words.scopes.end(),
                                  spareFirstWord(*label)) != words.scopes.end();
    if (scoped) dropFirstWord(*label);
  }
  for (const auto& options : ofOptions_) all.insert(all.end(), options.begin(), options.end());
  dropMarks(all);
  for (const auto& options : ofWholeFeatures_) dropSharedWords(options);
}

}  // namespace gpdconv::mappings
