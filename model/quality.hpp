#pragma once

#include <array>

#include "model/printer.hpp"

namespace gpdconv::model {

/// One of the three buttons of *DraftQualitySettings and its siblings.
struct QualityLevel {
  Key<List> attribute;
  std::string_view constant;  ///< in *DefaultQuality
  std::string_view ppd;       ///< choice of cupsPrintQuality
  std::string_view ipp;       ///< value of print-quality
};

inline constexpr std::array<QualityLevel, 3> kQualityLevels = {{
    {attr::kDraftQualitySettings, "DRAFTQUALITY", "Draft", "draft"},
    {attr::kBetterQualitySettings, "BETTERQUALITY", "Normal", "normal"},
    {attr::kBestQualitySettings, "BESTQUALITY", "High", "high"},
}};

/// The choices that a level selects under this configuration; none where it is greyed out.
std::vector<Choice> qualityChoices(const Printer& printer, const QualityLevel& level,
                                   const Configuration& configuration);

/// The levels that select something under some configuration. If there are any, they are the PPD's
/// cupsPrintQuality and IPP's print-quality, and no feature has Role::Quality.
std::vector<const QualityLevel*> qualityLevels(const Printer& printer);

/// The level that *DefaultQuality names under the defaults, else one that exists, else null.
const QualityLevel* defaultQuality(const Printer& printer);

}  // namespace gpdconv::model
