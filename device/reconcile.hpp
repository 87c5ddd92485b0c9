#pragma once

#include <vector>

#include "device/hardware.hpp"
#include "model/settings.hpp"

namespace gpdconv::device {

/// Makes the findings agree with the user's choices and with the driver's rules, and returns the
/// settings that lead from the driver's defaults to them. The user's own are not among those.
///
/// Where they disagree, the user gives way last. Then comes hardware that the printer says is
/// absent, so that an inconsistent printer is not credited with a unit that it denies. Then comes
/// hardware that it says is fitted. Unknown hardware keeps its default unless a rule forbids that:
/// a third tray that is fitted proves the second. Each answer that is overruled gets a warning.
std::vector<model::Setting> reconcile(const model::Printer& printer,
                                      const std::vector<model::Choice>& stated,
                                      std::vector<Finding>& findings,
                                      support::Diagnostics& diagnostics);

}  // namespace gpdconv::device
