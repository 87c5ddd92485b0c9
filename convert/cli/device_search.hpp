#pragma once

#include "convert/inputs.hpp"
#include "device/scheduler.hpp"

namespace gpdconv::convert {

/// The printer among cupsd's devices that one of the inputs' models matches. If there are several,
/// a user at a terminal is asked. Throws support::Failure, after listing the devices on standard
/// error, if there is none or nobody chooses.
device::DeviceUri searchDevice(device::Scheduler& scheduler, const Inputs& inputs);

}  // namespace gpdconv::convert
