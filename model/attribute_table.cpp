#include "model/attribute_table.hpp"

#include <array>
#include <unordered_map>

namespace gpdconv::model {
namespace {

constexpr auto kAttributeRows = std::to_array<AttributeRow>({
#define GPD_ATTRIBUTE(key, name, valueType, places, need, usual, constants) \
  {name, ValueType::valueType, places, constants, Need::need},
#include "model/attributes.def"
#undef GPD_ATTRIBUTE
});

}  // namespace

std::span<const AttributeRow> attributeRows() { return kAttributeRows; }

const AttributeRow* findAttributeRow(std::string_view name) {
  // The length and three letters tell these names apart nearly as well as all letters do.
  struct QuickHash {
    std::size_t operator()(std::string_view text) const noexcept {
      if (text.empty()) return 0;
      const auto at = [&](std::size_t index) {
        return std::size_t{static_cast<unsigned char>(text[index])};
      };
      return ((text.size() * 31 + at(0)) * 31 + at(text.size() / 2)) * 31 + at(text.size() - 1);
    }
  };
  static const auto index = [] {
    std::unordered_map<std::string_view, const AttributeRow*, QuickHash> rows;
    for (const AttributeRow& row : kAttributeRows) rows.emplace(row.name, &row);
    return rows;
  }();
  const auto found = index.find(name);
  return found == index.end() ? nullptr : found->second;
}

}  // namespace gpdconv::model
