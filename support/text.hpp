#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

/// String helpers. None depends on the process's locale.
namespace gpdconv::support {

constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
constexpr bool isUpper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool isLower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool isLetter(char c) { return isUpper(c) || isLower(c); }
constexpr bool isAlphanumeric(char c) { return isLetter(c) || isDigit(c); }
constexpr char toLower(char c) { return isUpper(c) ? static_cast<char>(c + ('a' - 'A')) : c; }
constexpr char toUpper(char c) { return isLower(c) ? static_cast<char>(c - ('a' - 'A')) : c; }

std::string lowered(std::string_view text);

inline bool equalIgnoringCase(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](char x, char y) { return toLower(x) == toLower(y); });
}

inline std::string_view trimmed(std::string_view text) {
  const auto isBlank = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
  while (text.starts_with("    ")) text.remove_prefix(4);  // GPDs are deeply indented
  while (!text.empty() && isBlank(text.front())) text.remove_prefix(1);
  while (!text.empty() && isBlank(text.back())) text.remove_suffix(1);
  return text;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator);
std::vector<std::string> split(std::string_view text, char separator);

/// Appends the parts, and makes room only once.
inline void appendAll(std::string& text, std::initializer_list<std::string_view> parts) {
  std::size_t size = 0;
  for (const std::string_view part : parts) size += part.size();
  text.append(size, '\0');
  char* next = text.data() + text.size() - size;
  for (const std::string_view part : parts) next = std::copy(part.begin(), part.end(), next);
}

bool isAscii(std::string_view text);
bool isUtf8(std::string_view text);

/// One line of valid UTF-8 that can't steer a terminal: control characters and direction overrides
/// become spaces, and stray bytes become question marks.
std::string printable(std::string_view text);
/// Whether printable() would leave it as it is.
bool isPrintable(std::string_view text);

/// Stray bytes become question marks.
std::u16string toUtf16(std::string_view text);

/// At most `bytes` bytes, never ending inside a character.
std::string truncateUtf8(std::string_view text, std::size_t bytes);

/// The words of a keyword or label: "LxkTray2_HCF" has Lxk, Tray, 2 and HCF.
std::vector<std::string> words(std::string_view text);
/// Removes the first of them from the text. Empty if there is none.
std::string_view takeWord(std::string_view& text);

/// "; did you mean 'A' or 'B'?" for the candidates that `name` could be a slip for, else "".
std::string suggestion(std::string_view name, const std::vector<std::string_view>& candidates);

}  // namespace gpdconv::support
