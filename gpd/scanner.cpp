#include "gpd/scanner.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "gpd/codes.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd {
namespace {

constexpr std::array<bool, 256> kInNames = [] {
  std::array<bool, 256> table{};
  for (int c = 0; c < 128; ++c)
    table.at(c) = support::isAlphanumeric(static_cast<char>(c)) || c == '_';
  return table;
}();

bool isBlank(char c) { return c == ' ' || c == '\t' || c == '\f' || c == '\v'; }

bool isPlainInString(char c) { return c != '"' && c != '<' && c != '%' && (c & 0x80) == 0; }

int hexDigit(char c) {
  if (support::isDigit(c)) return c - '0';
  c = support::toLower(c);
  return c >= 'a' && c <= 'f' ? c - 'a' + 10 : -1;
}

}  // namespace

support::Location Scanner::location() const {
  if (lines_.empty()) return {};
  const Line& line = atEnd() ? lines_.back() : lines_[line_];
  support::Location location = line.location;
  location.offset += static_cast<std::uint32_t>(line.text.size() - rest_.size());
  return location;
}

void Scanner::enter(std::size_t line) {
  line_ = line;
  rest_ = atEnd() ? std::string_view() : lines_[line].text;
}

void Scanner::skipSomeSpace() {
  while (true) {
    while (!rest_.empty() && isBlank(rest_.front())) advance();
    if (rest_.size() > 1 && rest_[0] == '*' && rest_[1] == '%') rest_ = {};
    if (!rest_.empty() || line_ + 1 >= lines_.size() || lines_[line_ + 1].text.front() != '+')
      return;
    enter(line_ + 1);
    advance();
  }
}

void Scanner::skipLines() {
  for (skipSpace(); rest_.empty() && !atEnd(); skipSpace()) enter(line_ + 1);
}

bool Scanner::enterUnmarkedContinuation() {
  if (line_ + 1 >= lines_.size() || lines_[line_ + 1].text.find_first_of("*{}") == 0) return false;
  enter(line_ + 1);
  return true;
}

bool Scanner::accept(char wanted) {
  skipSpace();
  if (peek() != wanted) return false;
  advance();
  return true;
}

void Scanner::expect(char wanted) {
  if (!accept(wanted)) throw SyntaxError{location(), fmt::format("expected '{}'", wanted)};
}

std::string_view Scanner::name(std::string_view extra) {
  const std::string_view text = rest();
  std::size_t length = 0;
  for (; length < text.size(); ++length) {
    const char c = text[length];
    if (!kInNames[static_cast<unsigned char>(c)] &&
        std::find(extra.begin(), extra.end(), c) == extra.end())
      break;
  }
  advance(length);
  return text.substr(0, length);
}

void Scanner::readHex(std::string& bytes) {
  const support::Location start = location();
  int high = -1;
  for (advance(); peek() != '>'; advance()) {
    if (isBlank(peek())) continue;
    const int digit = hexDigit(peek());
    if (digit < 0) throw SyntaxError{location(), "expected a hexadecimal digit or '>'"};
    if (high >= 0) bytes += static_cast<char>(high * 16 + digit);
    high = high < 0 ? digit : -1;
  }
  if (high >= 0) throw SyntaxError{start, "hexadecimal digits must come in pairs"};
  advance();
}

Item Scanner::quoted() {
  const support::Location start = location();
  const std::string_view whole = rest_;
  Item item{.kind = Item::Kind::Text};
  try {
    for (advance(); peek() != '"';) {
      const std::string_view text = rest();
      if (text.empty()) throw SyntaxError{start, "this string has no closing quotation mark"};
      if (text.front() == '<') {
        readHex(item.text);
        continue;
      }
      const auto plain = std::find_if_not(text.begin(), text.end(), isPlainInString) - text.begin();
      if (plain > 0) {
        item.text += text.substr(0, plain);
        advance(plain);
        continue;
      }
      // "100%" at the end of a line is a common slip, and can only mean a percent sign.
      const bool escape = text.starts_with("%<") || (text.starts_with("%\"") && text.size() > 2);
      const std::size_t length = escape || text.starts_with("%%") ? 2 : 1;
      item.text += escape ? text.substr(1, 1) : text.substr(0, length);
      item.utf8 = item.utf8 || (lines_[line_].utf8 && (text.front() & 0x80) != 0);
      advance(length);
    }
  } catch (const SyntaxError&) {
    rest_ = whole;  // go back, so that skipValue starts at the opening quotation mark
    throw;
  }
  advance();
  return item;
}

bool Scanner::atEntry() const {
  const std::string_view text = rest();
  return text.size() > 1 && text[0] == '*' && support::isLetter(text[1]);
}

void Scanner::skipQuoted() {
  for (advance(); !rest().empty() && peek() != '"'; advance()) {
    if (peek() == '%' && rest().size() > 2) advance();
  }
  if (!rest().empty()) advance();
}

void Scanner::skipValue() {
  // The braces of an argument, as in %d{DestX}, don't open or close a block.
  bool inArgument = false;
  for (skipSpace(); !rest().empty(); skipSpace()) {
    const char c = peek();
    if (!inArgument && (c == '{' || c == '}')) return;
    inArgument = c == '%' || (inArgument && c != '}' && c != '"');
    c == '"' ? skipQuoted() : advance();
  }
}

bool Scanner::skipBlock() {
  std::size_t depth = 0;
  for (; !atEnd(); skipLines()) {
    const char c = peek();
    c == '"' ? skipQuoted() : advance();
    if (c == '{') ++depth;
    if (c == '}' && --depth == 0) return true;
  }
  return false;
}

std::optional<std::int32_t> parseNumber(std::string_view word, const support::Location& location) {
  const bool hex = word.starts_with("0x") || word.starts_with("0X");
  const std::string_view digits = word.substr(hex ? 2 : word.starts_with('+') ? 1 : 0);
  const char* end = digits.data() + digits.size();
  std::int64_t value = 0;
  const auto [stop, error] = std::from_chars(digits.data(), end, value, hex ? 16 : 10);
  if (stop != end || digits.empty()) return std::nullopt;
  // Hexadecimal numbers are bit patterns, and may use all 32 bits.
  if (error != std::errc() || value < INT32_MIN ||
      value > (hex ? std::int64_t{UINT32_MAX} : INT32_MAX)) {
    throw support::Failure(codes::kOverflow, location,
                           fmt::format("the number {} doesn't fit in 32 bits", word));
  }
  return static_cast<std::int32_t>(value);
}

}  // namespace gpdconv::gpd
