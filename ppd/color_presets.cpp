#include "ppd/color_presets.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace gpdconv::ppd {
namespace {

bool isOfferedColor(const model::Option& mode) {
  return mode.ppd && mode.means(model::Meaning::Color);
}
bool isOfferedGray(const model::Option& mode) { return mode.ppd && !isOfferedColor(mode); }

void writePreset(std::string_view name, std::string_view option, std::string_view mode,
                 Lines& out) {
  out.quoted(
      fmt::format("APPrinterPreset {}", name),
      fmt::format("{} com.apple.print.preset.quality mid com.apple.print.preset.output-mode {}",
                  option, mode));
}

}  // namespace

void writeColorPresets(const model::Printer& printer, Lines& out) {
  const auto index = printer.findFeature(model::Role::ColorMode);
  if (!index || !printer.features[*index].ppd) return;
  const model::Feature& feature = printer.features[*index];
  const std::vector<model::Option>& modes = feature.options;
  const model::Option& usual = modes[printer.defaults[*index]];
  const auto color = std::find_if(modes.begin(), modes.end(), isOfferedColor);
  if (color == modes.end() || std::none_of(modes.begin(), modes.end(), isOfferedGray)) return;
  const model::Option& preset = isOfferedColor(usual) ? usual : *color;
  writePreset("Color", fmt::format("*{} {}", feature.ppd.keyword, preset.ppd.keyword), "color",
              out);
  // cupsd makes monochrome the default of a queue whose ColorModel is anything but RGB, and keeps
  // it so. Where an administrator can get into that state with a colour default, CUPS must not drop
  // the colours on that account. This preset sets no option of the PPD, and the filter decides.
  if (!isOfferedColor(usual) || std::count_if(modes.begin(), modes.end(), isOfferedColor) > 1)
    writePreset("Monochrome", "*gpdconvMonochrome True", "monochrome", out);
}

}  // namespace gpdconv::ppd
