#pragma once

#include <functional>
#include <vector>

#include "gpd/labels.hpp"
#include "mappings/edition.hpp"
#include "model/settings.hpp"

/// --set and --installed take every name that an earlier release gave. No list of those is kept,
/// since they depend on the driver. Instead the driver is named again by the earlier rules, the
/// setting is looked up there, and the GPD's own names lead back to today's printer. The same is
/// done without the resource DLLs, which the user's earlier conversion may have lacked.
namespace gpdconv::gpd {

/// Reads the same driver again, as far as its names.
using Renamer = std::function<model::Printer(mappings::Edition, Libraries)>;

/// Fills `printer.settingAliases` for the settings that today's names don't find, or would take
/// for something else than they once meant. The latter get a warning.
void resolveFormerNames(model::Printer& printer, const std::vector<model::Setting>& settings,
                        const Renamer& rename, support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
