#include "ppd/query/file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/mman.h>
#include <zlib.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>

#include "ppd/codes.hpp"
#include "ppd/query/query.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"

namespace gpdconv::ppd {
namespace {

/// zlib reads plain files too, and unlike cupsFileRead it tells a cut-off file from a whole one.
using GzipFile = std::unique_ptr<gzFile_s, int (*)(gzFile)>;

support::Failure unreadablePpd(const std::string& path, std::string_view cause) {
  return {codes::kUnreadablePpd, path, fmt::format("can't read the PPD: {}", cause)};
}

std::string lastSystemError() { return std::generic_category().message(errno); }

/// libcups reads PPDs from descriptors only.
std::FILE* anonymousFile() {
#ifdef MFD_CLOEXEC
  const int descriptor = memfd_create("ppd", MFD_CLOEXEC);
  if (descriptor >= 0) return fdopen(descriptor, "w+");
#endif
  return std::tmpfile();
}

}  // namespace

bool isPpdFile(const std::string& path) {
  // A look into a pipe would use up its first bytes.
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return false;
  const GzipFile file(gzopen(path.c_str(), "rbe"), gzclose);
  std::array<char, 16> start{};
  if (!file || gzread(file.get(), start.data(), start.size()) <= 0) return false;
  return std::string_view(start.data(), start.size()).find("*PPD-Adobe") != std::string_view::npos;
}

support::SourceFile readPpdFile(const std::string& path) {
  const GzipFile file(gzopen(path.c_str(), "rbe"), gzclose);
  if (!file) throw unreadablePpd(path, lastSystemError());
  support::SourceFile source{.path = path};
  std::array<char, 65536> block{};
  for (int count = 0; (count = gzread(file.get(), block.data(), block.size())) > 0;) {
    source.text.append(block.data(), static_cast<std::size_t>(count));
    if (source.text.size() <= support::limits::kTextFileBytes) continue;
    throw support::Failure(
        support::codes::kLimit, path,
        fmt::format("the PPD is larger than {} MB",
                    support::limits::kTextFileBytes / support::limits::kMegabyte));
  }
  int status = Z_OK;
  gzerror(file.get(), &status);
  if (status == Z_ERRNO) throw unreadablePpd(path, lastSystemError());
  if (status != Z_OK) throw unreadablePpd(path, "its gzip data is damaged or cut short");
  return source;
}

ppd_file_t* openWithCups(const support::SourceFile& file) {
  if (!file.text.starts_with("*PPD-Adobe")) {
    throw unreadablePpd(file.path, "its first bytes aren't *PPD-Adobe");
  }
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> copy(anonymousFile(), std::fclose);
  if (!copy || std::fwrite(file.text.data(), 1, file.text.size(), copy.get()) != file.text.size() ||
      std::fseek(copy.get(), 0, SEEK_SET) != 0) {
    throw unreadablePpd(file.path, lastSystemError());
  }
  // libcups closes the descriptor that it is given.
  const int descriptor = fcntl(fileno(copy.get()), F_DUPFD_CLOEXEC, 0);
  if (descriptor < 0) throw unreadablePpd(file.path, lastSystemError());
  if (ppd_file_t* ppd = ppdOpenFd(descriptor)) return ppd;
  int line = 0;
  const ppd_status_t status = ppdLastError(&line);
  support::Diagnostic refusal =
      support::diagnose(codes::kUnreadablePpd, file.path,
                        fmt::format("CUPS can't read this PPD: {}", ppdErrorString(status)));
  refusal.line = static_cast<std::uint32_t>(line);
  refusal.column = 1;
  throw support::Failure(std::move(refusal));
}

}  // namespace gpdconv::ppd
