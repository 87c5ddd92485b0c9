#include "tests/corpus/corpus.hpp"

#include "gpd/package/finder.hpp"

namespace gpdconv::test {

std::vector<gpd::Driver> corpusDrivers(const Strings& includeFolders) {
  std::vector<gpd::Driver> drivers;
  for (gpd::package::Found& found :
       gpd::package::findDrivers({corpusPath("drivers")}, {includeFolders})) {
    drivers.push_back(std::move(found.driver.value()));
  }
  EXPECT_EQ(drivers.size(), 90U);
  return drivers;
}

void forEachModel(const std::function<void(Converted&)>& check) {
  for (const gpd::Driver& driver : corpusDrivers()) {
    SCOPED_TRACE(driver.path);
    Converted converted(driver);
    check(converted);
  }
}

}  // namespace gpdconv::test
