// Holds the tables' IPP values against those that CUPS itself knows.
#include <cups/cups.h>

#include <set>

#include "tests/harness/converted.hpp"
#include "tests/harness/cupsd.hpp"

namespace gpdconv::test {
namespace {

TEST(CupsNames, EveryIppValueOfTheTablesIsOneThatCupsKnows) {
  // CUPS has a label for each keyword that it knows.
  const std::string catalogue = readFile("/usr/share/cups/locale/en/cups_en.po");
  // Sources and types for which it has no keyword, so that ours is what cupsd makes of the PPD's.
  const std::set<std::string> ours = {
      "media-source.large-format",     "media-source.manual-envelope",
      "media-source.small-format",     "media-source.tractor",
      "media-type.stationery-bond",    "media-type.stationery-colored",
      "media-type.stationery-recycled"};
  std::set<std::string> unknown;
  for (const mappings::FeatureEntry& feature : builtInTables().features) {
    if (feature.ipp.empty() || feature.ipp.starts_with("vendor-")) continue;
    // CUPS has no labels for this attribute's values, which RFC 3381 defines.
    if (feature.role == model::Role::Collate) continue;
    Strings values{feature.otherIpp};
    for (const mappings::Entry& option : feature.options)
      values.push_back(mappings::numbered(option.ipp, {}));
    std::erase(values, "");
    for (const std::string& value : values) {
      const std::string key = feature.ipp + "." + value;
      const bool isEnum = ippEnumValue(feature.ipp.c_str(), value.c_str()) > 0;
      if (!isEnum && catalogue.find("\nmsgid \"" + key + "\"") == std::string::npos)
        unknown.insert(key);
    }
  }
  EXPECT_EQ(unknown, ours);
}

/// A feature with an option for each of the table's, and the `others`.
std::string everyOptionOf(const std::string& name, model::Role role, Strings others) {
  for (const mappings::Entry& entry : builtInTables().featureIn(role)->options) {
    const std::string words =
        support::join(entry.match.phrases.empty() ? Strings{entry.match.gpd.front()}
                                                  : entry.match.phrases.front().words,
                      "_");
    others.push_back(entry.ppd.ends_with('#') ? words.substr(0, words.size() - 1) + "1" : words);
  }
  return feature(name, others);
}

TEST(CupsNames, CupsdGivesEachSourceTypeAndBinTheValueThatWeDo) {
  Converted converted(everyOptionOf("InputBin", model::Role::InputBin,
                                    {"UpperRear2", "Sidecar", "Autoloader", "Default"}) +
                      everyOptionOf("MediaType", model::Role::MediaType,
                                    {"Cardboard", "PlainB", "EnvelopeB", "Glossier", "Any"}) +
                      everyOptionOf("OutputBin", model::Role::OutputBin, {"Sorter"}));
  const Cupsd server;
  ASSERT_EQ(server.addQueue("q", converted.ppd().path()).status, 0);
  const TempDir folder;
  const fs::path request = folder.write(
      "get.test",
      "{ OPERATION Get-Printer-Attributes GROUP operation-attributes-tag\n"
      "ATTR charset attributes-charset utf-8 ATTR language attributes-natural-language en\n"
      "ATTR uri printer-uri $uri }\n");
  const std::string answer =
      server
          .run({"sh", "-c",
                "ipptool -tv \"ipp://$(echo $CUPS_SERVER | sed 's|/|%2F|g')/printers/q\" \"$0\"",
                request})
          .out;
  for (const char* name :
       {"media-source-supported", "media-type-supported", "output-bin-supported"}) {
    EXPECT_THAT(answer, testing::HasSubstr(std::string(name) +
                                           " (1setOf keyword) = " + converted.ipp(name) + "\n"));
  }
}

}  // namespace
}  // namespace gpdconv::test
