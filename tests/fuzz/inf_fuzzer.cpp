#include <cstdlib>

#include "gpd/package/catalogue.hpp"
#include "gpd/package/outline.hpp"
#include "support/text.hpp"

/// An INF gives a Failure, or names that are safe to write.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  using namespace gpdconv;
  using namespace gpd::package;
  const std::string text(data, size);
  try {
    const Inf inf({"a.inf", text});
    sourceFolders(inf);
    gpd::PackageInfo info = packageInfo({listModels(inf)}, outlineOf(text).codePage);
    info.models.insert(info.models.end(), {info.manufacturer, info.deviceId});
    for (const std::string& name : info.models) {
      if (name != support::printable(name)) std::abort();
    }
  } catch (const support::Failure& failure) {
    if (failure.diagnostic().file.empty()) std::abort();
  }
  return 0;
}
