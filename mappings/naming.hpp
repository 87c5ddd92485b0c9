#pragma once

#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::mappings {

/// How a PPD spells a size that has no standard name: `48x210mm`, or `w136h595`.
enum class PaperNames : std::uint8_t { Standard, Points };

struct NamingRules {
  Edition edition = Edition::Current;
  PaperNames paperNames = PaperNames::Standard;
  bool keepsIdleFeatures = false;  ///< those with one choice, which sends nothing
};

inline constexpr std::string_view kHardwareGroup = "InstallableOptions";
inline constexpr std::string_view kSettingsGroup = "PrinterSettings";
inline constexpr std::string_view kWindowsOnlyGroup = "WindowsOnly";
inline constexpr std::string_view kOtherGroup = "Advanced";

/// Gives every feature and option its PPD and IPP name, or the reason why it has none, its group,
/// and a label if the driver gave none. Roles and kinds must be known.
void assignNames(model::Printer& printer, const Tables& tables, const NamingRules& rules);

/// cupsd takes a colour printer for a monochrome one unless its default is called RGB. If another
/// colour mode has become the default, the two change names.
void nameDefaultColor(model::Printer& printer);

}  // namespace gpdconv::mappings
