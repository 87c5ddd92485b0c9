#pragma once

#include <optional>
#include <string>
#include <vector>

#include "convert/inputs.hpp"
#include "device/address.hpp"
#include "device/hardware.hpp"

namespace gpdconv::convert {

/// Which printer to ask, and how.
struct DeviceFlags {
  std::optional<device::DeviceUri> uri;  ///< --device
  std::optional<device::Endpoint> snmp;  ///< --snmp
  std::string community = "public";
};

enum class Asking : std::uint8_t {
  Required,       ///< a printer that doesn't answer is an error
  WherePossible,  ///< it is a warning
  Never,
};

/// What became known of one printer.
struct Detection {
  device::Identity identity;
  std::string agent;       ///< "printer.example:161"; empty if none answered
  model::Printer printer;  ///< as the driver has it, without any settings
  std::vector<device::Finding> findings;
  /// The --model, --installed and --set that give the same result without the printer.
  std::vector<std::string> flags;
};

/// Picks the printer's model and finds its hardware. Afterwards `inputs` has only that model's
/// driver, and settings for the hardware before the user's own. Throws support::Failure.
Detection detect(const DeviceFlags& flags, Asking asking, Inputs& inputs,
                 support::Diagnostics& diagnostics);

/// loadInputs(), and then detect() if there is a --device. Its warnings go with the driver's.
Inputs loadInputsFor(const DeviceFlags& device, const std::vector<std::string>& paths,
                     const CommonFlags& flags);

/// On standard error; errors too.
void printWarnings(const support::Diagnostics& diagnostics);

/// The words with spaces between them, each quoted if a shell needs that.
std::string shellWords(const std::vector<std::string>& words);

}  // namespace gpdconv::convert
