#pragma once

#include <string>
#include <vector>

#include "gpd/driver.hpp"
#include "mappings/naming.hpp"
#include "mappings/tables.hpp"
#include "model/printer.hpp"
#include "model/settings.hpp"

namespace gpdconv::gpd {

struct ReadOptions {
  std::vector<std::string> symbols;          ///< defined for the preprocessor
  std::string locale;                        ///< "de_DE", or empty
  std::vector<model::Setting> settings;      ///< --set and --installed
  std::vector<support::SourceFile> patches;  ///< --patch, not decoded
  std::string printerLanguage;  ///< a completion's name, "none", or empty to go by the evidence
  /// Set for a second try, when the driver turned out not to print: the completion that it had
  /// then, or an empty name. Proof of another language then suffices, whatever the GPD seems to
  /// lack.
  std::optional<std::string> failedWith;
  bool addsFixedSheet = false;  ///< set by the reader itself: see OnlyCustomSizes
  bool describeAll = false;     ///< keep the choices that our filter can't carry out
  std::optional<std::vector<std::string>> languages;  ///< the translations to keep; unset: all
  mappings::PaperNames paperNames = mappings::PaperNames::Standard;
};

/// Reads a driver into a named model whose defaults break no rule. Empty if there was an error,
/// which is then among the diagnostics.
std::optional<model::Printer> readPrinter(const Driver& driver, const ReadOptions& options,
                                          const mappings::Tables& tables,
                                          support::Diagnostics& diagnostics);

/// Null without --locale. Throws support::Failure if the tables don't know it.
const mappings::Locale* chosenLocale(const ReadOptions& options, const mappings::Tables& tables);

}  // namespace gpdconv::gpd
