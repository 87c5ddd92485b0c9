#include <cstdlib>

#include "gpd/package/compressed.hpp"
#include "gpd/package/file_kind.hpp"
#include "gpd/package/pe.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

/// A DLL, compressed or not, gives a Failure or strings in UTF-8.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  using namespace gpdconv;
  using namespace gpd::package;
  const std::string_view bytes(data, size);
  whyNotGpd(bytes);
  try {
    const gpd::StringTable table =
        isCompressed(bytes)
            ? readStringTable(expand(bytes, "a.dl_", support::limits::kMegabyte), "a.dl_")
            : readStringTable(bytes, "a.dll");
    for (const auto& [language, strings] : table) {
      for (const auto& [id, text] : strings) {
        if (text.empty() || !support::isUtf8(text)) std::abort();
      }
    }
  } catch (const support::Failure& failure) {
    if (failure.diagnostic().file.empty()) std::abort();
  }
  return 0;
}
