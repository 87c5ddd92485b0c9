#include "device/test_page.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "support/text.hpp"

namespace gpdconv::device {
namespace {

// The page is drawn in millimetres, from the top left corner of the printable area and downwards.
constexpr double kStroke = 0.4;  // more than a dot at 72 dpi, so that no line can vanish
constexpr double kLongTick = 3;
constexpr double kDigitSize = 2.6;
constexpr double kAdvance = 0.6;  // of each character of Courier, for a size of 1
constexpr double kLeading = 1.2;
constexpr double kLengthOnRoll = 60;

double inMillimetres(model::Length length) { return static_cast<double>(length.microns()) / 1000; }

/// A standard font has Latin-1 only.
std::string latin1(std::string_view text) {
  std::string bytes;
  for (const char16_t unit : support::toUtf16(support::printable(text))) {
    bytes += unit <= 0xFF ? static_cast<char>(unit) : '?';
  }
  return bytes;
}

/// Breaks at spaces where it can.
void addWrapped(std::string_view text, std::size_t columns, std::vector<std::string>& lines) {
  while (text.size() > columns) {
    const std::size_t space = text.rfind(' ', columns);
    const bool atSpace = space != std::string_view::npos;
    lines.emplace_back(text.substr(0, atSpace ? space : columns));
    text.remove_prefix(atSpace ? space + 1 : columns);
  }
  lines.emplace_back(text);
}

class Drawing {
 public:
  Drawing(double width, double length) : width_(width), length_(length) {}

  void frame() {
    bar(0, 0, width_, kStroke);
    bar(0, length_ - kStroke, width_, kStroke);
    bar(0, 0, kStroke, length_);
    bar(width_ - kStroke, 0, kStroke, length_);
  }

  void rulers() {
    for (int at = 1; at < std::max(width_, length_); ++at) {
      const double tick = at % 10 == 0 ? kLongTick : at % 5 == 0 ? 2 : 1;
      if (at + kStroke < width_) bar(at - kStroke / 2, 0, kStroke, tick);
      if (at + kStroke < length_) bar(0, at - kStroke / 2, tick, kStroke);
      if (at % 10 != 0 || !hasNumbers()) continue;
      const std::string number = std::to_string(at);
      const double half = static_cast<double>(number.size()) * kAdvance * kDigitSize / 2;
      if (at + half + 1 < width_) text(at - half, kLongTick + kDigitSize, kDigitSize, number);
      if (at + 2 < length_) text(kLongTick + 0.5, at + kDigitSize / 4, kDigitSize, number);
    }
  }

  /// In the largest size at which all of it fits beside the rulers.
  void caption(const std::vector<std::string>& paragraphs) {
    const double left = hasNumbers() ? 11 : kLongTick + 0.5;
    const double top = hasNumbers() ? 8 : kLongTick;
    const double width = width_ - left - 1;
    constexpr int kMostTries = 20;
    double size = std::min(6.0, width / 10);
    for (int tries = 0; tries < kMostTries && width > 0; ++tries, size *= 0.9) {
      std::vector<std::string> lines;
      for (const std::string& paragraph : paragraphs) {
        addWrapped(latin1(paragraph), static_cast<std::size_t>(width / (size * kAdvance)), lines);
      }
      if (top + static_cast<double>(lines.size()) * size * kLeading > length_ - 1) continue;
      double baseline = top + size;
      for (const std::string& line : lines) {
        text(left, baseline, size, line);
        baseline += size * kLeading;
      }
      return;
    }
  }

  const std::string& operators() const { return operators_; }

 private:
  /// A small label needs its room for the model's name.
  bool hasNumbers() const { return std::min(width_, length_) >= 35; }

  void bar(double x, double y, double width, double height) {
    operators_ += fmt::format("{:.3f} {:.3f} {:.3f} {:.3f} re f\n", x, y, width, height);
  }

  void text(double x, double baseline, double size, std::string_view bytes) {
    std::string escaped;
    for (const char c : bytes) {
      if (c == '(' || c == ')' || c == '\\') escaped += '\\';
      escaped += c;
    }
    operators_ += fmt::format("BT /F {:.3f} Tf 1 0 0 -1 {:.3f} {:.3f} Tm ({}) Tj ET\n", size, x,
                              baseline, escaped);
  }

  double width_;
  double length_;
  std::string operators_;
};

std::string pdfOf(model::Size page, const std::string& content) {
  const std::vector<std::string> objects{
      "<< /Type /Catalog /Pages 2 0 R >>", "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
      fmt::format("<< /Type /Page /Parent 2 0 R /MediaBox [0 0 {:.2f} {:.2f}] /Contents 4 0 R\n"
                  "/Resources << /Font << /F 5 0 R >> >> >>",
                  page.width.points(), page.length.points()),
      fmt::format("<< /Length {} >>\nstream\n{}\nendstream", content.size(), content),
      "<< /Type /Font /Subtype /Type1 /BaseFont /Courier-Bold /Encoding /WinAnsiEncoding >>"};
  std::string pdf = "%PDF-1.4\n";
  std::string table = fmt::format("xref\n0 {}\n0000000000 65535 f \n", objects.size() + 1);
  for (std::size_t i = 0; i < objects.size(); ++i) {
    table += fmt::format("{:010} 00000 n \n", pdf.size());
    pdf += fmt::format("{} 0 obj\n{}\nendobj\n", i + 1, objects[i]);
  }
  return fmt::format("{}{}trailer\n<< /Size {} /Root 1 0 R >>\nstartxref\n{}\n%%EOF\n", pdf, table,
                     objects.size() + 1, pdf.size());
}

}  // namespace

std::string testPage(const std::string& model, const Sheet& sheet, Stock stock) {
  const double width = inMillimetres(sheet.printable().width);
  const double length = inMillimetres(sheet.printable().length);
  Drawing drawing(width, stock == Stock::Roll ? std::min(length, kLengthOnRoll) : length);
  drawing.frame();
  drawing.rulers();
  drawing.caption({model, stock == Stock::Roll ? fmt::format("Prints {:.1f} mm wide", width)
                                               : fmt::format("{}: prints {:.1f} x {:.1f} mm",
                                                             sheet.keyword, width, length)});
  constexpr double kPointsPerMillimetre = 72 / 25.4;
  const std::string placement =
      fmt::format("{0:.6f} 0 0 -{0:.6f} {1:.3f} {2:.3f} cm\n", kPointsPerMillimetre,
                  sheet.margins.left.points(), (sheet.size.length - sheet.margins.top).points());
  return pdfOf(sheet.size, placement + drawing.operators());
}

}  // namespace gpdconv::device
