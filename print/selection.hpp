#pragma once

#include "print/backend.hpp"
#include "print/request.hpp"

namespace gpdconv::print {

/// Mends defaults that an administrator has set against the rules, as `lpadmin -o` allows.
void mendDefaults(model::Printer& printer, const Warn& warn);

/// The paper options of this size, else CUSTOMSIZE if the size is in its range.
std::optional<Wish> paperOfSize(const model::Printer& printer, model::Size size);

bool isSameSheet(model::Size a, model::Size b);

/// The printer under the configuration closest to the request that the rules, the fitted hardware
/// and the filter allow. Each departure gets a warning. The printer's defaults break no rule.
/// Throws Obstacle if there is none.
std::unique_ptr<Driver> selectDriver(const model::Printer& printer, const Request& request,
                                     const Warn& warn);

/// Names each chosen finishing, bin or side that the GPD has no command for.
void warnOfMissingCommands(const Setup& setup, const Warn& warn);

}  // namespace gpdconv::print
