#pragma once

#include <cstdio>
#include <memory>
#include <string_view>

namespace gpdconv::device {

using OpenFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

/// A file without a name that holds these bytes, for libcups to read from its start.
/// Throws support::Failure.
OpenFile temporaryFile(std::string_view bytes);

}  // namespace gpdconv::device
