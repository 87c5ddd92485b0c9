#pragma once

#include <filesystem>

#include "tests/harness/files.hpp"

namespace gpdconv::test {

/// Copies a folder of drivers, and adds the resource DLL that their GPDs name. It has a text for
/// each of their resource IDs, in 29 languages and several scripts, as a large vendor's has.
void copyWithDll(const fs::path& drivers, const TempDir& copy);

}  // namespace gpdconv::test
