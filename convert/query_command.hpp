#pragma once

#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "convert/conversion.hpp"
#include "ppd/query.hpp"

namespace gpdconv::convert {

/// What follows INPUT in `gpdconv query INPUT [FEATURE [OPTION]] [--attribute NAME] [--global]`.
struct QueryRequest {
  std::optional<std::string> feature;
  std::optional<std::string> option;
  std::optional<std::string> attribute;
  bool global = false;    ///< never with a feature
  bool terminal = false;  ///< the output is a terminal, so printer code must be escaped
};

// Both write the answer to `out` and errors to `err`, and return the exit status.

/// For an INPUT of which ppd::isPpdFile holds.
int queryPpd(const std::string& path, const QueryRequest& request, std::ostream& out,
             std::ostream& err);

/// For any other INPUT. More than one driver is an error that asks for --model.
int queryDrivers(const std::vector<gpd::Driver>& drivers, const ConversionOptions& options,
                 const mappings::Tables& tables, const QueryRequest& request, std::ostream& out,
                 std::ostream& err);

}  // namespace gpdconv::convert
