#include "ppd/lines.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace gpdconv::ppd {
namespace {

constexpr std::size_t kLongestLine = 250;
/// With two keywords and a language, an escaped label of this length still fits a line.
constexpr std::size_t kLongestEscapedLabel = 150;

std::string escapedLabel(std::string_view label) {
  std::string text;
  for (const char c : label) {
    if (c == ':') {
      text += "<3A>";
    } else if (c == '<') {
      text += "<3C>";
    } else {
      text += c;
    }
  }
  return text;
}

/// Most labels need neither an escape nor a cut.
bool fitsAsItIs(std::string_view label, std::size_t longest) {
  return !label.empty() && label.size() <= std::min(longest, kLongestEscapedLabel) &&
         label.find(':') == std::string_view::npos && label.find('<') == std::string_view::npos;
}

}  // namespace

std::string foldedToAscii(std::string_view text) {
  // U+00C0 to U+00FF, which UTF-8 writes as C3 80 to C3 BF.
  constexpr std::string_view kLatin =
      "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy";
  std::string folded;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    if (byte < 0x80) {
      folded += text[i];
      continue;
    }
    if (text.substr(i).starts_with("\u00A0")) folded += ' ';
    if (text.substr(i).starts_with("\u2013") || text.substr(i).starts_with("\u2014")) folded += '-';
    if (byte == 0xC3 && i + 1 < text.size())
      folded += kLatin[static_cast<unsigned char>(text[i + 1]) & 0x3F];
  }
  return std::string(support::trimmed(folded));
}

bool survivesFolding(std::string_view text) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    // Up to here, a byte is ASCII, continues a character, or starts one of Latin-1.
    if (static_cast<unsigned char>(text[i]) <= 0xC3) continue;
    const bool punctuation = text.substr(i).starts_with("\xE2\x80");
    if (!punctuation && !text.substr(i).starts_with("\u2122")) return false;
  }
  return true;
}

std::string labelled(std::string_view keyword, std::string_view label, std::size_t longest) {
  if (fitsAsItIs(label, longest)) return std::string(keyword).append("/").append(label);
  std::string text = escapedLabel(support::truncateUtf8(label, longest));
  while (text.size() > kLongestEscapedLabel)
    text = escapedLabel(support::truncateUtf8(label, --longest));
  return text.empty() ? std::string(keyword) : std::string(keyword).append("/").append(text);
}

void Lines::plain(std::string_view head, std::string_view value) {
  text_.append("*").append(head).append(": ").append(value).append("\n");
}

void Lines::quoted(std::string_view head, std::string_view value) {
  text_.append("*").append(head).append(": \"");
  if (head.size() + value.size() + 5 <= kLongestLine) {
    text_.append(value).append("\"\n");
    return;
  }
  // The space keeps a line that starts with an asterisk from looking like an entry.
  while (!value.empty()) {
    const std::size_t end = value.size() <= kLongestLine
                                ? value.size()
                                : std::min(value.rfind(' ', kLongestLine), value.size());
    text_.append("\n ").append(value.substr(0, end));
    value.remove_prefix(std::min(end + 1, value.size()));
  }
  text_.append("\"\n*End\n");
}

void Lines::translation(std::string_view language, std::string_view main, std::string_view keyword,
                        std::string_view label) {
  if (fitsAsItIs(label, kLongestLabel)) {
    support::appendAll(text_, {"*", language, ".", main, " ", keyword, "/", label, ": \"\"\n"});
  } else {
    support::appendAll(text_,
                       {"*", language, ".", main, " ", labelled(keyword, label), ": \"\"\n"});
  }
}

void Lines::text(std::string_view head, std::string_view value) {
  std::string safe = support::truncateUtf8(value, kLongestLine - head.size() - 5);
  std::replace(safe.begin(), safe.end(), '"', '\'');
  quoted(head, safe);
}

}  // namespace gpdconv::ppd
