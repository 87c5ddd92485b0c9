#include "print/io.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "print/codes.hpp"

namespace gpdconv::print {
namespace {

std::string temporaryFolder() {
  const char* folder = std::getenv("TMPDIR");
  return folder != nullptr && *folder != '\0' ? folder : "/tmp";
}

int namelessFile(const std::string& folder) {
  std::string path = folder + "/gpdconv-XXXXXX";
  const int descriptor = mkstemp(path.data());
  if (descriptor < 0) failWithErrno(folder, "make a temporary file");
  unlink(path.c_str());
  return descriptor;
}

}  // namespace

void Output::flush() {
  if (!pending.empty()) sink_(pending);
  pending.clear();
}

void failWithErrno(const std::string& file, std::string_view action) {
  throw support::Failure(codes::kPrintIo, file,
                         fmt::format("can't {}: {}", action, std::strerror(errno)));
}

void writeAll(int descriptor, std::string_view bytes, const std::string& file) {
  if (const std::error_code error = support::writeAll(descriptor, bytes)) {
    throw support::Failure(codes::kPrintIo, file, "can't write: " + error.message());
  }
}

Spool::Spool() : folder_(temporaryFolder()), file_(namelessFile(folder_)) {}

void Spool::append(std::string_view bytes) {
  writeAll(file_.number(), bytes, folder_);
  size_ += bytes.size();
}

void Spool::read(std::uint64_t offset, void* bytes, std::size_t count) const {
  if (pread(file_.number(), bytes, count, static_cast<off_t>(offset)) !=
      static_cast<ssize_t>(count)) {
    failWithErrno(folder_, "read a temporary file");
  }
}

}  // namespace gpdconv::print
