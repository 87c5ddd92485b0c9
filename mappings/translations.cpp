#include "mappings/translations.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <unordered_map>

#include "mappings/builtin.hpp"
#include "mappings/codes.hpp"
#include "support/text.hpp"

namespace gpdconv::mappings {
namespace {

using model::Label;

constexpr std::string_view kGap = "{}";

std::string_view languageOf(std::string_view tag) { return tag.substr(0, tag.find('_')); }

std::vector<std::string_view> partsOf(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  while (!text.empty()) {
    parts.push_back(text.substr(0, text.find(separator)));
    text.remove_prefix(std::min(parts.back().size() + 1, text.size()));
  }
  return parts;
}

/// Such as "2", "B4 (JIS)" or "600 x 600", which every language writes alike.
bool isCode(std::string_view text) {
  const auto spellsWord = [](char a, char b) {
    return support::isLetter(a) && support::isLower(b);
  };
  return support::isAscii(text) &&
         std::adjacent_find(text.begin(), text.end(), spellsWord) == text.end();
}

class Phrasebook {
 public:
  /// A label in each language, in the order of the file's columns. Empty if it is unknown.
  using Texts = std::vector<std::string>;

  static const Phrasebook& builtIn() {
    static const Phrasebook kBook(builtInTranslations());
    return kBook;
  }

  std::optional<std::size_t> column(std::string_view tag) const {
    // Of the other forms of Chinese, only Singapore's has the same script.
    const std::string_view name = tag == "zh" || tag == "zh_SG" ? "zh_CN" : tag;
    for (const std::string_view wanted : {name, languageOf(name)}) {
      const auto found = std::find(languages_.begin(), languages_.end(), wanted);
      if (found != languages_.end()) return found - languages_.begin();
    }
    return std::nullopt;
  }

  Texts find(std::string_view english, int gapsLeft = 3) const {
    if (const auto whole = whole_.find(english); whole != whole_.end())
      return textsOf(english, whole->second);
    for (const auto& [start, end, row] : patterns_) {
      if (gapsLeft == 0 || english.size() <= start.size() + end.size() ||
          !english.starts_with(start) || !english.ends_with(end))
        continue;
      const auto gap = english.substr(start.size(), english.size() - start.size() - end.size());
      const Texts fillings = isCode(gap) ? textsOf(gap, {}) : find(gap, gapsLeft - 1);
      if (!fillings.empty()) return filled(textsOf(english, row), fillings);
    }
    return {};
  }

 private:
  struct Pattern {
    std::string_view start;
    std::string_view end;
    std::string_view row;
  };

  explicit Phrasebook(std::string_view text) {
    for (const std::string_view line : partsOf(text, '\n')) {
      if (line.empty() || line.starts_with('#')) continue;
      if (languages_.empty()) {
        languages_ = partsOf(line, '|');
        continue;
      }
      const std::size_t bar = std::min(line.find('|'), line.size());
      for (const std::string_view english : partsOf(line.substr(0, bar), ';'))
        add(english, line.substr(std::min(bar + 1, line.size())));
    }
  }

  void add(std::string_view english, std::string_view row) {
    const std::size_t gap = english.find(kGap);
    if (gap == std::string_view::npos) {
      whole_.emplace(english, row);
    } else {
      patterns_.push_back({english.substr(0, gap), english.substr(gap + kGap.size()), row});
    }
  }

  Texts textsOf(std::string_view english, std::string_view row) const {
    Texts texts{std::string(english)};
    for (const std::string_view text : partsOf(row, '|')) texts.emplace_back(text);
    texts.resize(languages_.size(), std::string(english));
    return texts;
  }

  static Texts filled(Texts texts, const Texts& fillings) {
    for (std::size_t column = 0; column < texts.size(); ++column) {
      const std::size_t gap = texts[column].find(kGap);
      if (gap != std::string::npos) texts[column].replace(gap, kGap.size(), fillings[column]);
    }
    return texts;
  }

  std::vector<std::string_view> languages_;
  std::unordered_map<std::string_view, std::string_view> whole_;  ///< rows by their English
  std::vector<Pattern> patterns_;
};

/// Gives labels the languages of one printer. What the driver itself says always stands.
class Translator {
 public:
  explicit Translator(const model::Printer& printer) : own_(book_.column(printer.labelLanguage)) {
    for (const std::string& tag : printer.languages) {
      if (const auto column = book_.column(tag)) columns_.emplace_back(tag, *column);
    }
  }

  void complete(Label& label) const {
    const auto lacks = [&](const auto& one) {
      return label.translations.find(languageOf(one.first)) == nullptr &&
             label.translations.find(one.first) == nullptr;
    };
    if (!own_ && std::none_of(columns_.begin(), columns_.end(), lacks)) return;
    const Phrasebook::Texts texts = book_.find(label.textIn("en"));
    if (texts.empty()) return;
    for (const auto& one : columns_) {
      if (lacks(one)) label.translations.add(one.first, texts[one.second]);
    }
    if (!own_ || label.text != texts.front()) return;
    // The driver may have kept the English word on purpose.
    const auto isOwn = [&](const auto& one) { return book_.column(one.first) == own_; };
    const auto* stated = std::find_if(label.translations.begin(), label.translations.end(), isOwn);
    if (*own_ != 0) label.text = stated != label.translations.end() ? stated->second : texts[*own_];
  }

 private:
  const Phrasebook& book_ = Phrasebook::builtIn();
  std::optional<std::size_t> own_;
  std::vector<std::pair<std::string, std::size_t>> columns_;
};

bool isAllEnglish(const model::Printer& printer) {
  return printer.languages.empty() && printer.labelLanguage.empty();
}

template <typename Visit>
void visitLabels(model::Printer& printer, const Visit& visit) {
  for (model::Feature& feature : printer.features) {
    visit(feature.label);
    for (model::Option& option : feature.options) visit(option.label);
  }
}

/// Of the wanted languages, those that the driver has or we have.
std::set<std::string> availableOf(const std::vector<std::string>& wanted, model::Printer& printer,
                                  support::Diagnostics& diagnostics) {
  std::set<std::string> tags = std::move(printer.languages);
  std::erase_if(tags, [&](const std::string& tag) { return !asksFor(wanted, tag); });
  for (const std::string& language : wanted) {
    const auto serves = [&](const std::string& tag) { return asksFor({language}, tag); };
    if (std::any_of(tags.begin(), tags.end(), serves)) continue;
    if (Phrasebook::builtIn().column(language)) {
      // libcups falls back from de_AT to de, and cupstestppd insists on that. Chinese has no such
      // form.
      const bool chinese = languageOf(language) == "zh";
      tags.emplace(language == "zh" ? "zh_CN" : chinese ? language : languageOf(language));
    } else {
      diagnostics.add(
          codes::kNoTranslation, printer.location(),
          fmt::format("--languages: neither the driver nor gpdconv has labels in '{}'", language));
    }
  }
  return tags;
}

}  // namespace

std::optional<std::string> translated(std::string_view english, std::string_view language) {
  const auto column = Phrasebook::builtIn().column(language);
  const Phrasebook::Texts texts = Phrasebook::builtIn().find(english);
  return column && !texts.empty() ? std::optional(texts[*column]) : std::nullopt;
}

Label labelFor(const model::Printer& printer, std::string english) {
  Label label{std::move(english)};
  if (!isAllEnglish(printer)) Translator(printer).complete(label);
  return label;
}

bool asksFor(const std::vector<std::string>& languages, std::string_view tag) {
  return std::any_of(languages.begin(), languages.end(), [&](const std::string& language) {
    return language == tag || language == languageOf(tag) || languageOf(language) == tag;
  });
}

void translateLabels(model::Printer& printer, const std::string& locale,
                     const std::optional<std::vector<std::string>>& wanted,
                     support::Diagnostics& diagnostics) {
  if (languageOf(locale) != "en") printer.labelLanguage = locale;
  if (wanted) printer.languages = availableOf(*wanted, printer, diagnostics);
  if (!isAllEnglish(printer)) {
    const Translator translator(printer);
    visitLabels(printer, [&](Label& label) { translator.complete(label); });
  }
  if (!wanted) return;
  const auto isUnwanted = [&](const auto& one) { return !printer.languages.contains(one.first); };
  visitLabels(printer, [&](Label& label) { label.translations.eraseIf(isUnwanted); });
}

}  // namespace gpdconv::mappings
