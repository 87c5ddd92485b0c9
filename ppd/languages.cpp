#include "ppd/languages.hpp"

#include <algorithm>

#include "ppd/codes.hpp"
#include "support/text.hpp"

namespace gpdconv::ppd {
namespace {

using model::Label;

template <typename Visit>
void forEachLabel(Menu& menu, const Visit& visit) {
  for (MenuOption& option : menu.options) {
    visit(option.label);
    for (MenuChoice& choice : option.choices) visit(choice.label);
  }
  if (menu.customSize) visit(menu.customSize->label);
  for (auto& [keyword, label] : menu.groups) visit(label);
}

/// "de" or "de_CH": libcups reads no other form.
bool isCupsLanguage(const std::string& tag) {
  return tag.size() == 2 || (tag.size() == 5 && tag[2] == '_');
}

bool isEnglishOrUntranslated(const Label& label) {
  return label.translations.empty() ||
         std::any_of(label.translations.begin(), label.translations.end(), [&](const auto& one) {
           return one.first.starts_with("en") && one.second == label.text;
         });
}

/// Other languages get the intact label too, where they have no text of their own.
void foldBaseLabel(Label& label, const std::set<std::string>& languages) {
  if (support::isAscii(label.text)) return;
  for (const std::string& language : languages)
    label.translations.add(language, label.textIn(language));
  label.text = foldedToAscii(label.text);
}

}  // namespace

Languages settleLanguages(Menu& menu, std::string_view otherText, const support::Location& location,
                          support::Diagnostics& diagnostics) {
  Languages languages;
  model::Translations last;
  bool ascii = true;
  bool english = true;
  bool foldable = survivesFolding(otherText);
  forEachLabel(menu, [&](const Label& label) {
    ascii = ascii && support::isAscii(label.text);
    foldable = foldable && survivesFolding(label.text);
    english = english && isEnglishOrUntranslated(label);
    // Most labels have the languages of the one before.
    const auto sameTag = [](const auto& a, const auto& b) { return a.first == b.first; };
    if (label.translations.empty() || std::ranges::equal(label.translations, last, sameTag)) return;
    last = label.translations;
    for (const auto& [tag, text] : label.translations) {
      if (isCupsLanguage(tag)) languages.translated.insert(tag);
    }
  });
  languages.listed = !languages.translated.empty() && foldable && (ascii || english);
  languages.utf8 = !languages.listed && !(ascii && support::isAscii(otherText));
  if (languages.listed && !ascii) {
    languages.translated.insert("en");
    forEachLabel(menu, [&](Label& label) { foldBaseLabel(label, languages.translated); });
  }
  if (!languages.listed && !languages.translated.empty()) {
    diagnostics.add(codes::kLanguagesUnlisted, location,
                    "the PPD has its translations but no *cupsLanguages, which CUPS allows only "
                    "with English labels");
  }
  return languages;
}

void writeTranslations(const Menu& menu, const Languages& languages, Lines& out) {
  if (languages.translated.empty()) return;
  // libcups looks groups and options up alike, so an option with a group's keyword gets the line.
  std::vector<const std::pair<const std::string, Label>*> groups;
  for (const auto& group : menu.groups) {
    const auto shares = [&](const MenuOption& option) {
      return support::equalIgnoringCase(option.keyword, group.first);
    };
    if (std::none_of(menu.options.begin(), menu.options.end(), shares)) groups.push_back(&group);
  }
  for (const std::string& language : languages.translated) {
    const auto write = [&](std::string_view main, std::string_view keyword, const Label& label) {
      const std::string& text = label.textIn(language);
      out.translation(language, main, keyword, text.empty() ? keyword : text);
    };
    out.verbatim("\n");
    for (const auto* group : groups) {
      const std::string text =
          support::truncateUtf8(group->second.textIn(language), kLongestGroupLabel);
      write("Translation", group->first, {text});
    }
    for (const MenuOption& option : menu.options) {
      if (option.keyword == "PageRegion") continue;
      write("Translation", option.keyword, option.label);
      for (const MenuChoice& choice : option.choices)
        write(option.keyword, choice.keyword, choice.label);
    }
    if (menu.customSize) write("CustomPageSize", "True", menu.customSize->label);
  }
}

}  // namespace gpdconv::ppd
