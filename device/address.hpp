#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "device/identity.hpp"

namespace gpdconv::device {

/// Where a printer answers SNMP.
struct Endpoint {
  std::string host;  ///< a name or an address; IPv6 without brackets
  std::uint16_t port = 161;

  std::string text() const;
};

/// From "HOST", "HOST:PORT", "[IPV6]:PORT" or a bare IPv6 address.
std::optional<Endpoint> parseEndpoint(std::string_view text);

/// A printer as CUPS names it.
struct DeviceUri {
  std::string whole;
  std::string shown;             ///< without a user's name and password
  std::optional<Endpoint> snmp;  ///< if the URI has the printer's own network address
  Identity identity;             ///< what the URI itself tells: usb://MAKE/MODEL
};

/// Empty if the text is no URI.
std::optional<DeviceUri> parseDeviceUri(const std::string& text);

}  // namespace gpdconv::device
