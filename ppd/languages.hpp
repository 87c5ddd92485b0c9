#pragma once

#include <set>
#include <string>

#include "ppd/menu.hpp"

namespace gpdconv::ppd {

/// How a PPD carries its text. cupstestppd accepts *cupsLanguages only with plain English labels.
struct Languages {
  std::set<std::string> translated;
  bool listed = false;  ///< in *cupsLanguages
  bool utf8 = false;    ///< else the file is ISOLatin1, and all but the translations ASCII
};

/// Where the languages can be listed, labels beyond ASCII become the translation "en". They are
/// not listed if a label would lose words that way, as one in Chinese would.
/// `otherText` is all other text for people that the file will have.
Languages settleLanguages(Menu& menu, std::string_view otherText, const support::Location& location,
                          support::Diagnostics& diagnostics);

void writeTranslations(const Menu& menu, const Languages& languages, Lines& out);

}  // namespace gpdconv::ppd
