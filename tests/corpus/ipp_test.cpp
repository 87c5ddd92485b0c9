#include <regex>

#include "tests/corpus/corpus.hpp"
#include "tests/harness/ippeve.hpp"

namespace gpdconv::test {
namespace {

std::map<std::string, std::string> textsByName(ipp_t* attributes) {
  std::map<std::string, std::string> texts;
  for (ipp_attribute_t* one = ippFirstAttribute(attributes); one != nullptr;
       one = ippNextAttribute(attributes)) {
    const std::string text =
        std::string(ippTagString(ippGetValueTag(one))) + " " + attributeText(one);
    EXPECT_TRUE(texts.emplace(ippGetName(one), text).second) << ippGetName(one) << " comes twice";
  }
  return texts;
}

TEST(Corpus, IppeveprinterServesWhatWasWritten) {
  SKIP_WITHOUT_CORPUS();
  forEachModel([](Converted& converted) {
    const TempDir folder;
    const Ippeve server({"-a", folder.write("printer.conf", converted.result.ipp)});
    // It gives vendor attributes only for "all" alone, and the database only by name.
    std::map<std::string, std::string> served = textsByName(server.attributes().get());
    served.merge(textsByName(server.attributes({"media-col-database"}).get()));
    for (const auto& [name, text] : textsByName(converted.ipp()))
      EXPECT_EQ(served[name], text) << name;
  });
}

TEST(Corpus, EveryIppDefaultIsSupportedAndEveryMediaNameIsLegal) {
  SKIP_WITHOUT_CORPUS();
  const std::string size =
      "_[a-z0-9][-a-z0-9]*_([1-9][0-9]*|0)(\\.[0-9]*[1-9])?x([1-9][0-9]*|0)(\\.[0-9]*[1-9])?";
  const std::regex legal("(custom|na|asme|roc|oe|roll)" + size +
                         "in|(custom|iso|jis|jpn|prc|om|roll)" + size + "mm");
  std::set<std::string> media;
  forEachModel([&](Converted& converted) {
    for (const auto& [name, text] : textsByName(converted.ipp())) {
      if (!name.ends_with("-default") || name.ends_with("-col-default") || name == "copies-default")
        continue;
      const Strings supported =
          support::split(converted.ipp(name.substr(0, name.rfind('-')) + "-supported"), ',');
      EXPECT_THAT(support::split(converted.ipp(name), ','), testing::IsSubsetOf(supported)) << name;
    }
    for (const std::string& name : support::split(converted.ipp("media-supported"), ','))
      media.insert(name);
  });
  for (const std::string& name : media) EXPECT_TRUE(std::regex_match(name, legal)) << name;
}

}  // namespace
}  // namespace gpdconv::test
