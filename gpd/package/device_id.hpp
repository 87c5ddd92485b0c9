#pragma once

#include <string>

#include "gpd/package/inf_models.hpp"

namespace gpdconv::gpd::package {

/// "MFG:Example;MDL:Laser 100;" from the model's hardware IDs; empty if none of them tells.
///
/// Windows makes a hardware ID from the first 20 characters of the printer's MFG and MDL, with
/// underscores for spaces, and a checksum of the whole. The model's name supplies what was cut
/// off, and the checksum tells which of the ways to complete it is right.
std::string deriveDeviceId(const InfModel& printer);

/// The hardware ID that Windows makes for a printer with this MFG and MDL, in lower case.
std::string hardwareIdOf(const std::string& manufacturer, const std::string& model);

}  // namespace gpdconv::gpd::package
