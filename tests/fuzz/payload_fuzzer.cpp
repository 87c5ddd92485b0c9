#include <cstdlib>

#include "gpd/package/archive.hpp"
#include "gpd/package/installer.hpp"
#include "support/limits.hpp"

/// An installer, read without unpackers, gives a Failure or files within the limits whose names
/// stay inside it.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  using namespace gpdconv;
  using namespace gpd::package;
  const Bytes file(std::make_shared<const std::string>(data, size));
  const support::Allowance limits{std::chrono::seconds(5), support::limits::kMegabyte, 100};
  Spool spool(Spool::Place::Memory);
  Budget budget(limits);
  try {
    std::uint64_t bytes = 0;
    const Unpacked unpacked = unpackInstaller(findPayloads(file), {"a.exe", spool, budget, false});
    for (const NamedBytes& member : unpacked.files) {
      bytes += member.bytes.size();
      if (leavesArchive(member.name) || bytes > limits.bytes) std::abort();
    }
  } catch (const support::Failure& failure) {
    if (failure.diagnostic().file.empty()) std::abort();
  }
  return 0;
}
