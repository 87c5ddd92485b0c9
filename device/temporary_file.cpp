#include "device/temporary_file.hpp"

#include <cerrno>
#include <cstring>

#include "device/codes.hpp"

namespace gpdconv::device {

OpenFile temporaryFile(std::string_view bytes) {
  OpenFile file(std::tmpfile(), std::fclose);
  if (file && std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size() &&
      std::fseek(file.get(), 0, SEEK_SET) == 0) {
    return file;
  }
  throw support::Failure(codes::kCupsFailed, std::string(),
                         std::string("can't write a temporary file: ") + std::strerror(errno));
}

}  // namespace gpdconv::device
