#include "device/oid.hpp"

#include <algorithm>
#include <charconv>

#include "support/text.hpp"

namespace gpdconv::device {

std::optional<Oid> parseOid(std::string_view text) {
  constexpr std::size_t kMostParts = 120;  // SNMP allows 128, and indexes are added to these
  text = support::trimmed(text);
  if (text.starts_with('.')) text.remove_prefix(1);
  Oid name;
  for (const std::string& part : support::split(text, '.')) {
    const char* end = part.data() + part.size();
    const auto [stop, error] = std::from_chars(part.data(), end, name.emplace_back());
    if (error != std::errc() || stop != end || name.size() > kMostParts) return std::nullopt;
  }
  // The first two numbers share a byte on the wire.
  if (name.size() < 2 || name[0] > 2 || name[1] >= 40) return std::nullopt;
  return name;
}

std::string dotted(const Oid& name) {
  std::string text;
  for (const std::uint32_t part : name) text += (text.empty() ? "" : ".") + std::to_string(part);
  return text;
}

bool isUnder(const Oid& name, const Oid& root) {
  return name.size() >= root.size() && std::equal(root.begin(), root.end(), name.begin());
}

}  // namespace gpdconv::device
