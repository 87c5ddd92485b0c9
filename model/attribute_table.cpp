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
  static const auto index = [] {
    std::unordered_map<std::string_view, const AttributeRow*> rows;
    for (const AttributeRow& row : kAttributeRows) rows.emplace(row.name, &row);
    return rows;
  }();
  const auto found = index.find(name);
  return found == index.end() ? nullptr : found->second;
}

}  // namespace gpdconv::model
