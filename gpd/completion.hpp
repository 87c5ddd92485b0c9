#pragma once

#include "gpd/builder.hpp"
#include "gpd/evidence.hpp"

/// Applying a completion.
///
/// A completion can't know a driver's keywords, so its GPD file has only block macros. From a first
/// reading of the driver, `completionText` appends the entries that insert each block into the
/// right options. The printer is then built again with that text, whose entries win over the
/// driver's. GPD has no way to take a command away, so `finishCompletion` does that.
namespace gpdconv::gpd {

/// `printer` is the driver as read without a completion. It also has features and options that
/// gpdconv makes up, so `outline` says which are the GPD's.
support::SourceFile completionText(const Verdict& verdict, const model::Printer& printer,
                                   const Outline& outline);

/// Sets `printer.completion`, and takes out the driver's commands that the completion replaces or
/// that only the plug-in could make. Commands from the `overriding` files stay.
void finishCompletion(const Verdict& verdict, const Overriding& overriding,
                      model::Printer& printer);

/// Says which completion was used and why, and what it left out; or why none was. `language` is the
/// value of --printer-language.
void reportVerdict(const Verdict& verdict, const std::string& language, model::Printer& printer,
                   support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
