#pragma once

#include "support/diagnostics.hpp"

namespace gpdconv::device::codes {

inline constexpr support::Code kNoSnmp{"no-snmp", support::Level::Error};
inline constexpr support::Code kNoAnswer{"no-answer", support::Level::Error};
inline constexpr support::Code kBadAnswer{"bad-answer", support::Level::Warning};
inline constexpr support::Code kBadQuery{"bad-hardware-query", support::Level::Warning};
inline constexpr support::Code kNotDetected{"not-detected", support::Level::Warning};
inline constexpr support::Code kHardwareConflict{"hardware-conflict", support::Level::Warning};
inline constexpr support::Code kOtherModel{"other-model", support::Level::Warning};
inline constexpr support::Code kSameName{"same-name", support::Level::Warning};
inline constexpr support::Code kNoDevice{"no-device", support::Level::Error};
inline constexpr support::Code kSeveralDevices{"several-devices", support::Level::Error};
inline constexpr support::Code kUnusableDriver{"unusable-driver", support::Level::Error};
inline constexpr support::Code kQueueExists{"queue-exists", support::Level::Error};
inline constexpr support::Code kMissingFilter{"missing-filter", support::Level::Error};
inline constexpr support::Code kNotPermitted{"not-permitted", support::Level::Error};
inline constexpr support::Code kCupsFailed{"cups-failed", support::Level::Error};

}  // namespace gpdconv::device::codes
