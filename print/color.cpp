#include "print/color.hpp"

#include <fmt/core.h>

#include <utility>

#include "support/text.hpp"

namespace gpdconv::print {
namespace {

using model::Role;
using Type = ColorFormat::Type;

struct PlaneName {
  Plane plane;
  bool additive;
};
constexpr std::array<PlaneName, 7> kPlaneNames = {{
    {{Ink::Cyan, "Cyan"}, false},
    {{Ink::Magenta, "Magenta"}, false},
    {{Ink::Yellow, "Yellow"}, false},
    {{Ink::Black, "Black"}, false},
    {{Ink::Cyan, "Red"}, true},
    {{Ink::Magenta, "Green"}, true},
    {{Ink::Yellow, "Blue"}, true},
}};

[[noreturn]] void refuseColorMode(const Setup& setup, std::string_view why) {
  throw setup.obstacle(fmt::format("ColorMode.{} {}", setup.selected(Role::ColorMode)->name, why),
                       {Role::ColorMode});
}

struct DeviceColor {
  std::int32_t planes;
  std::int32_t depth;
  bool color;
};

DeviceColor deviceColor(const Setup& setup) {
  const auto number = [&](const model::PrintingKey<std::int32_t>& key) {
    return setup.attribute(Role::ColorMode, key);
  };
  const std::int32_t planes = number(attr::kDevNumOfPlanes);
  const std::int32_t depth = number(attr::kDevBPP);
  if (planes <= 0 || depth <= 0) {
    refuseColorMode(setup, fmt::format("leaves the page to the driver's Windows plug-in "
                                       "(*IPCallbackID {})",
                                       number(attr::kIPCallbackID)));
  }
  const bool color = setup.means(Role::ColorMode, model::Meaning::Color);
  return {planes, depth, color && setup.stated(Role::ColorMode, attr::kColor).value_or(true)};
}

/// Where planes are the bits of an index into a programmable palette, the printer has no colours
/// for them until they are defined.
std::size_t planarEntries(const Setup& setup, std::size_t planes) {
  const std::size_t entries = std::size_t{1} << planes;
  const bool indexed =
      setup.attribute(Role::ColorMode, attr::kPaletteProgrammable) &&
      setup.attribute(Role::ColorMode, attr::kRasterMode).name != "DIRECT" &&
      std::cmp_greater_equal(setup.attribute(Role::ColorMode, attr::kPaletteSize), entries) &&
      entries <= 256 && !setup.attribute(attr::kUseExpColorSelectCmd);
  const bool definable = !setup.bytes(setup.optionalCommand("CmdDefinePaletteEntry")).empty();
  return indexed && definable ? entries : 0;
}

ColorFormat planarFormat(const Setup& setup) {
  ColorFormat format{.planes = {}, .color = true};
  for (const std::string& item : setup.attribute(Role::ColorMode, attr::kColorPlaneOrder)) {
    const auto* found = std::find_if(kPlaneNames.begin(), kPlaneNames.end(), [&](const auto& one) {
      return support::equalIgnoringCase(one.plane.name, item);
    });
    if (found == kPlaneNames.end() ||
        (!format.planes.empty() && found->additive != format.additive)) {
      refuseColorMode(setup,
                      fmt::format("has the plane {}, which doesn't go with the others", item));
    }
    format.planes.push_back(found->plane);
    format.additive = found->additive;
  }
  constexpr std::size_t kMostPlanes = 16;
  if (format.planes.empty() || format.planes.size() > kMostPlanes) {
    refuseColorMode(setup, "has several planes but no usable *ColorPlaneOrder");
  }
  format.entries = planarEntries(setup, format.planes.size());
  return format;
}

ColorFormat eightBitFormat(const Setup& setup, bool color) {
  const std::int32_t entries = setup.attribute(Role::ColorMode, attr::kPaletteSize);
  const bool direct = setup.attribute(Role::ColorMode, attr::kRasterMode).name == "DIRECT";
  if (!direct && entries >= 8 && !setup.bytes(setup.command("CmdDefinePaletteEntry")).empty()) {
    return {.type = Type::Indexed,
            .color = color,
            .entries = static_cast<std::size_t>(std::min(entries, 256))};
  }
  if (color) refuseColorMode(setup, "has a palette that the GPD has no command to define");
  return {.type = Type::Grey, .additive = true};
}

}  // namespace

ColorFormat rasterColorFormat(const Setup& setup) {
  const DeviceColor device = deviceColor(setup);
  if (device.depth == 1) return device.planes == 1 ? ColorFormat{} : planarFormat(setup);
  if (device.planes == 1 && device.depth == 8) return eightBitFormat(setup, device.color);
  if (device.planes == 1 && device.depth == 24) {
    return {.type = Type::Rgb, .color = device.color, .additive = true};
  }
  refuseColorMode(setup, fmt::format("has {} planes of {} bits, which only a Windows plug-in makes",
                                     device.planes, device.depth));
}

ColorFormat xlColorFormat(const Setup& setup) {
  const DeviceColor device = deviceColor(setup);
  if (device.planes == 1 && device.depth == 1) return {};
  return {.type = device.color ? Type::Rgb : Type::Grey, .color = device.color, .additive = true};
}

}  // namespace gpdconv::print
