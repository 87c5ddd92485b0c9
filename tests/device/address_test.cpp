#include "device/address.hpp"

#include <gtest/gtest.h>

namespace gpdconv::test {
namespace {

std::string snmpOfUri(const std::string& text) {
  const auto uri = device::parseDeviceUri(text);
  return !uri ? "no URI" : uri->snmp ? uri->snmp->text() : "none";
}

TEST(DeviceUri, HasAnSnmpAddressOnlyIfItNamesThePrintersHost) {
  EXPECT_EQ(snmpOfUri("socket://printer.example:9100"), "printer.example:161");
  EXPECT_EQ(snmpOfUri("ipps://[2001:db8::7]/ipp/print"), "[2001:db8::7]:161");
  EXPECT_EQ(snmpOfUri("lpd://me:secret@192.0.2.7/lp"), "192.0.2.7:161");
  for (const char* uri : {"usb://Example/Laser", "smb://server/queue", "serial:/dev/ttyS0",
                          "dnssd://Example%20Laser._ipp._tcp.local/", "file:///dev/null"}) {
    EXPECT_EQ(snmpOfUri(uri), "none") << uri;
  }
  for (const char* text : {"192.0.2.7", "socket", "socket://", "socket://a b"}) {
    EXPECT_EQ(snmpOfUri(text), "no URI") << text;
  }
}

TEST(DeviceUri, IsShownWithoutItsPassword) {
  EXPECT_EQ(device::parseDeviceUri("smb://me:secret@server/a@b").value().shown, "smb://server/a@b");
}

TEST(SnmpEndpoint, IsAHostWithAnOptionalPort) {
  const auto read = [](std::string_view text) {
    const auto endpoint = device::parseEndpoint(text);
    return endpoint ? endpoint->text() : "refused";
  };
  EXPECT_EQ(read("printer.example:1161"), "printer.example:1161");
  EXPECT_EQ(read("2001:db8::7"), "[2001:db8::7]:161");
  EXPECT_EQ(read("[::1]:1161"), "[::1]:1161");
  for (const char* text : {"", ":161", "a:0", "a:65536", "a:b", "unix:/tmp/socket", "a b"}) {
    EXPECT_EQ(read(text), "refused") << text;
  }
}

}  // namespace
}  // namespace gpdconv::test
