#pragma once

#include <string_view>

#include "model/printer.hpp"

// Many drivers list choices that only their Windows plug-in acts on. The GPD gives such a choice a
// name and perhaps some rules, but nothing that would change one byte of a job. Where our filter
// prints, the choice must not be promised to anyone, so it is marked as withheld.
//
// A choice has an effect if any of these holds:
// - it has a command;
// - it is a vendor's own choice, such as "don't cut", that leaves out the resting choice's command;
// - it has an attribute that the filter reads, such as *OutputOrderReversed?;
// - a *Switch around a command, or around such an attribute, tells it from the resting choice;
// - through rules, it decides a concealed feature that has an effect;
// - the filter carries it out itself: a paper, a resolution, a colour mode, a halftone, collation,
//   a tractor or a roll;
// - it asks for nothing: it is the resting choice, or means off or automatic.
namespace gpdconv::model {

/// Option::withheld of a choice that has no effect.
inline constexpr std::string_view kNoCommand = "the GPD has no command for it";

/// Whether the option is withheld because it tells the printer nothing.
inline bool isIdle(const Option& option) { return option.withheld == kNoCommand; }

/// Marks each choice for jobs that has no effect. `usual` has the options that a job gets when the
/// user has asked for nothing. They describe the printer as it is anyway, so they need no command.
void withholdIdleChoices(Printer& printer, const Configuration& usual);

}  // namespace gpdconv::model
