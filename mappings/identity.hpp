#pragma once

#include <string>

#include "mappings/tables.hpp"

namespace gpdconv::mappings {

/// The maker's name as CUPS lists it, from what the INF says (which may be nothing) and the model.
std::string manufacturer(const std::string& declared, const std::string& model,
                         const Tables& tables);

/// A model's name without the words that name its Windows driver: "v4 KX (PCL6)".
std::string printerName(const std::string& model, const Vocabulary& words);

/// The printer's name, with the maker's before it unless it starts so.
std::string makeAndModel(const model::Identity& identity);

/// What fits a line of a PPD.
inline constexpr std::size_t kLongestDeviceId = 230;

/// IEEE 1284: the INF's, or one made of the names, with the printer's language as CMD.
std::string ownDeviceId(const model::Identity& identity);

/// The same for the IPP printer that stands in front of it, whose languages are IPP's rasters.
std::string deviceId(const model::Identity& identity);

}  // namespace gpdconv::mappings
