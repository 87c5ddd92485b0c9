#pragma once

#include <set>
#include <string>
#include <string_view>

#include "mappings/tables.hpp"

/// How keywords and labels are spelt.
namespace gpdconv::mappings {

/// "Default" and the keyword must fit in a PPD's 40 bytes.
inline constexpr std::size_t kLongestOptionKeyword = 33;
inline constexpr std::size_t kLongestChoiceKeyword = 40;

bool isPlainKeyword(std::string_view text, std::size_t longest);
bool isIppKeyword(std::string_view text);

/// "UpperTray" for UPPER_TRAY or "upper tray". Only letters and digits, which survive cupsd's
/// conversion to IPP.
std::string camelCase(std::string_view text);
/// "upper-tray".
std::string kebabCase(std::string_view text);

std::string capitalized(std::string word, bool lowerRest);
/// A longer keyword loses its first words, which say least: JobBindAllDocumentsSheetsPerBundle.
/// The first edition cut its end instead, and put a hash of the whole there.
std::string shortened(std::string keyword, std::size_t longest, Edition edition);

/// "Upper Tray" for UPPER_TRAY.
std::string labelFromKeyword(std::string_view keyword, const Vocabulary& words);
/// "Upper Tray" for IDS_UPPER_TRAY_DISPLAY.
std::string labelFromMacro(std::string_view macro, const Vocabulary& words);

/// Hands out keywords that differ in more than case and dashes.
class KeywordPool {
 public:
  KeywordPool(std::size_t longest, Edition edition, std::string separator = "")
      : longest_(longest), edition_(edition), separator_(std::move(separator)) {}

  /// False if it is taken.
  bool claim(std::string_view keyword);
  /// The keyword, or else the first free one of it with 2, 3 and so on.
  std::string claimLike(const std::string& keyword);

 private:
  std::string fitted(const std::string& stem, const std::string& tail) const;

  std::size_t longest_;
  Edition edition_;
  std::string separator_;
  std::set<std::string> taken_;
  std::map<std::string, int> lastNumber_;
};

}  // namespace gpdconv::mappings
