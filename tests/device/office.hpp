#pragma once

#include <gmock/gmock.h>

#include "tests/device/simulators.hpp"
#include "tests/gpd/package/packing.hpp"

/// An invented family of office printers.
namespace gpdconv::test {

using testing::HasSubstr;
using testing::Not;
using Words = std::vector<std::string>;

inline constexpr const char* kDeviceIdObject = "1.3.6.1.4.1.2699.1.2.1.2.1.1.3.1";

/// A v4 package for the Example Laser 20, 200, 200c and 2000. The 210 shares the 200's GPD.
std::vector<Packed> officeFiles();

/// A Laser 200, which is device 7 of its agent. It has a duplex unit, the third feeder but not the
/// fourth, no disk, the large mailbox and 64 MB.
SnmpObjects officePrinter();

inline Words operator+(Words words, const Words& more) {
  words.insert(words.end(), more.begin(), more.end());
  return words;
}

}  // namespace gpdconv::test
