#include "mappings/cupsd_names.hpp"

#include <algorithm>
#include <initializer_list>

#include "support/text.hpp"

namespace gpdconv::mappings {

bool cupsdClaims(model::Role role, std::string_view keyword) {
  using Names = std::initializer_list<std::string_view>;
  const auto isAny = [&](Names names) {
    return std::any_of(names.begin(), names.end(),
                       [&](auto name) { return support::equalIgnoringCase(keyword, name); });
  };
  const auto startsWithAny = [&](Names starts) {
    return std::any_of(starts.begin(), starts.end(), [&](auto start) {
      return support::equalIgnoringCase(keyword.substr(0, start.size()), start);
    });
  };
  if (role == model::Role::InputBin) {
    return startsWithAny({"Auto", "Lower", "Middle", "Multipurpose", "Side", "Upper"}) ||
           isAny({"Cassette", "CDTray", "Default", "MP", "MPTray", "PhotoTray", "Roll"});
  }
  return role == model::Role::MediaType &&
         (startsWithAny(
              {"Auto", "Card", "Coated", "Env", "Gloss", "Plain", "Preprint", "Transparen"}) ||
          isAny({"Any", "Default", "HighGloss", "Inkjet", "Letterhead", "Matte", "Recycled"}));
}

}  // namespace gpdconv::mappings
