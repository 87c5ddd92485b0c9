#pragma once

#include "model/printer.hpp"

namespace gpdconv::model {

/// Gives a printer that was read from PPD data of format 1 what later formats store.
void migrateFromFormat1(Printer& printer);

}  // namespace gpdconv::model
