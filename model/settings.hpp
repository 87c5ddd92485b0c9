#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/printer.hpp"

namespace gpdconv::model {

/// `--set FEATURE=CHOICE`, or without a choice `--installed FEATURE`. GPD, PPD or IPP names.
struct Setting {
  std::string feature;
  std::optional<std::string> choice;

  std::string text() const { return choice ? feature + "=" + *choice : feature; }
};

/// IPP's names are tried last, because several features or options may share one.
enum class Spelling : std::uint8_t { GpdOrPpd, Any };

/// By the names that the printer has now; empty if it lacks one of them.
std::optional<Choice> lookUpSetting(const Printer& printer, const Setting& setting,
                                    Spelling spelling);

/// The same, but `printer.settingAliases` come first.
/// Throws Failure, with the nearest names, for a name that the printer lacks.
Choice findSetting(const Printer& printer, const Setting& setting);

/// The names under which findSetting() finds a feature and an option: the PPD's, unless that is
/// another one's GPD name.
const std::string& settingName(const Printer& printer, FeatureIndex feature);
const std::string& settingName(const Printer& printer, Choice choice);

/// Sets `printer.defaults` to the GPD's defaults with `settings` laid over them, and mends their
/// conflicts in Unidrv's order, with warnings. Throws Failure if a setting can't hold.
/// `preferred` are soft wishes, such as the locale's paper size.
void settleDefaults(Printer& printer, const std::vector<Setting>& settings,
                    const std::vector<Choice>& preferred, support::Diagnostics& diagnostics);

/// Each feature's *DefaultOption, which may be under a *Switch on other features; else its first.
/// The features of `given` have those options instead.
Configuration declaredDefaults(const Printer& printer, const std::vector<Choice>& given);

}  // namespace gpdconv::model
