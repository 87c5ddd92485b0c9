#pragma once

#include <string>
#include <string_view>

namespace gpdconv::ppd {

/// What libcups keeps of a label, in bytes.
inline constexpr std::size_t kLongestLabel = 80;
inline constexpr std::size_t kLongestGroupLabel = 39;

/// Accented letters lose their accents, and other characters beyond ASCII go.
std::string foldedToAscii(std::string_view text);
/// Whether that keeps all its words: what goes is only signs, such as those of trade marks.
bool survivesFolding(std::string_view text);

/// "Keyword/Label", with the label escaped and cut to what fits.
std::string labelled(std::string_view keyword, std::string_view label,
                     std::size_t longest = kLongestLabel);

/// The text of a PPD. `head` is a main keyword without its asterisk, and any option keyword.
class Lines {
 public:
  void plain(std::string_view head, std::string_view value);
  /// A value in quotes, broken at spaces if the line would be too long.
  void quoted(std::string_view head, std::string_view value);
  /// The same for text from the driver, which stays on one line and can't close the quotes.
  void text(std::string_view head, std::string_view value);
  /// `*de.InputSlot Upper/Oben: ""`
  void translation(std::string_view language, std::string_view main, std::string_view keyword,
                   std::string_view label);
  void verbatim(std::string_view lines) { text_ += lines; }

  std::string take() && { return std::move(text_); }

 private:
  std::string text_;
};

}  // namespace gpdconv::ppd
