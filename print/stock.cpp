#include "print/stock.hpp"

#include "model/rolls.hpp"

namespace gpdconv::print {

using model::Meaning;
using model::Role;

Stock stockOf(const Setup& setup) {
  constexpr std::string_view kFeedToMark = "\x1D\x0C";  // ESC/POS's GS FF
  if (setup.means(Meaning::Tractor)) return Stock::Pages;
  const bool endless = setup.means(Meaning::CustomSize) && model::isRollShaped(setup.sheet);
  if (!endless && !setup.means(Role::PaperSize, Meaning::Roll))
    return setup.means(Role::PaperSize, Meaning::Labels) ? Stock::Labels : Stock::Pages;
  // The same printer may be loaded with labels, or with paper that has black marks.
  std::string ending = setup.bytes(model::Section::PageFinish);
  if (setup.attribute(attr::kEjectPageWithFF))
    ending += setup.bytes(setup.optionalCommand("CmdFF"));
  const bool marked = setup.means(Role::MediaType, Meaning::Labels) ||
                      ending.find(kFeedToMark) != std::string::npos;
  return marked ? Stock::Labels : Stock::Roll;
}

}  // namespace gpdconv::print
