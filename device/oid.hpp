#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gpdconv::device {

/// The name of an SNMP object. Vectors compare in the order in which a walk meets the objects.
using Oid = std::vector<std::uint32_t>;

/// From numbers with dots between them. Nothing else is an object's name here, so a driver's
/// files can make Net-SNMP neither load a MIB nor ask another host.
std::optional<Oid> parseOid(std::string_view text);

std::string dotted(const Oid& name);

/// Whether `name` is `root` or lies below it.
bool isUnder(const Oid& name, const Oid& root);

}  // namespace gpdconv::device
