#pragma once

#include <string>

namespace gpdconv::print {

/// The NAME-default of the queue that this filter runs for, asked of the cupsd that started it.
/// Empty if no cupsd did.
std::string queueDefault(const std::string& name);

}  // namespace gpdconv::print
