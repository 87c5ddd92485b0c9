#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace gpdconv::gpd {

inline constexpr int kWesternCodePage = 1252;
inline constexpr int kUtf16CodePage = 1200;  ///< low byte first

/// Text in a Windows code page as UTF-8, with U+FFFD for bytes that the code page lacks.
/// Empty if the code page is unknown.
std::optional<std::string> toUtf8(std::string_view bytes, int codePage);

/// Undoes the ways in which a text file gets saved: UTF-16 or UTF-32 becomes UTF-8, a byte-order
/// mark and a final Ctrl-Z go, and every line ends in LF. Bytes in a code page stay as they are.
void normalizeText(std::string& text);

}  // namespace gpdconv::gpd
