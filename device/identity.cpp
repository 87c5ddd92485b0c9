#include "device/identity.hpp"

#include <fmt/core.h>

#include <array>

#include "device/agent.hpp"
#include "device/codes.hpp"
#include "support/text.hpp"

namespace gpdconv::device {
namespace {

constexpr std::string_view kHrDeviceType = "1.3.6.1.2.1.25.3.2.1.2";
constexpr std::string_view kHrDeviceDescr = "1.3.6.1.2.1.25.3.2.1.3";
constexpr std::string_view kHrDevicePrinter = "1.3.6.1.2.1.25.3.1.5";

/// Where printers keep their device ID: the Port Monitor MIB's column, and then the older, private
/// objects that CUPS' snmp backend knows.
constexpr std::array<std::string_view, 4> kDeviceIdObjects{
    "1.3.6.1.4.1.2699.1.2.1.2.1.1.3", "1.3.6.1.4.1.11.2.3.9.1.1.7", "1.3.6.1.4.1.641.2.1.2.1.3",
    "1.3.6.1.4.1.367.3.2.1.1.1.11"};

void reportBadAnswer(const Agent& agent, std::string message, support::Diagnostics& diagnostics) {
  diagnostics.add(support::diagnose(codes::kBadAnswer, agent.address(), std::move(message)));
}

/// The text of a table's first row, or "".
std::string firstText(Agent& agent, const Oid& root, support::Diagnostics& diagnostics) {
  const Table& table = agent.table(root);
  if (!table.fault.empty()) reportBadAnswer(agent, table.fault, diagnostics);
  if (table.rows.empty()) return {};
  const Row& row = table.rows.front();
  if (row.value.type != Value::Type::Text) {
    reportBadAnswer(agent,
                    fmt::format("{} has the wrong type: it should be text", dotted(row.name)),
                    diagnostics);
    return {};
  }
  std::string text = tidied(row.value.text);
  if (support::printable(text) != text) {
    reportBadAnswer(agent,
                    fmt::format("{} has control characters or stray bytes: {}", dotted(row.name),
                                inQuotes(text)),
                    diagnostics);
  }
  return text;
}

}  // namespace

std::string Identity::name() const {
  if (model.empty()) return description;
  const std::string maker = support::lowered(manufacturer.substr(0, manufacturer.find(' ')));
  return support::lowered(model).starts_with(maker) ? model : manufacturer + " " + model;
}

Identity parseDeviceId(std::string_view text) {
  Identity identity{.deviceId = std::string(text)};
  for (const std::string& field : support::split(text, ';')) {
    const std::size_t colon = field.find(':');
    if (colon == std::string::npos) continue;
    const std::string key = support::lowered(support::trimmed(field.substr(0, colon)));
    const std::string value(support::trimmed(field.substr(colon + 1)));
    if (key == "mfg" || key == "manufacturer") identity.manufacturer = value;
    if (key == "mdl" || key == "model") identity.model = value;
    if (key != "cid" && key != "compatible id") continue;
    for (const std::string& id : support::split(value, ',')) {
      identity.compatibleIds.emplace_back(support::trimmed(id));
    }
  }
  return identity;
}

std::uint32_t printerIndex(Agent& agent) {
  for (const Row& row : agent.table(parseOid(kHrDeviceType).value()).rows) {
    if (row.value.text == kHrDevicePrinter) return row.name.back();
  }
  return 1;
}

Identity askIdentity(Agent& agent, support::Diagnostics& diagnostics) {
  Identity identity;
  for (const std::string_view object : kDeviceIdObjects) {
    identity = parseDeviceId(firstText(agent, parseOid(object).value(), diagnostics));
    if (!identity.model.empty()) break;
  }
  Oid description = parseOid(kHrDeviceDescr).value();
  description.push_back(printerIndex(agent));
  identity.description = firstText(agent, description, diagnostics);
  return identity;
}

}  // namespace gpdconv::device
