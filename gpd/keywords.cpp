#include "gpd/keywords.hpp"

#include <array>

namespace gpdconv::gpd {
namespace {

constexpr std::string_view kStructure =
    "Feature Option Command Switch Case Default Cmd Order CallbackID Params NoPageEject? Macros "
    "BlockMacro InsertBlock IgnoreBlock Include Constraints InvalidCombination DisabledFeatures "
    "InstalledConstraints NotInstalledConstraints InvalidInstallableCombination FontCartridge "
    "TTFS MemConfigKB MemConfigMB";

void appendNames(std::string_view text, std::vector<std::string_view>& names) {
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find(' ', start), text.size());
    names.push_back(text.substr(start, end - start));
    start = end + 1;
  }
}

}  // namespace

std::vector<std::string_view> keywordNames() {
  std::vector<std::string_view> names;
  appendNames(kStructure, names);
  for (const AttributeRow& row : model::attributeRows()) names.push_back(row.name);
  return names;
}

}  // namespace gpdconv::gpd
