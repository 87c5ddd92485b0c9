#include "gpd/package/folder_names.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "support/text.hpp"

namespace gpdconv::gpd::package {
namespace {

using namespace std::string_view_literals;

constexpr std::array kArchitectures{"x86_64"sv, "amd64"sv,  "arm64"sv, "ia64"sv,  "x64"sv,
                                    "x86"sv,    "x32"sv,    "i386"sv,  "win32"sv, "win64"sv,
                                    "32-bit"sv, "64-bit"sv, "32bit"sv, "64bit"sv};

constexpr std::array kWindowsWords{
    "win"sv,      "windows"sv, "nt"sv,   "winnt"sv, "xp"sv,  "winxp"sv, "vista"sv,
    "winvista"sv, "server"sv,  "k"sv,    "kxp"sv,   "w"sv,   "x"sv,     "r"sv,
    "me"sv,       "bit"sv,     "bits"sv, "for"sv,   "and"sv, "later"sv, "os"sv};

struct FolderLanguage {
  LanguageId id;
  std::string_view names;  ///< ISO's and Windows' codes, and its names, between spaces
};

constexpr std::array kFolderLanguages{
    FolderLanguage{0x0409, "en eng enu english us usa"},
    FolderLanguage{0x0809, "en-gb uk-english"},
    FolderLanguage{0x0401, "ar ara arabic"},
    FolderLanguage{0x0402, "bg bgr bul bulgarian"},
    FolderLanguage{0x0403, "ca cat catalan"},
    FolderLanguage{0x0404,
                   "zh-tw zh-hk zh-hant tw cht tc tchinese traditional traditional-chinese "
                   "chinese-traditional chinesetrad chinesetraditional big5 繁體中文 繁体中文"},
    FolderLanguage{0x0804,
                   "zh zh-hans cn chn chs chi sc schinese chinese simplified simplified-chinese "
                   "chinese-simplified chinesesimp chinesesimplified 中文 简体中文"},
    FolderLanguage{0x0405, "cs cz csy cze ces czech"},
    FolderLanguage{0x0406, "da dk dan danish dansk"},
    FolderLanguage{0x0407, "de deu ger german deutsch"},
    FolderLanguage{0x0408, "el gr ell gre greek"},
    FolderLanguage{0x040A, "es sp esp esn spa spanish espanol español"},
    FolderLanguage{0x040B, "fi fin finnish suomi"},
    FolderLanguage{0x040C, "fr fra fre french francais français"},
    FolderLanguage{0x040D, "he heb hebrew"},
    FolderLanguage{0x040E, "hu hun hungarian magyar"},
    FolderLanguage{0x0410, "it ita italian italiano"},
    FolderLanguage{0x0411, "ja jp jpn jap japanese 日本語"},
    FolderLanguage{0x0412, "ko kr kor korean 한국어"},
    FolderLanguage{0x0413, "nl nld dut dutch nederlands"},
    FolderLanguage{0x0414, "no nb nor norwegian norsk"},
    FolderLanguage{0x0415, "pl plk pol polish polski"},
    FolderLanguage{0x0416, "pt-br br ptb bra brazilian brazilian-portuguese brazilianportuguese"},
    FolderLanguage{0x0816, "pt ptg por portuguese portugues português"},
    FolderLanguage{0x0418, "ro rom ron romanian"},
    FolderLanguage{0x0419, "ru rus russian русский"},
    FolderLanguage{0x041A, "hr hrv croatian"},
    FolderLanguage{0x041B, "sk sky slk slovak"},
    FolderLanguage{0x041D, "sv se sve swe swedish svenska"},
    FolderLanguage{0x041E, "th tha thai"},
    FolderLanguage{0x041F, "tr trk tur turkish"},
    FolderLanguage{0x0421, "id ind indonesian"},
    FolderLanguage{0x0422, "uk ua ukr ukrainian"},
    FolderLanguage{0x0424, "sl slv slovenian"},
    FolderLanguage{0x042A, "vi vn vit vie vietnamese"},
};

std::optional<LanguageId> languageNamed(const std::string& name) {
  const std::string word = ' ' + name + ' ';
  const bool numeric = support::isDigit(name.front());
  for (const auto& [id, names] : kFolderLanguages) {
    const std::string all =
        numeric ? fmt::format(" {0} {0:04x} 0x{0:04x} ", id) : fmt::format(" {} ", names);
    if (all.find(word) != std::string::npos) return id;
  }
  return std::nullopt;
}

}  // namespace

bool namesArchitecture(std::string_view folderName) {
  return withoutArchitecture(folderName).size() != folderName.size();
}

std::string withoutArchitecture(std::string_view path) {
  std::string text = support::lowered(path);
  for (const std::string_view word : kArchitectures) {
    for (std::size_t at = text.find(word); at != std::string::npos; at = text.find(word, at)) {
      // "lx860" is a printer.
      const std::size_t end = at + word.size();
      if (end < text.size() && support::isDigit(text[end])) {
        at = end;
      } else {
        text.erase(at, word.size());
      }
    }
  }
  std::vector<std::string> parts = support::split(text, '/');
  std::erase_if(parts, [](const std::string& part) {
    return part.empty() || part == "32" || part == "64" || part == "arm";
  });
  return support::join(parts, "/");
}

std::string withoutPlatform(std::string_view folderName) {
  std::string name = withoutArchitecture(folderName);
  if (!support::isAscii(name)) return name;
  std::vector<std::string> words = support::words(name);
  const auto isWindowsWord = [](std::string_view word) {
    return std::find(kWindowsWords.begin(), kWindowsWords.end(), word) != kWindowsWords.end();
  };
  // Beside "Windows", any number is its version. Elsewhere it may be a model's.
  const bool namesWindows = std::any_of(words.begin(), words.end(), [](std::string_view word) {
    return word.starts_with("win") || word == "xp" || word == "vista";
  });
  std::erase_if(words, [&](const std::string& word) {
    if (word == "32" || word == "64" || word == "bit" || word == "bits") return true;
    return namesWindows && (isWindowsWord(word) || support::isDigit(word.front()));
  });
  return support::join(words, " ");
}

std::optional<LanguageId> languageOfFolder(std::string_view folderName) {
  std::string name = support::lowered(folderName);
  if (name.empty()) return std::nullopt;
  std::replace_if(
      name.begin(), name.end(), [](char c) { return c == '_' || c == ' '; }, '-');
  if (const auto id = languageNamed(name)) return id;
  const bool hasRegion = name.size() == 5 && name[2] == '-' && support::isLetter(name[3]);
  return hasRegion ? languageNamed(name.substr(0, 2)) : std::nullopt;
}

}  // namespace gpdconv::gpd::package
