#pragma once

#include <array>
#include <string_view>

namespace gpdconv::model {

/// As mapping files and the JSON spell them, in the order of Role.
inline constexpr std::array<std::string_view, 18> kRoleNames = {
    "vendor",     "paper-size",  "input-bin", "media-type", "output-bin", "duplex",
    "color-mode", "resolution",  "collate",   "quality",    "finishing",  "memory",
    "halftone",   "orientation", "locale",    "resources",  "shading",    "blank"};

/// In the order of Kind.
inline constexpr std::array<std::string_view, 5> kKindNames = {"job", "setting", "hardware",
                                                               "windows-only", "fixed"};

}  // namespace gpdconv::model
