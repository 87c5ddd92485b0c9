#include "tests/harness/converted.hpp"
#include "tests/harness/cupsd.hpp"
#include "tests/harness/ippeve.hpp"

namespace gpdconv::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string envelopeFeeder() {
  return "*InstalledOptionName: \"Fitted\"\n*NotInstalledOptionName: \"Missing\"\n" +
         feature("InputBin",
                 {"AUTO",
                  "ENVFEED *Installable?: TRUE *InstallableFeatureName: \"Feeder for Envelopes\""});
}

/// Hardware of the third kind: no *FeatureType, and options that speak of installation.
std::string duplexUnit() {
  return R"(*Feature: DuplexUnit { *Name: "Turning Unit" *ConflictPriority: 3 *DefaultOption: NotInstalled
    *Option: Installed { *Name: "Present" }
    *Option: NotInstalled { *Name: "Absent" *DisabledFeatures: LIST(Duplex) } }
  )" + feature("Duplex", {"NONE", "VERTICAL", "HORIZONTAL"});
}

std::string sidesOfLaser(const Cupsd& cupsd) {
  const fs::path socket = cupsd.serverBin().parent_path() / "socket";
  const std::unique_ptr<http_t, decltype(&httpClose)> http(
      httpConnect2(socket.c_str(), 0, nullptr, AF_UNSPEC, HTTP_ENCRYPTION_NEVER, 1, 30'000,
                   nullptr),
      httpClose);
  if (!http) return "no connection";
  ipp_t* request = ippNewRequest(IPP_OP_GET_PRINTER_ATTRIBUTES);
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_URI, "printer-uri", nullptr,
               "ipp://localhost/printers/laser");
  const IppMessage response(cupsDoRequest(http.get(), request, "/"), ippDelete);
  return attributeText(ippFindAttribute(response.get(), "sides-supported", IPP_TAG_KEYWORD));
}

TEST(Hardware, AnInstallableOptionIsAbsentUntilInstalled) {
  Converted bare(envelopeFeeder());
  EXPECT_EQ(bare.feature("Installed.InputBin.ENVFEED").ppd.keyword, "HasEnvelope");
  EXPECT_EQ(bare.ppd().group("HasEnvelope"), "InstallableOptions");
  EXPECT_STREQ(bare.ppd().option("HasEnvelope").text, "Feeder for Envelopes");
  EXPECT_EQ(bare.ppd().label("HasEnvelope", "False"), "Missing");
  EXPECT_TRUE(bare.ppd().conflicts({{"InputSlot", "Envelope"}}));
  EXPECT_FALSE(bare.ppd().conflicts({{"InputSlot", "Envelope"}, {"HasEnvelope", "True"}}));
  EXPECT_EQ(bare.ipp("media-source-supported"), "auto");
  EXPECT_EQ(bare.option("InputBin.ENVFEED").ipp.reason,
            "the fitted hardware rules it out (Installed.InputBin.ENVFEED.False)");

  for (const char* name : {"InputBin.ENVFEED", "InputSlot.Envelope", "HasEnvelope"}) {
    Converted fitted(envelopeFeeder(), {.settings = {{name}}});
    EXPECT_STREQ(fitted.ppd().option("HasEnvelope").defchoice, "True");
    EXPECT_EQ(fitted.ipp("media-source-supported"), "auto,envelope");
  }
}

TEST(Hardware, AFeatureThatSpeaksOfInstallationIsHardware) {
  Converted bare(duplexUnit());
  EXPECT_EQ(bare.ppd().group("HasDuplexer"), "InstallableOptions");
  EXPECT_EQ(bare.ppd().label("HasDuplexer", "True"), "Present");
  EXPECT_TRUE(bare.ppd().conflicts({{"Duplex", "DuplexTumble"}}));
  EXPECT_EQ(bare.ipp("sides-supported"), "one-sided");
  EXPECT_EQ(bare.ppd().complaints(), "");
  for (const model::Setting& setting :
       {model::Setting{"DuplexUnit"}, {"DuplexUnit", "Installed"}, {"HasDuplexer", "True"}}) {
    EXPECT_EQ(Converted(duplexUnit(), {.settings = {setting}}).ipp("sides-supported"),
              "one-sided,two-sided-long-edge,two-sided-short-edge");
  }
}

TEST(Hardware, MemoryIsHardware) {
  Converted converted("*Feature: Memory { *Option: 2MB { } *Option: 8MB { } }");
  EXPECT_EQ(converted.ppd().group("InstalledMemory"), "InstallableOptions");
  EXPECT_THAT(converted.ppd().choices("InstalledMemory"), ElementsAre("2MB", "8MB"));
}

TEST(Hardware, ASettingThatCannotHoldNamesTheRule) {
  EXPECT_THAT(
      Converted(duplexUnit(), {.settings = {{"Duplex", "DuplexNoTumble"}}}).diagnostics(),
      ElementsAre(
          "test.gpd:3:45: error: Duplex.VERTICAL can't hold: the rule on line 3 forbids "
          "DuplexUnit.NotInstalled with "
          "Duplex.VERTICAL; add --installed DuplexUnit if it is fitted [setting-conflict]"));
  EXPECT_EQ(Converted(duplexUnit(), {.settings = {{"Duplex", "VERTICAL"}, {"DuplexUnit"}}})
                .ipp("sides-default"),
            "two-sided-long-edge");
}

TEST(Hardware, AMistypedNameGetsTheNearest) {
  EXPECT_THAT(Converted(duplexUnit(), {.settings = {{"DuplexUint"}}}).diagnostics(),
              ElementsAre(HasSubstr("did you mean 'DuplexUnit'")));
  EXPECT_THAT(Converted(duplexUnit(), {.settings = {{"Duplex", "VERTICLE"}}}).diagnostics(),
              ElementsAre(HasSubstr("did you mean 'VERTICAL'")));
}

TEST(Hardware, LpadminTurnsTheDuplexerOn) {
  Converted converted(driverOf(readFile(sourcePath("docs/examples/laser.gpd"))));
  EXPECT_THAT(converted.diagnostics(), testing::IsEmpty());
  const Cupsd cupsd({program("rastertogpd")});
  ASSERT_EQ(cupsd.addQueue("laser", converted.ppd().path()).status, 0);
  EXPECT_EQ(sidesOfLaser(cupsd), "one-sided");
  ASSERT_EQ(cupsd.run({"lpadmin", "-p", "laser", "-o", "HasDuplexer=True"}).status, 0);
  EXPECT_EQ(sidesOfLaser(cupsd), "one-sided,two-sided-long-edge,two-sided-short-edge");
}

TEST(Hardware, AFeatureThatOnlyLocksTraysOrDuplexAwayIsHardware) {
  const std::string text =
      feature("Duplex", {"NONE", "VERTICAL"}) + feature("InputBin", {"UPPER", "LOWER"}) + R"(
    *Feature: Turner { *Option: FALSE { *DisabledFeatures: LIST(Duplex) } *Option: TRUE { } }
    *Feature: Deck { *Option: None { *Constraints: InputBin.LOWER } *Option: One { } *Option: Two { } }
    *Feature: Poster { *Option: Off { } *Option: On { *Constraints: Duplex.VERTICAL } })";
  Converted bare(text);
  EXPECT_EQ(bare.ppd().group("HasTurner"), "InstallableOptions");
  EXPECT_EQ(bare.ppd().group("Poster"), "WindowsOnly");
  EXPECT_EQ(bare.ipp("sides-supported"), "one-sided");
  EXPECT_EQ(bare.ipp("media-source-supported"), "top");
  Converted fitted(text, {.settings = {{"Turner"}, {"Deck", "One"}}});
  EXPECT_EQ(fitted.ipp("sides-supported"), "one-sided,two-sided-long-edge");
  EXPECT_EQ(fitted.ipp("media-source-supported"), "top,bottom");
}

TEST(Hardware, TheRulesTellTheStatesOfOptionsWithoutNames) {
  Converted converted(feature("Duplex", {"NONE", "VERTICAL"}) + R"(
    *Feature: DuplexUnit { *FeatureType: PRINTER_PROPERTY
      *Option: Option1 { *DisabledFeatures: LIST(Duplex) } *Option: Option2 { } })",
                      {.settings = {{"DuplexUnit"}}});
  EXPECT_EQ(converted.defaultOf("DuplexUnit"), "Option2");
  EXPECT_STREQ(converted.ppd().option("HasDuplexer").defchoice, "True");
}

TEST(Hardware, ASwitchInARuleIsNotCalledInstalled) {
  Converted converted(
      feature("Econo", {"Off", "On *Constraints: PaperSize.A4"}, "*FeatureType: PRINTER_PROPERTY"));
  EXPECT_EQ(converted.ppd().label("Econo", "On"), "On");
}

TEST(Hardware, AMappingFileDecidesWhatIsHardware) {
  const mappings::Tables tables = mappings::loadTables({{"my.yaml", R"(
    hardware: {HasScales: {gpd: Weigher}}
    features: {Econo: {gpd: Econo, printer-property: false}})"}});
  const std::string text =
      feature("Weigher", {"No", "Yes"}) +
      feature("Econo", {"Off", "On *Constraints: PaperSize.A4"}, "*FeatureType: PRINTER_PROPERTY");
  Converted converted(driverOf(withBasics(text)), {}, tables);
  EXPECT_EQ(converted.ppd().group("HasScales"), "InstallableOptions");
  EXPECT_EQ(converted.ipp("vendor-econo-supported"), "off,on");
}

}  // namespace
}  // namespace gpdconv::test
