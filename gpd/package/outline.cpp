#include "gpd/package/outline.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "support/limits.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd::package {
namespace {

constexpr std::size_t kLongestOutlineText = 255;

/// The text of a value that is one quoted string, perhaps with a comment after it.
std::string_view plainString(std::string_view value) {
  const std::size_t close = value.find('"', 1);
  if (!value.starts_with('"') || close > kLongestOutlineText) return {};
  const std::string_view after = support::trimmed(value.substr(close + 1));
  return after.empty() || after.starts_with("*%") ? value.substr(1, close - 1) : "";
}

void noteEntry(std::string_view keyword, std::string_view value, Outline& outline) {
  const auto is = [&](std::string_view name) {
    return keyword.size() == name.size() && support::equalIgnoringCase(keyword, name);
  };
  if (is("Include")) {
    if (outline.includes.size() < support::limits::kIncludes) {
      outline.includes.emplace_back(plainString(support::trimmed(value)));
    }
  } else if (is("ModelName") || is("rcModelNameID")) {
    // Of two names, the preprocessor may choose either.
    const std::string_view name = plainString(support::trimmed(value));
    const bool certain = !outline.namesModel && name.find_first_of("<%") == std::string_view::npos;
    outline.modelName = certain ? name : "";
    outline.namesModel = outline.describesPrinter = true;
  } else if (is("GPDSpecVersion") || is("MasterUnits")) {
    outline.describesPrinter = true;
  } else if (is("CodePage")) {
    value = support::trimmed(value);
    std::from_chars(value.data(), value.data() + value.size(), outline.codePage);
  }
}

/// Most lines are braces, or entries that start with another letter than those above.
bool mayBeNoted(std::string_view line) {
  if (line.size() < 3) return false;
  if (line[0] != '*' || !support::isLetter(line[1])) return true;
  const std::array start{support::toLower(line[1]), support::toLower(line[2])};
  return std::ranges::any_of(
      std::array{"in", "mo", "rc", "gp", "ma", "co"},
      [&](const char* known) { return std::equal(start.begin(), start.end(), known); });
}

void noteLine(std::string_view line, Outline& outline) {
  // *SetPPPrefix lets a directive start with other signs than the asterisk.
  const auto* start = std::find_if(line.begin(), line.end(), support::isLetter);
  const std::string_view prefix = support::trimmed({line.begin(), start});
  if (prefix.empty() || prefix.find("*%") != std::string_view::npos) return;
  const auto* end = std::find_if_not(start, line.end(), support::isLetter);
  const auto* colon = std::find_if(end, line.end(), [](char c) { return c != ' ' && c != '\t'; });
  if (colon == line.end() || *colon != ':') return;
  outline.hasEntries = outline.hasEntries || prefix.ends_with('*');
  noteEntry({start, end}, {colon + 1, line.end()}, outline);
}

/// Whether the editions of a GPD for two languages may differ in this line.
bool mayBeTranslated(std::string_view line) {
  const std::size_t colon = line.find(':');
  if (colon == std::string_view::npos) return false;
  const std::string_view keyword = support::trimmed(line.substr(0, colon));
  if (!keyword.starts_with('*')) {  // a macro, which is a label unless it has a command's signs
    const std::string_view text = plainString(support::trimmed(line.substr(colon + 1)));
    return !text.empty() && text.find_first_of("<%@") == std::string_view::npos;
  }
  constexpr std::array kKeywords{"*Name",
                                 "*rcNameID",
                                 "*CodePage",
                                 "*ResourceDLL",
                                 "*HelpFile",
                                 "*GPDFileName",
                                 "*GPDFileVersion",
                                 "*Include",
                                 "*DefaultOption",
                                 "*InstallableFeatureName",
                                 "*InstalledOptionName",
                                 "*NotInstalledOptionName"};
  return std::find(kKeywords.begin(), kKeywords.end(), keyword) != kKeywords.end();
}

}  // namespace

std::size_t neutralDigest(std::string text) {
  normalizeText(text);
  std::string kept;
  for (const std::string& whole : support::split(text, '\n')) {
    const std::string_view line =
        support::trimmed(std::string_view(whole).substr(0, whole.find("*%")));
    if (!mayBeTranslated(line)) kept += line;
  }
  return std::hash<std::string>{}(kept);
}

Outline outlineOf(std::string text) {
  normalizeText(text);
  Outline outline{.digest = std::hash<std::string>{}(text)};
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    const std::string_view entry = support::trimmed(line);
    if (!outline.hasEntries || mayBeNoted(entry)) noteLine(entry, outline);
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
  }
  return outline;
}

}  // namespace gpdconv::gpd::package
