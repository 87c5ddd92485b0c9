#include "support/text.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

namespace gpdconv::support {
namespace {

struct Character {
  char32_t value;
  std::size_t bytes;
};

std::optional<Character> firstCharacter(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) return Character{lead, 1};
  const std::size_t bytes = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < bytes) return std::nullopt;
  char32_t value = lead & (0xFFU >> (bytes + 1));
  for (const char c : text.substr(1, bytes - 1)) {
    if ((c & 0xC0) != 0x80) return std::nullopt;
    value = value << 6 | (c & 0x3F);
  }
  const char32_t least = bytes == 2 ? 0x80 : bytes == 3 ? 0x800 : 0x10000;
  if (value < least || value > 0x10FFFF || (value >= 0xD800 && value < 0xE000)) return std::nullopt;
  return Character{value, bytes};
}

bool isControl(char32_t c) {
  return c < 0x20 || (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x2069);
}

bool startsWord(std::string_view text, std::size_t at) {
  const char before = text[at - 1];
  const char here = text[at];
  if (isDigit(before) != isDigit(here)) return true;
  if (!isUpper(here)) return false;
  return isLower(before) || (at + 1 < text.size() && isLower(text[at + 1]));
}

std::size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (c == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string lowered(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = toLower(c);
  return result;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string result;
  for (const std::string& part : parts) {
    if (&part != parts.data()) result += separator;
    result += part;
  }
  return result;
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> parts;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(separator, start), text.size());
    parts.emplace_back(text.substr(start, end - start));
    start = end + 1;
  }
  return parts;
}

bool isAscii(std::string_view text) {
  unsigned char bits = 0;
  for (const char c : text) bits |= static_cast<unsigned char>(c);
  return bits < 0x80;
}

bool isUtf8(std::string_view text) {
  constexpr std::size_t kRun = 64;
  while (!text.empty()) {
    if (isAscii(text.substr(0, kRun))) {
      text.remove_prefix(std::min(kRun, text.size()));
      continue;
    }
    const auto character = firstCharacter(text);
    if (!character) return false;
    text.remove_prefix(character->bytes);
  }
  return true;
}

bool isPrintable(std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    if (text[at] >= ' ' && text[at] <= '~') {
      ++at;
      continue;
    }
    const auto character = firstCharacter(text.substr(at));
    if (!character || isControl(character->value)) return false;
    at += character->bytes;
  }
  return true;
}

std::string printable(std::string_view text) {
  if (isPrintable(text)) return std::string(text);
  std::string result;
  result.reserve(text.size());
  while (!text.empty()) {
    const auto character = firstCharacter(text);
    if (!character) {
      result += '?';
    } else if (isControl(character->value)) {
      result += ' ';
    } else {
      result += text.substr(0, character->bytes);
    }
    text.remove_prefix(character ? character->bytes : 1);
  }
  return result;
}

std::u16string toUtf16(std::string_view text) {
  std::u16string units;
  while (!text.empty()) {
    const auto [value, bytes] = firstCharacter(text).value_or(Character{'?', 1});
    if (value > 0xFFFF) units += static_cast<char16_t>(0xD800 + ((value - 0x10000) >> 10));
    units += static_cast<char16_t>(value > 0xFFFF ? 0xDC00 + (value & 0x3FF) : value);
    text.remove_prefix(bytes);
  }
  return units;
}

std::string truncateUtf8(std::string_view text, std::size_t bytes) {
  while (bytes > 0 && bytes < text.size() && (text[bytes] & 0xC0) == 0x80) --bytes;
  return std::string(text.substr(0, bytes));
}

std::string_view takeWord(std::string_view& text) {
  std::size_t start = 0;
  while (start < text.size() && !isAlphanumeric(text[start])) ++start;
  std::size_t end = std::min(start + 1, text.size());
  while (end < text.size() && isAlphanumeric(text[end]) && !startsWord(text, end)) ++end;
  const std::string_view word = text.substr(start, end - start);
  text.remove_prefix(end);
  return word;
}

std::vector<std::string> words(std::string_view text) {
  std::vector<std::string> result;
  for (auto word = takeWord(text); !word.empty(); word = takeWord(text)) result.emplace_back(word);
  return result;
}

std::string suggestion(std::string_view name, const std::vector<std::string_view>& candidates) {
  constexpr std::size_t kLongestName = 64;
  constexpr std::size_t kMostSuggestions = 3;
  if (name.size() > kLongestName) return {};
  const std::string wanted = lowered(name);
  std::size_t best = std::max<std::size_t>(2, wanted.size() * 2 / 5);
  std::vector<std::string> nearest;
  for (const std::string_view candidate : candidates) {
    if (candidate.empty() || candidate.size() > kLongestName) continue;
    const std::string other = lowered(candidate);
    std::size_t distance = editDistance(wanted, other);
    if (wanted.size() >= 3 && other.find(wanted) != std::string::npos) {
      distance = std::min<std::size_t>(distance, 2);
    }
    if (distance > best) continue;
    if (distance < best) nearest.clear();
    best = distance;
    std::string quoted = "'" + std::string(candidate) + "'";
    const bool known = std::find(nearest.begin(), nearest.end(), quoted) != nearest.end();
    if (!known && nearest.size() < kMostSuggestions) nearest.push_back(std::move(quoted));
  }
  return nearest.empty() ? "" : "; did you mean " + join(nearest, " or ") + "?";
}

}  // namespace gpdconv::support
