#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/printer.hpp"
#include "model/quality.hpp"
#include "model/solver.hpp"

namespace gpdconv::ppd {

/// The PostScript by which a choice tells CUPS which raster to make. The printer's own commands
/// are not here: the filter has them.
class RasterCode {
 public:
  explicit RasterCode(const model::Printer& printer);

  std::string of(model::Choice choice);
  std::string of(const model::QualityLevel& level) const;

  /// Options with a greater number run later, and so override.
  static int order(model::Role role);

 private:
  std::string ownKeys(model::Choice choice) const;
  std::string unofferedKeys() const;
  std::string steeredKeys(model::Choice choice);

  const model::Printer& printer_;
  std::vector<model::FeatureIndex> steered_;  ///< concealed features that shape the raster
  std::optional<model::Solver> solver_;       ///< if there are any
};

}  // namespace gpdconv::ppd
