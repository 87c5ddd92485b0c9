#include "ppd/query/source.hpp"

#include <cups/transcode.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "ppd/query/file.hpp"
#include "support/text.hpp"

namespace gpdconv::ppd {
namespace {

constexpr std::string_view kFieldSeparators = " \t\r\n";

/// Takes the text before the first of `ends` off the front.
std::string_view takeUntil(std::string_view& text, std::string_view ends) {
  const std::string_view taken = text.substr(0, text.find_first_of(ends));
  text.remove_prefix(taken.size());
  return taken;
}

void skipAny(std::string_view& text, std::string_view characters) {
  text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
}

/// Takes one line off the front, or several where a quoted value spans them.
std::optional<Statement> takeStatement(std::string_view& text) {
  std::string_view head = takeUntil(text, text.starts_with("*%") ? "\r\n" : ":\r\n");
  if (!text.starts_with(':')) return std::nullopt;
  text.remove_prefix(1);
  skipAny(text, " \t");

  Statement statement;
  if (text.starts_with('"')) {
    text.remove_prefix(1);
    statement.value = takeUntil(text, "\"");
    takeUntil(text, "\r\n");
  } else {
    statement.value = support::trimmed(takeUntil(text, "\r\n"));
  }
  skipAny(head, "*");
  statement.keyword = takeUntil(head, " \t");
  statement.option = support::trimmed(takeUntil(head, "/"));
  if (!head.empty()) statement.translation = head.substr(1);
  return statement;
}

std::vector<Statement> statementsOf(std::string_view text) {
  std::vector<Statement> statements;
  bool installable = false;
  for (; !text.empty(); skipAny(text, kFieldSeparators)) {
    std::optional<Statement> statement = takeStatement(text);
    if (!statement) continue;
    if (statement->keyword == "OpenGroup") {
      std::string_view group = statement->value;
      installable = support::trimmed(takeUntil(group, "/")) == "InstallableOptions";
    } else if (statement->keyword == "CloseGroup") {
      installable = false;
    }
    statement->installable = installable;
    statements.push_back(*statement);
  }
  return statements;
}

std::string_view withoutAsterisk(std::string_view keyword) {
  return keyword.substr(keyword.starts_with('*') ? 1 : 0);
}

/// As libcups has them, but for ISOLatin5, which is part 9 of ISO 8859 and not part 5.
cups_encoding_t charsetOf(std::string_view encoding) {
  constexpr std::pair<std::string_view, cups_encoding_t> kCharsets[] = {
      {"ISOLatin1", CUPS_ISO8859_1},   {"ISOLatin2", CUPS_ISO8859_2},
      {"ISOLatin5", CUPS_ISO8859_9},   {"JIS83-RKSJ", CUPS_WINDOWS_932},
      {"MacStandard", CUPS_MAC_ROMAN}, {"WindowsANSI", CUPS_WINDOWS_1252}};
  for (const auto& [name, charset] : kCharsets) {
    if (support::equalIgnoringCase(name, encoding)) return charset;
  }
  return CUPS_UTF8;
}

}  // namespace

QuerySource::QuerySource(const support::SourceFile& file)
    : ppd_(openWithCups(file), ppdClose), statements_(statementsOf(file.text)) {
  for (const Statement& statement : statements_) index(statement);
}

void QuerySource::index(const Statement& statement) {
  first_.try_emplace({statement.keyword, statement.option}, &statement);
  if (statement.keyword == "OpenUI" || statement.keyword == "JCLOpenUI") {
    openings_.try_emplace(withoutAsterisk(statement.option), &statement);
  }
  if (statement.keyword != "OrderDependency" && statement.keyword != "NonUIOrderDependency") return;
  const std::vector<std::string_view> fields = fieldsOf(statement.value);
  if (fields.size() < 3) return;
  const Key key{withoutAsterisk(fields[2]), fields.size() > 3 ? fields[3] : ""};
  if (const auto number = realNumber(fields[0]))
    orders_.try_emplace(key, Order{*number, fields[1]});
}

std::vector<const ppd_option_t*> QuerySource::options() const {
  std::map<std::string_view, const ppd_option_t*> unplaced;
  for (int i = 0; i < ppd_->num_groups; ++i) {
    const ppd_group_t& group = ppd_->groups[i];
    for (int j = 0; j < group.num_options; ++j) {
      unplaced.try_emplace(group.options[j].keyword, &group.options[j]);
    }
  }
  std::vector<const ppd_option_t*> options;
  for (const Statement& statement : statements_) {
    // libcups takes *PageSize and *PageRegion without an *OpenUI too.
    const bool opens = statement.keyword.ends_with("OpenUI");
    if (!opens && statement.option.empty()) continue;
    const auto node =
        unplaced.extract(opens ? withoutAsterisk(statement.option) : statement.keyword);
    if (node) options.push_back(node.mapped());
  }
  return options;
}

const Statement* QuerySource::find(std::string_view keyword, std::string_view option) const {
  const auto found = first_.find({keyword, option});
  return found == first_.end() ? nullptr : found->second;
}

std::vector<const Statement*> QuerySource::all(std::string_view keyword) const {
  std::vector<const Statement*> found;
  for (auto next = first_.lower_bound({keyword, ""});
       next != first_.end() && next->first.first == keyword; ++next) {
    if (!next->second->option.empty()) found.push_back(next->second);
  }
  std::sort(found.begin(), found.end());
  return found;
}

const Statement* QuerySource::opening(std::string_view feature) const {
  const auto found = openings_.find(feature);
  return found == openings_.end() ? nullptr : found->second;
}

std::optional<Order> QuerySource::order(std::string_view feature, std::string_view option) const {
  const auto found = orders_.find({feature, option});
  return found == orders_.end() ? std::nullopt : std::optional(found->second);
}

std::string_view QuerySource::value(std::string_view keyword, std::string_view option) const {
  const Statement* statement = find(keyword, option);
  return statement != nullptr ? support::trimmed(statement->value) : "";
}

std::string_view QuerySource::encoding() const {
  if (const std::string_view given = value("LanguageEncoding"); !given.empty()) return given;
  const std::string_view language = value("LanguageVersion");
  if (language == "Japanese") return "JIS83-RKSJ";
  for (const std::string_view western :
       {"", "English", "Danish", "Dutch", "Finnish", "French", "German", "Italian", "Norwegian",
        "Portuguese", "Spanish", "Swedish"}) {
    if (language == western) return "ISOLatin1";
  }
  return "None";
}

std::string QuerySource::text(std::string_view written) const {
  const std::string bytes = withoutHex(written);
  if (support::isAscii(bytes)) return support::printable(bytes);
  std::string utf8(bytes.size() * 3 + 8, '\0');
  const int length = cupsCharsetToUTF8(reinterpret_cast<cups_utf8_t*>(utf8.data()), bytes.c_str(),
                                       static_cast<int>(utf8.size()), charsetOf(encoding()));
  if (length <= 0) return support::printable(bytes);
  utf8.resize(static_cast<std::size_t>(length));
  return support::printable(utf8);
}

std::vector<std::string_view> fieldsOf(std::string_view value) {
  std::vector<std::string_view> fields;
  for (skipAny(value, kFieldSeparators); !value.empty(); skipAny(value, kFieldSeparators)) {
    fields.push_back(takeUntil(value, kFieldSeparators));
  }
  return fields;
}

std::optional<double> realNumber(std::string_view field) {
  if (field.starts_with('+')) field.remove_prefix(1);
  double number = 0;
  const auto result = std::from_chars(field.data(), field.data() + field.size(), number);
  if (result.ec != std::errc() || !std::isfinite(number)) return std::nullopt;
  return number;
}

std::string withoutHex(std::string_view written) {
  std::string bytes;
  while (!written.empty()) {
    bytes += takeUntil(written, "<");
    if (written.empty()) break;
    const std::size_t end = written.find_first_not_of("0123456789abcdefABCDEF \t\r\n", 1);
    std::string digits;
    if (end != std::string_view::npos && written[end] == '>') {
      for (const std::string_view field : fieldsOf(written.substr(1, end - 1))) digits += field;
    }
    if (digits.empty() || digits.size() % 2 != 0) {
      bytes += '<';
      written.remove_prefix(1);
      continue;
    }
    for (std::size_t i = 0; i < digits.size(); i += 2) {
      unsigned char byte = 0;
      std::from_chars(&digits[i], &digits[i] + 2, byte, 16);
      bytes += static_cast<char>(byte);
    }
    written.remove_prefix(end + 1);
  }
  return bytes;
}

}  // namespace gpdconv::ppd
