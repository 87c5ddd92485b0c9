#include "convert/cli/show_screen.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/text.hpp"

namespace gpdconv::convert {
namespace {

constexpr std::size_t kScreenWidth = 80;
constexpr std::size_t kGap = 2;

/// Close enough for a layout: characters from U+3000 on, where CJK begins, take two columns.
std::size_t columnsOf(std::string_view text) {
  std::size_t columns = 0;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if ((byte & 0xC0) != 0x80) columns += byte >= 0xE3 ? 2 : 1;
  }
  return columns;
}

/// `right` at this column, or as soon after it as `left` allows.
std::string placed(const std::string& left, std::size_t column, std::string_view right) {
  if (right.empty()) return left;
  const std::size_t used = columnsOf(left);
  return fmt::format("{}{:{}}{}", left, "", std::max(column, used + kGap) - used, right);
}

bool fitsScreen(std::string_view text) { return columnsOf(text) <= kScreenWidth; }

}  // namespace

void Screen::line(std::string_view text) { text_ += support::printable(text) + '\n'; }

void Screen::heading(std::string_view text) {
  text_ += '\n';
  line(text);
}

void Screen::table(std::string_view title, const std::vector<Row>& rows, bool brief) {
  if (rows.empty()) return;
  // An entry that is wider than these pushes only its own row aside.
  const bool anyUnlocks =
      std::any_of(rows.begin(), rows.end(), [](const Row& one) { return !one.unlocks.empty(); });
  const std::size_t widestLabel = anyUnlocks ? 34 : 44;
  constexpr std::size_t kWidestFlag = 30;
  std::size_t labels = columnsOf(title);
  std::size_t flags = 0;
  for (const Row& one : rows) {
    if (columnsOf(one.label) <= widestLabel) labels = std::max(labels, columnsOf(one.label));
    flags = std::max(flags, std::min(columnsOf(one.flag), kWidestFlag));
  }
  const std::size_t flagColumn = labels + kGap;
  const std::size_t unlockColumn = flagColumn + flags + kGap;
  Screen body;
  bool threeColumns = false;
  for (const Row& one : rows) threeColumns |= body.row(one, flagColumn, unlockColumn, brief);
  const std::string titles = placed(std::string(title), flagColumn, flags > 0 ? "Flag" : "");
  heading(placed(titles, unlockColumn, threeColumns ? "Unlocks" : ""));
  text_ += body.text();
}

bool Screen::row(const Row& row, std::size_t flagColumn, std::size_t unlockColumn, bool brief) {
  std::string start = placed(row.label, flagColumn, row.flag);
  if (!fitsScreen(start) && !row.flag.empty()) {
    line(row.label);
    const std::size_t room = kScreenWidth - std::min(columnsOf(row.flag), kScreenWidth);
    start = placed("    ", std::min(flagColumn, room), row.flag);
  }
  const auto firstThatFits = [&](const std::string& lead) {
    return std::find_if(row.unlocks.begin(), row.unlocks.end(),
                        [&](const std::string& account) { return fitsScreen(lead + account); });
  };
  const std::string beside =
      start + std::string(std::max(unlockColumn, columnsOf(start) + kGap) - columnsOf(start), ' ');
  const auto account = firstThatFits(beside);
  const bool inColumn = account != row.unlocks.end() && (brief || account == row.unlocks.begin());
  line(inColumn ? beside + *account : start);
  if (!row.alternatives.empty()) list("      or ", row.alternatives, 1);
  if (!row.needs.empty()) line("      needs " + row.needs);
  if (!inColumn && !row.unlocks.empty()) {
    const std::string below = "      unlocks ";
    line(below + *std::min(firstThatFits(below), row.unlocks.end() - 1));
  }
  return inColumn;
}

void Screen::paragraph(std::string_view lead, std::string_view text) {
  std::string current(lead);
  std::string_view space;
  for (const std::string& word : support::split(text, ' ')) {
    if (!space.empty() && columnsOf(current) + 1 + columnsOf(word) > kScreenWidth) {
      line(current);
      current.assign(columnsOf(lead), ' ');
      space = "";
    }
    current.append(space).append(word);
    space = " ";
  }
  line(current);
}

void Screen::list(std::string_view lead, const std::vector<std::string>& items,
                  std::size_t mostLines) {
  const auto rest = [&](std::size_t from) {
    return from == items.size() ? "" : fmt::format(" and {} more", items.size() - from);
  };
  std::string current(lead);
  for (std::size_t i = 0; i < items.size(); ++i) {
    const std::size_t end = mostLines == 1 ? rest(i + 1).size() : 1;
    if (i == 0) {
      current += items[i];
    } else if (columnsOf(current) + 2 + columnsOf(items[i]) + end <= kScreenWidth) {
      current += ", " + items[i];
    } else if (--mostLines > 0) {
      line(current + ',');
      current = std::string(columnsOf(lead), ' ') + items[i];
    } else {
      current += rest(i);
      break;
    }
  }
  line(current);
}

}  // namespace gpdconv::convert
