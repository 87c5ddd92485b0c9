#pragma once

#include <string>
#include <vector>

#include "ipp/attributes.hpp"
#include "model/quality.hpp"

namespace gpdconv::ipp {

/// One quality button, under one state of the features that the quality settings depend on.
struct Preset {
  std::string name;
  const model::QualityLevel* level = nullptr;
  std::vector<model::Choice> occasion;  ///< where that state differs from the defaults
  model::Condition choices;  ///< the state and what the button selects, as far as IPP has them
};

/// Those that the rules and the fitted hardware allow.
std::vector<Preset> presetsOf(const model::Printer& printer, support::Diagnostics& diagnostics);

/// print-quality and job-presets-supported.
void addQuality(const model::Printer& printer, const std::vector<Preset>& presets,
                Attributes& attributes);

}  // namespace gpdconv::ipp
