#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gpdconv::convert {

/// Lays text out for 80 columns. Whatever it is given, the result can't steer a terminal.
class Screen {
 public:
  /// A piece of hardware, or one of its states.
  struct Row {
    std::string label;
    std::string flag;                       ///< never cut or broken, so that it can be copied
    std::string needs;                      ///< more flags, likewise
    std::vector<std::string> unlocks;       ///< ways to say the same, the longest first
    std::vector<std::string> alternatives;  ///< other values for the flag
  };

  void line(std::string_view text);
  void heading(std::string_view text);

  /// Nothing without rows. What a row unlocks takes a second line rather than be cut short, unless
  /// the table is to be `brief`.
  void table(std::string_view title, const std::vector<Row>& rows, bool brief);

  /// Wraps under the end of `lead`.
  void paragraph(std::string_view lead, std::string_view text);

  /// The same for items with commas between them. Those past `mostLines` are counted instead.
  void list(std::string_view lead, const std::vector<std::string>& items, std::size_t mostLines);

  const std::string& text() const { return text_; }

 private:
  /// Whether it used the last column.
  bool row(const Row& row, std::size_t flagColumn, std::size_t unlockColumn, bool brief);

  std::string text_;
};

}  // namespace gpdconv::convert
