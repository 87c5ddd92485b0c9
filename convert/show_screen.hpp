#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gpdconv::convert {

/// Lays text out for 80 columns. Whatever it is given, the result can't steer a terminal.
class Screen {
 public:
  void line(std::string_view text);
  void heading(std::string_view text);

  /// `right` is never cut or broken, so that it can be copied.
  void columns(std::string_view left, std::string_view right);

  /// Wraps under the end of `lead`.
  void paragraph(std::string_view lead, std::string_view text);

  /// The same for items with commas between them. Those past `mostLines` are counted instead.
  void list(std::string_view lead, const std::vector<std::string>& items, std::size_t mostLines);

  const std::string& text() const { return text_; }

 private:
  std::string text_;
};

}  // namespace gpdconv::convert
