#include "support/descriptor.hpp"

#include <unistd.h>

#include <cerrno>

namespace gpdconv::support {

std::error_code Descriptor::close() {
  if (number_ < 0 || ::close(std::exchange(number_, -1)) == 0) return {};
  return {errno, std::generic_category()};
}

std::error_code writeAll(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return {errno, std::generic_category()};
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
  return {};
}

}  // namespace gpdconv::support
