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
  InfScanner(std::string_view text, const std::string& path)
      : rest_(text), path_(path), unicode_(support::isUtf8(text)) {}

  /// False at the end. Microsoft's pages know only ';' as the start of a comment, but shipped INFs
  /// also take lines out with '#'.
  bool skipBlankLines() {
    for (skipBlanks(); !rest_.empty() && isOneOf(rest_[0], "\n;#"); skipBlanks()) {
      restOfLine();
    }
    return !rest_.empty();
  }

  bool atSection() const { return rest_.starts_with('['); }

  std::string sectionName() {
    countField();
    const std::string_view line = restOfLine().substr(1);
    std::string_view name = support::trimmed(line.substr(0, line.find(']')));
    if (name.size() > 1 && name.front() == '"' && name.back() == '"') {
      name = support::trimmed(name.substr(1, name.size() - 2));
    }
    return support::lowered(name);
  }

  /// In a [Strings] section a comma is text, and a quoted value may go on in the next line.
  InfLine line(bool inStrings) {
    inStrings_ = inStrings;
    InfLine result;
    std::string first = field(Place::First);
    if (take('=')) result.key = std::exchange(first, field(Place::Later));
    result.values.push_back(std::move(first));
    while (take(',')) result.values.push_back(field(Place::Later));
    restOfLine();
    return result;
  }

 private:
  enum class Place : std::uint8_t { First, Later };

  static constexpr std::size_t kLongestField = 4096;  ///< as in Windows
  static constexpr std::size_t kLongestToken = 128;

  static bool isBlank(char c) { return c == ' ' || c == '\t'; }
  static bool isOneOf(char c, std::string_view set) { return set.find(c) != set.npos; }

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

  /// Whether the quotation that is open at this line's end is closed at the end of a later line,
  /// with no other entry in between. If not, its closing mark was forgotten.
  bool quotationWraps() const {
    if (!inStrings_ || !rest_.starts_with('\n')) return false;
    const std::string_view ahead = rest_.substr(0, kLongestField);
    const std::size_t mark = ahead.find_first_of("\"=[;");
    if (mark == std::string_view::npos || ahead[mark] != '"') return false;
    const std::size_t after = ahead.find_first_not_of(" \t", mark + 1);
    return after == std::string_view::npos || isOneOf(ahead[after], "\n;");
  }

  void quoted(std::string& text) {
    while (true) {
      const auto* end =
          std::find_if(rest_.begin(), rest_.end(), [](char c) { return c == '"' || c == '\n'; });
      text.append(rest_.begin(), end);
      rest_.remove_prefix(end - rest_.begin());
      if (text.size() < kLongestField && quotationWraps()) {
        take('\n');
        skipBlanks();
        if (!text.ends_with(' ')) text += ' ';
      } else if (take('"') && take('"')) {
        text += '"';
      } else {
        return;
      }
    }
  }

  /// Takes the rest of a %token% whose first sign was just taken, as a ';' in it starts no comment.
  void token(std::string& text) {
    const std::size_t end = rest_.substr(0, kLongestToken).find_first_of("% \t\n\",=");
    if (end == std::string_view::npos || rest_[end] != '%') return;
    text.append(rest_.substr(0, end + 1));
    rest_.remove_prefix(end + 1);
  }

  /// A '#' is text, as in "Model #2", unless it stands alone after a value.
  bool atRemark(Place place, const std::string& text) const {
    return place == Place::Later && !inStrings_ && rest_[0] == '#' && !text.empty() &&
           isBlank(text.back()) && (rest_.size() == 1 || isOneOf(rest_[1], " \t\n#"));
  }

  bool atFieldEnd(Place place) const {
    const char c = rest_[0];
    return c == '\n' || c == ';' || (c == '=' && place == Place::First) ||
           (c == ',' && !inStrings_);
  }

  std::string field(Place place) {
    countField();
    skipBlanks();
    std::string text;
    std::size_t kept = 0;  // blanks after this are dropped
    while (!rest_.empty() && !atFieldEnd(place) && !atRemark(place, text)) {
      const char c = rest_[0];
      rest_.remove_prefix(1);
      // In a code page, a backslash after a byte above 127 is the second half of a character.
      const bool halfCharacter = !unicode_ && !text.empty() && (text.back() & 0x80) != 0;
      if (c == '\\' && !halfCharacter && continues()) {
        restOfLine();
        skipBlanks();
        continue;
      }
      if (c == '"') {
        quoted(text);
      } else {
        text += c;
      }
      if (c == '%') token(text);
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
  bool unicode_;
  bool inStrings_ = false;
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
      current->push_back(scanner.line(inStrings));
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
  const auto found = sections_.find(support::lowered(support::trimmed(name)));
  return found == sections_.end() ? kNone : found->second;
}

std::string Inf::value(std::string_view sectionName, std::string_view key) const {
  for (const InfLine& line : section(sectionName)) {
    if (support::equalIgnoringCase(line.key, key)) return line.values[0];
  }
  return {};
}

}  // namespace gpdconv::gpd::package
