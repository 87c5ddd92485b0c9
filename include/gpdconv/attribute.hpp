#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <variant>
#include <vector>

/// The values that the attribute query returns. PPD lengths are in microns; a GPD's own attributes
/// are in the units that the GPD writes.
namespace gpdconv::attribute {

/// An ASCII name, such as that of an option.
struct Keyword {
  std::string name;
  bool operator==(const Keyword&) const = default;
};

struct Keywords {
  std::vector<std::string> names;
  bool operator==(const Keywords&) const = default;
};

/// Text for people.
struct Text {
  std::string utf8;
  bool operator==(const Text&) const = default;
};

/// Printer code, or any other bytes.
struct Binary {
  std::string bytes;
  bool operator==(const Binary&) const = default;
};

struct Size {
  std::int32_t width = 0;
  std::int32_t height = 0;
  bool operator==(const Size&) const = default;
};

struct Rect {
  std::int32_t left = 0;
  std::int32_t top = 0;
  std::int32_t right = 0;
  std::int32_t bottom = 0;
  bool operator==(const Rect&) const = default;
};

struct CustomSizeParameter {
  std::uint32_t order = 0;  ///< among the operands of the custom size's code, from 1
  std::int32_t minimum = 0;
  std::int32_t maximum = 0;
  bool operator==(const CustomSizeParameter&) const = default;
};

/// Width, Height, WidthOffset, HeightOffset and Orientation.
using CustomSizeParameters = std::array<CustomSizeParameter, 5>;

using Value = std::variant<bool, std::int32_t, std::uint32_t, Keyword, Keywords, Text, Binary, Size,
                           Rect, CustomSizeParameters>;

}  // namespace gpdconv::attribute
