#pragma once

#include "support/diagnostics.hpp"

namespace gpdconv::gpd::codes {

using support::Code;
using support::Level;

inline constexpr Code kMissingInclude{"missing-include", Level::Error};
inline constexpr Code kIncludeCycle{"include-cycle", Level::Error};
inline constexpr Code kIncludeOutside{"include-outside", Level::Error};
inline constexpr Code kUnclosedIfdef{"unclosed-ifdef", Level::Error};
inline constexpr Code kBraces{"unbalanced-braces", Level::Error};
inline constexpr Code kOverflow{"number-overflow", Level::Error};
inline constexpr Code kMasterUnits{"bad-units", Level::Error};
inline constexpr Code kNoPaper{"no-paper-size", Level::Error};
inline constexpr Code kUnknownLocale{"unknown-locale", Level::Error};

inline constexpr Code kSyntax{"syntax", Level::Warning, true};
inline constexpr Code kBadValue{"bad-value", Level::Warning, true};
inline constexpr Code kUndefinedMacro{"undefined-macro", Level::Warning};
inline constexpr Code kUnknownKeyword{"unknown-keyword", Level::Warning};
inline constexpr Code kMisplaced{"misplaced-entry", Level::Warning};
inline constexpr Code kWrongCase{"wrong-case", Level::Warning};
inline constexpr Code kMissingAttribute{"missing-attribute", Level::Warning};
inline constexpr Code kDangling{"dangling-reference", Level::Warning};
inline constexpr Code kUselessRule{"useless-rule", Level::Warning};
inline constexpr Code kEmptyFeature{"empty-feature", Level::Warning};
inline constexpr Code kCodePage{"code-page", Level::Warning};
inline constexpr Code kMissingDll{"missing-dll", Level::Warning};
inline constexpr Code kMissingString{"missing-string", Level::Warning};
inline constexpr Code kPaperSize{"paper-size", Level::Warning};
inline constexpr Code kOffPage{"area-off-page", Level::Warning};

inline constexpr Code kIncomplete{"incomplete-feature", Level::Note};
inline constexpr Code kOrderClash{"order-clash", Level::Note};
inline constexpr Code kPaperTurned{"paper-turned", Level::Note};
inline constexpr Code kFixedSheet{"fixed-sheet", Level::Note};
inline constexpr Code kDeviceFonts{"device-fonts", Level::Note};
inline constexpr Code kFormSource{"form-source", Level::Note};
inline constexpr Code kWindowsTrap{"windows-trap", Level::Note};
inline constexpr Code kNeverAllowed{"never-allowed", Level::Note};

}  // namespace gpdconv::gpd::codes
