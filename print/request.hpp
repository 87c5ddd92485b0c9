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
  std::optional<int> copies;      ///< without it, the raster's header says
  std::optional<bool> collate;    ///< the filter collates where the printer can't
  bool threshold = false;         ///< print-color-mode=bi-level
  bool sheetForEachPage = false;  ///< the pages are copies of one picture
  std::optional<bool> reversed;   ///< the job names an order of pages
  /// The defaults that the printer was described with, if a program before the filter has put the
  /// pages in order by that description. Else they arrive first to last.
  std::optional<model::Configuration> describedDefaults;
};

}  // namespace gpdconv::print
