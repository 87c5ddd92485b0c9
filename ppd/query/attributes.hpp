#pragma once

#include <string_view>
#include <vector>

#include "ppd/query/query.hpp"
#include "ppd/query/source.hpp"

/// The attributes that Microsoft defines for a PPD.
namespace gpdconv::ppd {

std::vector<Attribute> globalAttributes(const QuerySource& source);

/// OrderDependencyValue and OrderDependencySection, where the PPD gives an order.
void addOrderAttributes(const std::optional<Order>& order, std::vector<Attribute>& attributes);

/// Those that only the options of some features have: ImageableArea, RequiresPageRegion.
void addSpecificAttributes(const QuerySource& source, std::string_view feature, Subject& option);

}  // namespace gpdconv::ppd
