#include "gpd/package/inf.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "gpd/encoding.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd::package {
namespace {

using InfStrings = std::unordered_map<std::string, std::string>;

/// Takes lines, with their continuations, from the front of a text.
class InfScanner {
 public:
  InfScanner(std::string_view text, const std::string& path) : rest_(text), path_(path) {}

  /// False at the end.
  bool skipBlankLines() {
    for (skipBlanks(); !rest_.empty() && (rest_[0] == '\n' || rest_[0] == ';'); skipBlanks()) {
      restOfLine();
    }
    return !rest_.empty();
  }

  bool atSection() const { return rest_.starts_with('['); }

  std::string sectionName() {
    countField();
    const std::string_view line = restOfLine().substr(1);
    return support::lowered(support::trimmed(line.substr(0, line.find(']'))));
  }

  /// In a [Strings] section a comma is text.
  InfLine line(bool splitAtCommas) {
    InfLine result;
    std::string first = field(true, splitAtCommas);
    if (take('=')) result.key = std::exchange(first, field(false, splitAtCommas));
    result.values.push_back(std::move(first));
    while (take(',')) result.values.push_back(field(false, true));
    restOfLine();
    return result;
  }

 private:
  static bool isBlank(char c) { return c == ' ' || c == '\t'; }

  void skipBlanks() {
    while (!rest_.empty() && isBlank(rest_[0])) rest_.remove_prefix(1);
  }

  bool take(char c) {
    const bool there = rest_.starts_with(c);
    if (there) rest_.remove_prefix(1);
    return there;
  }

  std::string_view restOfLine() {
    const std::string_view line = rest_.substr(0, rest_.find('\n'));
    rest_.remove_prefix(line.size());
    take('\n');
    return line;
  }

  /// Whether the backslash just taken joins the next line to this one.
  bool continues() const {
    const std::size_t next = rest_.find_first_not_of(" \t");
    return next != std::string_view::npos && (rest_[next] == '\n' || rest_[next] == ';');
  }

  void quoted(std::string& text) {
    do {
      const auto* end =
          std::find_if(rest_.begin(), rest_.end(), [](char c) { return c == '"' || c == '\n'; });
      text.append(rest_.begin(), end);
      rest_.remove_prefix(end - rest_.begin());
      if (!take('"') || !rest_.starts_with('"')) return;
      text += '"';
    } while (take('"'));
  }

  std::string field(bool endAtEquals, bool endAtComma) {
    countField();
    skipBlanks();
    std::string text;
    std::size_t kept = 0;  // blanks after this are dropped
    while (!rest_.empty()) {
      const char c = rest_[0];
      if (c == '\n' || c == ';' || (c == '=' && endAtEquals) || (c == ',' && endAtComma)) break;
      rest_.remove_prefix(1);
      // After a byte above 127, a backslash is the second half of a character.
      if (c == '\\' && (text.empty() || (text.back() & 0x80) == 0) && continues()) {
        restOfLine();
        skipBlanks();
        continue;
      }
      if (c == '"') {
        quoted(text);
      } else {
        text += c;
      }
      if (!isBlank(c)) kept = text.size();
    }
    text.resize(kept);
    return text;
  }

  void countField() {
    if (++fields_ <= support::limits::kInfFields) return;
    throw support::Failure(support::codes::kLimit, path_,
                           fmt::format("the file has more than the limit of {} keys and values",
                                       support::limits::kInfFields));
  }

  std::string_view rest_;
  const std::string& path_;
  std::size_t fields_ = 0;
};

bool isStringsSection(std::string_view name) {
  return name == "strings" || name.starts_with("strings.");
}

/// An unknown token stays as it is. False if the text inserted would exceed `room`.
bool replaceInfTokens(std::string& text, const InfStrings& strings, std::size_t& room) {
  if (text.find('%') == std::string::npos) return true;
  std::string result;
  std::string_view rest = text;
  for (std::size_t open = 0; (open = rest.find('%')) != std::string_view::npos;) {
    const std::size_t close = rest.find('%', open + 1);
    if (close == std::string_view::npos) break;
    std::string_view inserted = rest.substr(open, close + 1 - open);
    const auto known = strings.find(support::lowered(inserted.substr(1, inserted.size() - 2)));
    if (known != strings.end()) inserted = known->second;
    if (inserted.size() > room) return false;
    room -= inserted.size();
    result.append(rest.substr(0, open)).append(inserted);
    rest.remove_prefix(close + 1);
  }
  text = result.append(rest);
  return true;
}

}  // namespace

Inf::Inf(support::SourceFile file) : path_(std::move(file.path)) {
  normalizeText(file.text);
  parse(file.text);
  replaceTokens();
}

void Inf::parse(std::string_view text) {
  InfScanner scanner(text, path_);
  InfSection* current = &sections_[""];
  bool inStrings = false;
  while (scanner.skipBlankLines()) {
    if (scanner.atSection()) {
      const std::string name = scanner.sectionName();
      inStrings = isStringsSection(name);
      current = &sections_[name];
    } else {
      current->push_back(scanner.line(!inStrings));
    }
  }
}

void Inf::replaceTokens() {
  InfStrings strings{{"", "%"}};
  const auto learn = [&](const InfSection& lines) {
    for (const InfLine& line : lines)
      strings.try_emplace(support::lowered(line.key), line.values[0]);
  };
  learn(section("strings"));
  learn(section("strings.0409"));  // English
  for (const auto& [name, lines] : sections_) {
    if (isStringsSection(name)) learn(lines);
  }
  std::size_t room = support::limits::kTextFileBytes;
  const auto replace = [&](std::string& text) {
    if (replaceInfTokens(text, strings, room)) return;
    throw support::Failure(
        support::codes::kLimit, path_,
        fmt::format("its %strings% come to more than the limit of {} MB",
                    support::limits::kTextFileBytes / support::limits::kMegabyte));
  };
  for (auto& [name, lines] : sections_) {
    for (InfLine& line : lines) {
      replace(line.key);
      std::for_each(line.values.begin(), line.values.end(), replace);
    }
  }
}

const InfSection& Inf::section(std::string_view name) const {
  static const InfSection kNone;
  const auto found = sections_.find(support::lowered(name));
  return found == sections_.end() ? kNone : found->second;
}

std::string Inf::value(std::string_view sectionName, std::string_view key) const {
  for (const InfLine& line : section(sectionName)) {
    if (support::equalIgnoringCase(line.key, key)) return line.values[0];
  }
  return {};
}

}  // namespace gpdconv::gpd::package
