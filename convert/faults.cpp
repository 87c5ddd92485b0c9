#include "convert/faults.hpp"

#include "convert/codes.hpp"

namespace gpdconv::convert {

support::Diagnostic internalError(const std::string& path, const std::exception& error) {
  const bool memory = dynamic_cast<const std::bad_alloc*>(&error) != nullptr;
  return support::diagnose(
      codes::kInternal, path,
      memory ? "there is not enough memory" : std::string("a fault in gpdconv: ") + error.what());
}

}  // namespace gpdconv::convert
