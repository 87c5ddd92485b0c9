#include "convert/cli/device_search.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <iostream>

#include "convert/cli/detection.hpp"
#include "convert/cli/model_match.hpp"
#include "device/codes.hpp"
#include "support/text.hpp"

namespace gpdconv::convert {
namespace {

using device::DeviceUri;

void listDevices(std::string_view heading, const std::vector<DeviceUri>& devices) {
  std::cerr << heading << '\n';
  for (std::size_t i = 0; i < devices.size(); ++i) {
    std::cerr << fmt::format("{:3}  {}  --device {}\n", i + 1,
                             device::inQuotes(devices[i].identity.name()),
                             shellWords({devices[i].shown}));
  }
}

/// Empty if the user gives up.
std::optional<std::size_t> askForNumber(std::size_t count) {
  for (std::string line;;) {
    std::cerr << fmt::format("Which one? 1 to {}, or Enter for none: ", count);
    if (!std::getline(std::cin, line) || support::trimmed(line).empty()) return std::nullopt;
    for (std::size_t i = 0; i < count; ++i) {
      if (support::trimmed(line) == std::to_string(i + 1)) return i;
    }
  }
}

}  // namespace

DeviceUri searchDevice(device::Scheduler& scheduler, const Inputs& inputs) {
  if (isatty(STDERR_FILENO) != 0) std::cerr << "Looking for printers...\n";
  std::vector<DeviceUri> all = scheduler.devices();
  // Backends answer in any order. An address at which the hardware can be asked for comes first.
  std::sort(all.begin(), all.end(), [](const DeviceUri& a, const DeviceUri& b) {
    return std::pair(!a.snmp, a.whole) < std::pair(!b.snmp, b.whole);
  });
  const ModelMatcher matcher(inputs);
  std::vector<DeviceUri> candidates = all;
  std::erase_if(candidates,
                [&](const DeviceUri& one) { return matcher.find(one.identity).empty(); });
  if (candidates.size() == 1) return candidates.front();
  if (candidates.empty()) {
    if (!all.empty()) listDevices("CUPS finds these:", all);
    throw support::Failure(device::codes::kNoDevice, std::string(),
                           "CUPS finds no printer that the driver lists; check that it is on and "
                           "connected, or name it with --device URI");
  }
  listDevices("The driver fits these:", candidates);
  if (isatty(STDIN_FILENO) != 0 && isatty(STDERR_FILENO) != 0) {
    if (const auto chosen = askForNumber(candidates.size())) return candidates[*chosen];
  }
  throw support::Failure(
      device::codes::kSeveralDevices, std::string(),
      fmt::format("the driver fits {} devices; choose one with --device", candidates.size()));
}

}  // namespace gpdconv::convert
