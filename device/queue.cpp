#include "device/queue.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/text.hpp"

namespace gpdconv::device {
namespace {

constexpr std::size_t kLongestQueueName = 127;

}  // namespace

bool isQueueName(std::string_view name) {
  return !name.empty() && name.size() <= kLongestQueueName && support::printable(name) == name &&
         name.find_first_of(" /\\?'\"#@") == std::string_view::npos;
}

std::string queueNameFor(std::string_view model) {
  std::string name;
  for (const char c : model.substr(0, kLongestQueueName)) {
    if (support::isAlphanumeric(c) || (c == '-' && !name.empty())) {
      name += c;
    } else if (!name.empty() && !name.ends_with('_')) {
      name += '_';
    }
  }
  if (name.ends_with('_')) name.pop_back();
  return name.empty() ? "Printer" : name;
}

// Programs lay receipts out for the printers' own font, whose characters are 1.5 mm wide. That
// gives 32 columns on a 58 mm roll, and 42 to 48 on one of 76 or 80 mm.
int textColumns(Stock stock, const Sheet& sheet) {
  const double millimetres = static_cast<double>(sheet.printable().width.microns()) / 1000;
  if (stock == Stock::Sheets || millimetres > 120) return 0;
  const int natural = std::max(1, static_cast<int>(millimetres / 1.5));
  if (millimetres < 40 || millimetres > 80) return natural;
  return millimetres < 56 ? 32 : std::clamp(natural, 42, 48);
}

JobDefaults jobDefaults(Stock stock, const Sheet& sheet) {
  if (stock == Stock::Sheets) return {};
  JobDefaults defaults;
  // An address label runs through the printer lengthwise, and programs draw it in landscape. Only
  // CUPS' turning puts such a page on it.
  if (stock == Stock::Roll || sheet.size.width >= sheet.size.length) {
    // The first is for PDF and text, and the second for images. CUPS takes a page to fit if it
    // would when turned, so without the third it cuts the sides off a wide, short slip.
    defaults = {
        {"pdfAutoRotate", "false"}, {"orientation-requested", "3"}, {"print-scaling", "fit"}};
  }
  if (const int columns = textColumns(stock, sheet); columns > 0) {
    // CUPS rounds the number of columns down, so a little more than the whole number is asked for.
    const double perInch = (columns + 0.1) * 72 / sheet.printable().width.points();
    defaults["cpi"] = fmt::format("{:.2f}", perInch);
    defaults["lpi"] = fmt::format("{:.2f}", perInch / 2);
  }
  return defaults;
}

}  // namespace gpdconv::device
