#pragma once

#include <functional>

#include "tests/harness/converted.hpp"

namespace gpdconv::test {

std::vector<gpd::Driver> corpusDrivers(const Strings& includeFolders = {});

/// Converts each of the 90 models; a failure within `check` names the model.
void forEachModel(const std::function<void(Converted&)>& check);

}  // namespace gpdconv::test
