#include "gpd/package/compressed.hpp"

#include <mspack.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>

#include "gpd/package/codes.hpp"
#include "gpd/package/disk.hpp"

namespace gpdconv::gpd::package {
namespace {

/// libmspack reaches files through callbacks. These give it one input and one output, in memory.
struct MemorySystem : mspack_system {
  MemorySystem(std::string_view bytes, std::size_t most);

  std::string_view input;
  std::string output;
  std::size_t limit;
  bool overflowed = false;
};

struct MemoryHandle : mspack_file {
  MemorySystem* system;
  std::size_t position;
};

MemoryHandle& handleOf(mspack_file* file) { return *static_cast<MemoryHandle*>(file); }

int readMemory(mspack_file* file, void* buffer, int bytes) {
  MemoryHandle& handle = handleOf(file);
  const std::size_t count =
      handle.system->input.copy(static_cast<char*>(buffer), std::max(bytes, 0), handle.position);
  handle.position += count;
  return static_cast<int>(count);
}

int writeMemory(mspack_file* file, void* buffer, int bytes) noexcept {
  MemorySystem& system = *handleOf(file).system;
  system.overflowed = system.output.size() + bytes > system.limit;
  if (system.overflowed) return -1;
  try {
    system.output.append(static_cast<const char*>(buffer), bytes);
  } catch (const std::bad_alloc&) {
    return -1;
  }
  return bytes;
}

int seekMemory(mspack_file* file, off_t offset, int mode) {
  MemoryHandle& handle = handleOf(file);
  const auto size = static_cast<off_t>(handle.system->input.size());
  if (mode == MSPACK_SYS_SEEK_CUR) offset += static_cast<off_t>(handle.position);
  if (mode == MSPACK_SYS_SEEK_END) offset += size;
  if (offset < 0 || offset > size) return -1;
  handle.position = offset;
  return 0;
}

void ignoreMessage(mspack_file*, const char*, ...) {}

MemorySystem::MemorySystem(std::string_view bytes, std::size_t most)
    : mspack_system{}, input(bytes), limit(most) {
  open = [](mspack_system* self, const char*, int) -> mspack_file* {
    return new (std::nothrow) MemoryHandle{{}, static_cast<MemorySystem*>(self), 0};
  };
  close = [](mspack_file* file) { delete static_cast<MemoryHandle*>(file); };
  read = readMemory;
  write = writeMemory;
  seek = seekMemory;
  tell = [](mspack_file* file) { return static_cast<off_t>(handleOf(file).position); };
  message = ignoreMessage;
  // Zeroed: after a bad KWAJ signature, libmspack 0.11 frees pointers that it never set.
  alloc = [](mspack_system*, std::size_t size) { return std::calloc(size, 1); };
  free = [](void* memory) { std::free(memory); };
  copy = [](void* from, void* to, std::size_t size) { std::memcpy(to, from, size); };
}

template <typename Decompressor>
auto ownDecompressor(Decompressor* made, void (*destroy)(Decompressor*)) {
  if (made == nullptr) throw std::bad_alloc();
  return std::unique_ptr<Decompressor, void (*)(Decompressor*)>(made, destroy);
}

bool expandSzdd(MemorySystem& system) {
  const auto szdd =
      ownDecompressor(mspack_create_szdd_decompressor(&system), mspack_destroy_szdd_decompressor);
  msszddd_header* header = szdd->open(szdd.get(), "in");
  if (header == nullptr) return false;
  // The format has no end mark: only the length shows that a file was cut off.
  const bool whole = szdd->extract(szdd.get(), header, "out") == MSPACK_ERR_OK &&
                     static_cast<off_t>(system.output.size()) >= header->length;
  szdd->close(szdd.get(), header);
  return whole;
}

bool expandKwaj(MemorySystem& system) {
  const auto kwaj =
      ownDecompressor(mspack_create_kwaj_decompressor(&system), mspack_destroy_kwaj_decompressor);
  mskwajd_header* header = kwaj->open(kwaj.get(), "in");
  if (header == nullptr) return false;
  const bool whole = kwaj->extract(kwaj.get(), header, "out") == MSPACK_ERR_OK &&
                     static_cast<off_t>(system.output.size()) >= header->length;
  kwaj->close(kwaj.get(), header);
  return whole;
}

bool expandCabinet(MemorySystem& system) {
  const auto cab =
      ownDecompressor(mspack_create_cab_decompressor(&system), mspack_destroy_cab_decompressor);
  mscabd_cabinet* cabinet = cab->open(cab.get(), "in");
  if (cabinet == nullptr) return false;
  mscabd_file* file = cabinet->files;
  // An offset would have libmspack unpack, and throw away, that many bytes first.
  const bool whole =
      file != nullptr && file->offset == 0 && cab->extract(cab.get(), file, "out") == MSPACK_ERR_OK;
  cab->close(cab.get(), cabinet);
  return whole;
}

}  // namespace

bool isCompressed(std::string_view head) {
  return head.starts_with("SZDD\x88") || head.starts_with("SZ \x88") ||
         head.starts_with("KWAJ\x88") || head.starts_with("MSCF");
}

std::string expand(std::string_view bytes, const std::string& path, std::size_t limit) {
  MemorySystem system(bytes, limit);
  const bool whole = bytes.starts_with("MSCF")   ? expandCabinet(system)
                     : bytes.starts_with("KWAJ") ? expandKwaj(system)
                                                 : expandSzdd(system);
  if (system.overflowed) throw tooLarge(path, limit);
  if (!whole) {
    throw support::Failure(codes::kDamagedArchive, path,
                           "the compressed file is damaged or cut off; get a fresh copy");
  }
  return std::move(system.output);
}

}  // namespace gpdconv::gpd::package
