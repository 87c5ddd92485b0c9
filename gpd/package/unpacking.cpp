#include "gpd/package/unpacking.hpp"

#include <fmt/core.h>

#include "support/codes.hpp"
#include "support/limits.hpp"

namespace gpdconv::gpd::package {

void Budget::spend(std::uint64_t bytes, std::size_t files, const std::string& path) {
  if (bytes > left_.bytes) refuse(support::Ending::TooLarge, path);
  if (files > left_.files) refuse(support::Ending::TooManyFiles, path);
  left_.bytes -= bytes;
  left_.files -= files;
}

void Budget::spendTimeSince(std::chrono::steady_clock::time_point start, const std::string& path) {
  left_.time -= std::chrono::duration_cast<std::chrono::milliseconds>(
      std::chrono::steady_clock::now() - start);
  if (left_.time.count() <= 0) refuse(support::Ending::TooSlow, path);
}

void Budget::refund(const support::Allowance& earlier) {
  left_.bytes = earlier.bytes;
  left_.files = earlier.files;
}

void Budget::refuse(support::Ending limit, const std::string& path) const {
  std::string amount = fmt::format("{} folders within folders", support::limits::kFolderDepth);
  if (limit == support::Ending::TooSlow) {
    amount = fmt::format("{} seconds", std::chrono::duration<double>(limits_.time).count());
  } else if (limit == support::Ending::TooLarge) {
    amount = fmt::format("{} MB", limits_.bytes / support::limits::kMegabyte);
  } else if (limit == support::Ending::TooManyFiles) {
    amount = fmt::format("{} files", limits_.files);
  }
  throw support::Failure(support::codes::kLimit, path,
                         "unpacking it goes past the limit of " + amount);
}

}  // namespace gpdconv::gpd::package
