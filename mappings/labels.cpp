#include "mappings/labels.hpp"

#include <fmt/core.h>

#include "mappings/choices.hpp"
#include "mappings/keywords.hpp"
#include "support/text.hpp"

namespace gpdconv::mappings {
namespace {

template <typename Named>
std::string labelFromNames(const Named& named, const Tables& tables) {
  return labelFromKeyword(keywordSource(Clues(named), named.attributes, tables), tables.words);
}

/// Vendors often leave a keyword where a label should be: TT_DOWNLOAD_OPT, or the feature's own
/// name. Two words may be a trade name, such as EconoMode.
template <typename Named>
void replaceRawKeyword(Named& named, const Tables& tables) {
  const std::string& text = named.label.text;
  const auto inKeyword = [](char c) { return support::isAlphanumeric(c) || c == '_' || c == '-'; };
  if (!std::all_of(text.begin(), text.end(), inKeyword)) return;
  if (text.find('_') == std::string::npos) {
    const std::vector<std::string> parts =
        text == named.name ? support::words(text) : std::vector<std::string>();
    const auto isWord = [](const std::string& part) {
      return part.size() > 1 && support::isLetter(part.front());
    };
    if (std::count_if(parts.begin(), parts.end(), isWord) < 3) return;
  }
  const bool meaningless = isWhole(tables.words.meaningless, Phrase(named.name));
  const std::string raw = text;
  named.label.text = labelFromKeyword(meaningless ? raw : named.name, tables.words);
  named.label.translations.eraseIf([&](const auto& one) { return one.second == raw; });
}

std::string optionLabel(const model::Option& option, const Tables& tables) {
  const auto listed = tables.words.keywordLabels.find(Phrase(option.name).joined);
  return listed != tables.words.keywordLabels.end() ? listed->second
                                                    : labelFromNames(option, tables);
}

/// What the keyword says beyond a label that it starts with: "HCF 2" of Tray6HCF2 and "Tray 6".
std::string restOfKeyword(const model::Option& option, const Tables& tables) {
  const std::string spelt = labelFromKeyword(option.name, tables.words);
  const std::string start = option.label.text + " ";
  return spelt.starts_with(start) ? spelt.substr(start.size()) : "";
}

void tellOptionsApart(model::Feature& feature, const Tables& tables) {
  std::map<std::string, int> uses;
  for (model::Option& option : feature.options) {
    const int use = ++uses[option.label.text];
    if (use == 1) continue;
    const std::string rest = restOfKeyword(option, tables);
    std::string tail = fmt::format(" ({})", rest.empty() ? std::to_string(use) : rest);
    for (int number = use; ++uses[option.label.text + tail] > 1;)
      tail = fmt::format(" ({})", ++number);
    option.label.text += tail;
    option.label.translations.appendToAll(tail);
  }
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
  replaceRawKeyword(feature, tables);
  if (feature.label.text.empty())
    feature.label.text = featureLabel(printer, feature, entry, tables);
  for (model::OptionIndex o = 0; o < feature.options.size(); ++o) {
    model::Option& option = feature.options[o];
    replaceRawKeyword(option, tables);
    std::string& label = option.label.text;
    // Drivers join their numbers to Windows' "dots per inch" without a space.
    if (const std::size_t unit = feature.role == model::Role::Resolution ? label.find("dots") : 0;
        unit > 0 && unit < label.size() && support::isDigit(label[unit - 1]))
      label.insert(unit, " ");
    if (label.empty() && feature.installed)
      label = o == feature.installed ? tables.words.installedLabel : tables.words.notInstalledLabel;
    if (label.empty())
      label = feature.role == model::Role::Locale ? option.name : optionLabel(option, tables);
  }
}

void tellLabelsApart(model::Printer& printer, const Tables& tables) {
  for (model::Feature& feature : printer.features) {
    if (feature.role != model::Role::Locale) tellOptionsApart(feature, tables);
  }
}

MadeUpLabels::MadeUpLabels(model::Printer& printer) {
  for (model::Feature& feature : printer.features) {
    if (feature.label.text.empty()) {
      ofFeatures_.push_back(&feature.label.text);
      // Hardware has no scope: a Job Separator is a thing.
      if (feature.kind != model::Kind::Hardware) withScopes_.push_back(&feature.label.text);
    }
    if (feature.role == model::Role::Locale) continue;  // its many options keep their keywords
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
  for (std::string* label : withScopes_) {
    const bool scoped = std::find(words.scopes.begin(), words.scopes.end(),
                                  spareFirstWord(*label)) != words.scopes.end();
    if (scoped) dropFirstWord(*label);
  }
  for (const auto& options : ofOptions_) all.insert(all.end(), options.begin(), options.end());
  dropMarks(all);
  for (const auto& options : ofWholeFeatures_) dropSharedWords(options);
}

}  // namespace gpdconv::mappings
