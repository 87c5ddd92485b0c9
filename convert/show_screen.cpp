#include "convert/show_screen.hpp"

#include <fmt/core.h>

#include "model/text.hpp"

namespace gpdconv::convert {
namespace {

constexpr std::size_t kScreenWidth = 80;
constexpr std::size_t kSecondColumn = 42;

/// Close enough for a layout: characters from U+3000 on, where CJK begins, take two columns.
std::size_t columnsOf(std::string_view text) {
  std::size_t columns = 0;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if ((byte & 0xC0) != 0x80) columns += byte >= 0xE3 ? 2 : 1;
  }
  return columns;
}

}  // namespace

void Screen::line(std::string_view text) { text_ += model::printable(text) + '\n'; }

void Screen::heading(std::string_view text) {
  text_ += '\n';
  line(text);
}

void Screen::columns(std::string_view left, std::string_view right) {
  const std::size_t used = columnsOf(left);
  const std::size_t latest = kScreenWidth - std::min(columnsOf(right), kScreenWidth - 6);
  const std::size_t start = std::min(std::max(kSecondColumn, used + 2), latest);
  if (used + 2 <= start) {
    line(fmt::format("{}{:{}}{}", left, "", start - used, right));
    return;
  }
  line(left);
  line(fmt::format("{:{}}{}", "", std::min(kSecondColumn, latest), right));
}

void Screen::paragraph(std::string_view lead, std::string_view text) {
  std::string current(lead);
  std::string_view space;
  for (const std::string& word : model::split(text, ' ')) {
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
