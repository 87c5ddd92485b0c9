#pragma once

#include "support/diagnostics.hpp"

namespace gpdconv::gpd::package::codes {

using support::Code;
using support::Level;

inline constexpr Code kUnreadable{"unreadable-file", Level::Error};
inline constexpr Code kNotADriver{"not-a-driver", Level::Error};
inline constexpr Code kNoDriver{"no-driver", Level::Error};
inline constexpr Code kDamagedArchive{"damaged-archive", Level::Error};
inline constexpr Code kDamagedDll{"damaged-dll", Level::Error};
inline constexpr Code kOutside{"outside-driver", Level::Error};
inline constexpr Code kMissingUnpacker{"missing-unpacker", Level::Error};
inline constexpr Code kUnpackFailed{"unpack-failed", Level::Error};
inline constexpr Code kPartlyUnpacked{"partly-unpacked", Level::Warning};
inline constexpr Code kIgnoredInf{"ignored-inf", Level::Warning};
inline constexpr Code kMissingGpd{"missing-gpd", Level::Warning};
inline constexpr Code kSkippedLink{"skipped-link", Level::Warning};
inline constexpr Code kOwnRenderer{"own-renderer", Level::Warning};
inline constexpr Code kUnreadScript{"unread-script", Level::Note};
inline constexpr Code kSkipped{"skipped-file", Level::Note};

}  // namespace gpdconv::gpd::package::codes
