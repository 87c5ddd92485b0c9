#include "device/address.hpp"

#include <cups/http.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "support/text.hpp"

namespace gpdconv::device {
namespace {

bool isHost(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), [](char c) {
    return support::isAlphanumeric(c) || std::string_view(".-_:%").find(c) != std::string::npos;
  });
}

std::string withoutLogin(std::string uri) {
  const std::size_t slashes = uri.find("://");
  if (slashes == std::string::npos) return uri;
  const std::size_t start = slashes + 3;
  const std::size_t at = uri.rfind('@', uri.find('/', start));
  return at == std::string::npos || at < start ? uri : uri.erase(start, at + 1 - start);
}

}  // namespace

std::string Endpoint::text() const {
  const bool ipv6 = host.find(':') != std::string::npos;
  return fmt::format("{}:{}", ipv6 ? "[" + host + "]" : host, port);
}

std::optional<Endpoint> parseEndpoint(std::string_view text) {
  Endpoint endpoint;
  const std::size_t colon = text.rfind(':');
  if (colon != std::string::npos && (colon == text.find(':') || text[colon - 1] == ']')) {
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data() + colon + 1, end, endpoint.port);
    if (error != std::errc() || stop != end || endpoint.port == 0) return std::nullopt;
    text = text.substr(0, colon);
  }
  if (text.starts_with('[') && text.ends_with(']')) text = text.substr(1, text.size() - 2);
  const auto colons = std::count(text.begin(), text.end(), ':');
  if (!isHost(text) || colons == 1) return std::nullopt;
  endpoint.host = text;
  return endpoint;
}

std::optional<DeviceUri> parseDeviceUri(const std::string& text) {
  using Part = std::array<char, HTTP_MAX_URI>;
  Part scheme{};
  Part login{};
  Part host{};
  Part resource{};
  int port = 0;
  if (text.find(":/") == std::string::npos || text.size() >= HTTP_MAX_URI ||
      httpSeparateURI(HTTP_URI_CODING_ALL, text.c_str(), scheme.data(), HTTP_MAX_URI, login.data(),
                      HTTP_MAX_URI, host.data(), HTTP_MAX_URI, &port, resource.data(),
                      HTTP_MAX_URI) < HTTP_URI_STATUS_OK) {
    return std::nullopt;
  }
  DeviceUri uri{.whole = text, .shown = support::printable(withoutLogin(text))};
  const std::string_view kind = scheme.data();
  const std::string_view name = host.data();
  // "Laser 200._ipp._tcp.local" names a DNS-SD service, and no host.
  const std::size_t service = name.find("._");
  constexpr std::array kToThePrinter{"socket", "lpd", "ipp", "ipps", "http", "https"};
  if (kind == "usb") {
    const std::string_view path = resource.data() + 1;
    uri.identity = {.manufacturer = std::string(name),
                    .model = std::string(path.substr(0, path.find('?')))};
  } else if (service != std::string::npos) {
    uri.identity.description = name.substr(0, service);
  } else if (std::count(kToThePrinter.begin(), kToThePrinter.end(), kind) != 0) {
    if (!isHost(name)) return std::nullopt;
    uri.snmp = Endpoint{std::string(name)};
  }
  return uri;
}

}  // namespace gpdconv::device
