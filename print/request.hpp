#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "model/quality.hpp"

namespace gpdconv::print {

using Warn = std::function<void(const std::string&)>;

/// Any of these options will do.
struct Wish {
  model::FeatureIndex feature = 0;
  std::vector<model::OptionIndex> options;
};

/// What a job asks for, in the model's terms. It may break rules.
struct Request {
  std::vector<Wish> wishes;  ///< named by the job
  std::vector<Wish> hints;   ///< stand in for defaults
  std::optional<model::Size> customSize;
  const model::QualityLevel* quality = nullptr;
  std::optional<int> copies;    ///< without it, the raster's header says
  std::optional<bool> collate;  ///< the same, for a printer without a Collate feature
};

}  // namespace gpdconv::print
