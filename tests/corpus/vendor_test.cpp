// Our PPDs beside the ones that the vendors wrote for the same printers.
#include <cmath>
#include <span>

#include "tests/corpus/corpus.hpp"

namespace gpdconv::test {
namespace {

struct Counterparts {
  const char* vendorPpd;
  const char* gpd;
  int sameName;        ///< sizes that both call the same
  int sameDimensions;  ///< those, and the ones that the vendor has its own name for
  int cassettes;
};

constexpr std::array<Counterparts, 6> kCounterparts = {{
    {"Kyocera_FS-2100DN.ppd", "kmfs2100npcl6.gpd", 17, 20, 5},
    {"Kyocera_FS-4200DN.ppd", "kmfs4200pcl6.gpd", 17, 20, 5},
    {"Kyocera_FS-C5100DN.ppd", "kmfc5100pcl6.gpd", 17, 19, 3},
    {"Kyocera_TASKalfa_250ci.ppd", "kmta250cpcl6.gpd", 21, 25, 4},
    {"POS-58.ppd", "pos58.gpd", 0, 2, 0},
    {"pos_76.ppd", "pos76.gpd", 0, 1, 0},
}};

/// The vendors round to whole points, and not always to the nearest: A5 is 421 wide.
bool isSameSize(const ppd_size_t& a, const ppd_size_t& b) {
  return std::abs(a.width - b.width) < 1.5 && std::abs(a.length - b.length) < 1.5;
}

void compareSizes(const PpdFile& theirs, const PpdFile& ours, const Counterparts& expected) {
  const std::span ourSizes(ours.get()->sizes, ours.get()->num_sizes);
  int sameName = 0;
  int sameDimensions = 0;
  for (const ppd_size_t& size : std::span(theirs.get()->sizes, theirs.get()->num_sizes)) {
    if (size.name == std::string("Custom")) continue;
    if (const ppd_size_t* namesake = ppdPageSize(ours.get(), size.name)) {
      EXPECT_TRUE(isSameSize(size, *namesake)) << size.name;
      ++sameName;
    }
    if (std::any_of(ourSizes.begin(), ourSizes.end(),
                    [&](const auto& one) { return isSameSize(size, one); }))
      ++sameDimensions;
  }
  EXPECT_EQ(sameName, expected.sameName);
  EXPECT_EQ(sameDimensions, expected.sameDimensions);
}

/// The vendor's keywords are part numbers, so its labels tell which tray is which.
void compareTrays(const PpdFile& theirs, const PpdFile& ours, const Counterparts& expected) {
  int cassettes = 0;
  for (const std::string& choice :
       theirs.has("InputSlot") ? theirs.choices("InputSlot") : Strings{}) {
    const std::string label = theirs.label("InputSlot", choice);
    const bool isCassette = label.starts_with("Cassette ");
    const std::string counterpart = isCassette        ? "Tray" + label.substr(9)
                                    : choice == "MF1" ? "Manual"
                                                      : "LargeCapacity";
    EXPECT_THAT(ours.choices("InputSlot"), testing::Contains(counterpart)) << label;
    if (isCassette) ++cassettes;
  }
  EXPECT_EQ(cassettes, expected.cassettes);
}

const gpd::Driver& driverFor(const std::vector<gpd::Driver>& drivers, const Counterparts& pair) {
  const auto found = std::find_if(drivers.begin(), drivers.end(), [&](const auto& one) {
    return support::lowered(one.file) == pair.gpd;
  });
  if (found == drivers.end()) throw std::runtime_error(std::string("no driver ") + pair.gpd);
  return *found;
}

bool hasSize(const PpdFile& ppd, model::Size size) {
  const ppd_size_t wanted{.width = static_cast<float>(size.width.points()),
                          .length = static_cast<float>(size.length.points())};
  const std::span sizes(ppd.get()->sizes, ppd.get()->num_sizes);
  return std::any_of(sizes.begin(), sizes.end(),
                     [&](const ppd_size_t& one) { return isSameSize(one, wanted); });
}

TEST(Corpus, TheVendorsPpdsLackThePapersThatAreWithheldAsTooWide) {
  SKIP_WITHOUT_CORPUS();
  const std::vector<gpd::Driver> drivers = corpusDrivers();
  Strings withheld;
  Strings keptOnlyByUs;
  int papers = 0;
  for (const Counterparts& pair : kCounterparts) {
    const Converted converted(driverFor(drivers, pair));
    const PpdFile theirs(readFile(corpusPath("vendor-ppds") / pair.vendorPpd));
    for (const model::Option& paper : converted.feature("PaperSize").options) {
      if (!paper.paper) continue;
      ++papers;
      const std::string name = std::string(pair.gpd) + " " + paper.name;
      if (paper.withheld.empty()) {
        if (!hasSize(theirs, *paper.paper)) keptOnlyByUs.push_back(name);
        continue;
      }
      withheld.push_back(name);
      EXPECT_FALSE(hasSize(theirs, *paper.paper)) << name;
    }
  }
  EXPECT_EQ(papers, 105);
  EXPECT_THAT(withheld, testing::SizeIs(12));
  // The vendor's PPDs for receipt printers have other lengths of paper than its GPDs.
  EXPECT_THAT(keptOnlyByUs,
              testing::AllOf(testing::SizeIs(6), testing::Each(testing::StartsWith("pos"))));
}

TEST(Corpus, SizesTraysAndDuplexAgreeWithTheVendorsPpds) {
  SKIP_WITHOUT_CORPUS();
  const std::vector<gpd::Driver> drivers = corpusDrivers();
  for (const Counterparts& pair : kCounterparts) {
    SCOPED_TRACE(pair.vendorPpd);
    Converted converted(driverFor(drivers, pair));
    const PpdFile& ours = converted.ppd();
    const PpdFile theirs(readFile(corpusPath("vendor-ppds") / pair.vendorPpd));
    compareSizes(theirs, ours, pair);
    compareTrays(theirs, ours, pair);
    ASSERT_EQ(ours.has("Duplex"), theirs.has("Duplex"));
    if (ours.has("Duplex")) {
      EXPECT_THAT(ours.choices("Duplex"),
                  testing::UnorderedElementsAreArray(theirs.choices("Duplex")));
    }
  }
}

}  // namespace
}  // namespace gpdconv::test
