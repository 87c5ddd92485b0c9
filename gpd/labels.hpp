#pragma once

#include "gpd/driver.hpp"
#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::gpd {

enum class Libraries : std::uint8_t { Read, Ignore };

struct LabelOptions {
  const mappings::Locale* locale = nullptr;
  std::optional<std::vector<std::string>> languages;  ///< others need not be read; unset: all
  Libraries libraries = Libraries::Read;
  mappings::Edition edition = mappings::Edition::Current;
};

/// Sets the labels that the driver gives, from *Name or its resource DLLs, their languages, and the
/// printer's identity. Other labels stay empty.
void readLabels(const Driver& driver, const LabelOptions& options, const mappings::Tables& tables,
                model::Printer& printer, support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
