#pragma once

#include <string>
#include <vector>

#include "gpd/driver.hpp"
#include "mappings/tables.hpp"
#include "model/printer.hpp"
#include "model/settings.hpp"

namespace gpdconv::gpd {

struct ReadOptions {
  std::vector<std::string> symbols;      ///< defined for the preprocessor
  std::string locale;                    ///< "de_DE", or empty
  std::vector<model::Setting> settings;  ///< --set and --installed
};

/// Reads a driver into a named model whose defaults break no rule. Empty if there was an error,
/// which is then among the diagnostics.
std::optional<model::Printer> readPrinter(const Driver& driver, const ReadOptions& options,
                                          const mappings::Tables& tables,
                                          support::Diagnostics& diagnostics);

/// Null without --locale. Throws support::Failure if the tables don't know it.
const mappings::Locale* chosenLocale(const ReadOptions& options, const mappings::Tables& tables);

}  // namespace gpdconv::gpd
