#pragma once

#include "ipp/attributes.hpp"
#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::ipp {

/// printer-input-tray and printer-output-tray, in the order of the sources and the bins.
void addTrays(const model::Printer& printer, const mappings::Tables& tables,
              Attributes& attributes);

}  // namespace gpdconv::ipp
