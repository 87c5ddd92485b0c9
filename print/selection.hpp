#pragma once

#include "print/backend.hpp"
#include "print/request.hpp"

// A job may ask for things that don't go together, or that this filter can't send. Selection turns
// its request into one configuration that can be printed, in three steps:
//
// 1. It gathers what is wanted. The queue's defaults come first. Hints, such as the size of the
//    page that arrived, and the choices of a quality level replace them if no rule objects.
//    Wishes, which the job named, replace everything.
// 2. The solver mends any conflict. Fitted hardware never changes, the paper and the media type
//    change last, and what the job named changes after what it didn't.
// 3. It builds a Driver for the result. If that throws an Obstacle, the choices that caused it
//    become one more rule, and step 2 runs again. So a resolution that needs a Windows plug-in
//    costs that resolution, and not the job.
//
// Each wanted choice that is not in the result gets a warning with the reason.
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

/// Names each choice that the job made and that changes nothing.
void warnOfIdleChoices(const Setup& setup, const Warn& warn);

}  // namespace gpdconv::print
