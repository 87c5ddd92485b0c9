// Where our filter prints, only what works is offered.
#include "model/embedded.hpp"
#include "model/migration.hpp"
#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

constexpr const char* kSends = R"(*Command: CmdSelect { *Order: DOC_SETUP.1 *Cmd: "x" })";

/// A feature whose options have no command but one that is written out after a space.
std::string bare(const std::string& name, const Strings& options, const std::string& entries = "") {
  std::string text = "*Feature: " + name + " { " + entries;
  for (const std::string& option : options) {
    const std::size_t space = std::min(option.find(' '), option.size());
    text += " *Option: " + option.substr(0, space) + " { " + option.substr(space) + " }";
  }
  return text + " }\n";
}

Strings withheldOf(const model::Printer& printer) {
  Strings names;
  for (const model::Feature& one : printer.features) {
    for (const model::Option& option : one.options) {
      if (!option.withheld.empty()) names.push_back(one.name + "." + option.name);
    }
  }
  return names;
}

Strings withheldOf(const std::string& body, const gpd::ReadOptions& options = {}) {
  return withheldOf(Converted(body, options).printer());
}

std::string idleFinisher() {
  return bare("Duplex", {"NONE", "VERTICAL"}) + bare("Stapling", {"None", "TopLeft"});
}

std::string withA3(const std::string& entries = "", const std::string& widest = "5100") {
  const std::string area = " *PrintableOrigin: PAIR(100, 100) *PrintableArea: PAIR(4700, 6300)";
  return feature("PaperSize",
                 {"LETTER" + area, "A3" + area, "Wider *PageDimensions: PAIR(5800, 7000)" + area,
                  "CUSTOMSIZE *MinSize: PAIR(600, 600) *MaxSize: PAIR(" + widest + ", 9000)"},
                 entries);
}

TEST(Withheld, AChoiceWithoutACommandIsOutOfIppAndStaysInThePpd) {
  Converted converted(idleFinisher());
  EXPECT_EQ(converted.ipp("sides-supported"), "one-sided");
  EXPECT_EQ(converted.ipp("finishings-supported"), "none");
  EXPECT_THAT(converted.ipp("urf-supported"), Not(HasSubstr("DM1")));
  EXPECT_THAT(converted.ppd().choices("Duplex"), ElementsAre("None", "DuplexNoTumble"));
  EXPECT_EQ(converted.option("Duplex.VERTICAL").ipp.reason, "the GPD has no command for it");
  EXPECT_THAT(converted.diagnostics(support::Level::Note),
              Contains(HasSubstr("note: withheld from Stapling: TopLeft (the GPD has no command "
                                 "for it) [withheld]")));
  EXPECT_THAT(withheldOf(model::readEmbedded(converted.result.ppd, "test.ppd")),
              ElementsAre("Duplex.VERTICAL", "Stapling.TopLeft"));
}

TEST(Withheld, EachKindOfEffectKeepsAChoice) {
  const std::string bins = bare(
      "OutputBin", {"Usual", std::string("Sent ") + kSends, "Reversed *OutputOrderReversed?: TRUE",
                    "Switched", "Steering *Constraints: Hidden.One", "Named", "Silent"});
  const std::string effects = feature("Hidden", {"One", "Two"}, "*ConcealFromUI?: TRUE") + R"(
    *Switch: OutputBin {
      *Case: Switched { *Command: CmdEndJob { *Order: JOB_FINISH.1 *Cmd: "y" } }
      *Case: Named { *TextCaps: LIST(TC_CR_90) } })";
  EXPECT_THAT(withheldOf(bins + effects), ElementsAre("OutputBin.Named", "OutputBin.Silent"));
}

TEST(Withheld, ACaseForTheRestingChoiceLeavesTheOthersTheGeneralCommand) {
  const std::string text = bare("OutputBin", {"Usual", "Other"}) + R"(
    *Switch: OutputBin { *Case: Usual { *Command: CmdEndJob { *Order: JOB_FINISH.1 *Cmd: "y" } } }
  )";
  EXPECT_THAT(withheldOf(text), ElementsAre("OutputBin.Other"));
  EXPECT_THAT(withheldOf(text + R"(*Command: CmdEndJob { *Order: JOB_FINISH.1 *Cmd: "z" })"),
              IsEmpty());
}

TEST(Withheld, WhatTheFilterDoesItselfNeedsNoCommand) {
  EXPECT_THAT(withheldOf(bare("Collate", {"OFF", "ON"}) +
                         bare("InputBin", {"UPPER", "AUTO", "TRACTOR", "LOWER"})),
              ElementsAre("InputBin.LOWER"));
}

TEST(Withheld, SendingNothingSwitchesACutterOffButChoosesNoTray) {
  const Strings options{std::string("Usual ") + kSends, "Spare"};
  EXPECT_THAT(withheldOf(bare("Knife", options) + bare("InputBin", options)),
              ElementsAre("InputBin.Spare"));
}

TEST(Withheld, TheDriversDefaultNeedsNoCommandButASettingDoes) {
  const std::string type = bare("MediaType", {"STANDARD", "GLOSSY", "None"});
  EXPECT_THAT(withheldOf(type), ElementsAre("MediaType.GLOSSY"));
  EXPECT_THAT(withheldOf(type, {.settings = {{"MediaType", "GLOSSY"}}}),
              ElementsAre("MediaType.GLOSSY"));
  Converted twoSided(bare("Duplex", {"VERTICAL", "NONE"}));
  EXPECT_EQ(twoSided.ipp("sides-default"), "one-sided");
}

TEST(Withheld, APatchThatGivesTheCommandGivesTheChoiceBack) {
  const support::SourceFile patch{"staple.gpd",
                                  bare("Stapling", {std::string("TopLeft ") + kSends})};
  Converted converted(idleFinisher(), {.patches = {patch}});
  EXPECT_EQ(converted.ipp("finishings-supported"), "none,staple-top-left");
}

TEST(Withheld, AModeThatOnlyThePluginCanPrintIsOutOfIpp) {
  Converted converted(
      feature("Resolution",
              {"Plain *DPI: PAIR(300, 300)",
               "Fine *DPI: PAIR(600, 600) *Command: CmdSendBlockData { *CallbackID: 7 }"}) +
      bare("InputBin",
           {"UPPER", "LOWER *Command: CmdSelect { *Order: DOC_SETUP.1 *CallbackID: 8 }"}));
  EXPECT_EQ(converted.ipp("printer-resolution-supported"), "300dpi");
  EXPECT_EQ(converted.ipp("pwg-raster-document-resolution-supported"), "300dpi");
  EXPECT_EQ(converted.ipp("media-source-supported"), "top");
  EXPECT_THAT(converted.option("Resolution.Fine").withheld, HasSubstr("*CallbackID 7"));
}

TEST(Withheld, APaperThatNeedsAWithheldTypeStaysUsableInIpp) {
  Converted converted(bare("MediaType", {"STANDARD *Constraints: PaperSize.A4", "GLOSSY"}));
  EXPECT_EQ(converted.ipp("media-type-supported"), "stationery");
  EXPECT_EQ(converted.ipp("job-constraints-supported"), "");
}

TEST(Withheld, APaperFarWiderThanTheCustomSizesIsInNeitherOutput) {
  Converted converted(withA3() + feature("InputBin", {"UPPER",
                                                      "LOWER *Constraints: LIST("
                                                      "PaperSize.LETTER, PaperSize.Wider, "
                                                      "PaperSize.CUSTOMSIZE)"}));
  EXPECT_THAT(withheldOf(converted.printer()), ElementsAre("PaperSize.A3"));
  EXPECT_EQ(converted.option("PaperSize.A3").withheld,
            "it is much wider than the printer's 216 mm");
  EXPECT_THAT(converted.ppd().choices("PageSize"), Not(Contains("A3")));
  EXPECT_THAT(converted.ipp("media-supported"), Not(HasSubstr("iso_a3")));
  EXPECT_THAT(converted.ppd().choices("InputSlot"), ElementsAre("Upper"));
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(Withheld, AWidePaperStaysIfItIsSetOrTheDriversOwnDefault) {
  Converted set(withA3(), {.settings = {{"PageSize", "A3"}}});
  EXPECT_EQ(set.ipp("media-default"), "iso_a3_297x420mm");
  EXPECT_THAT(withheldOf(withA3("*DefaultOption: A3", "3000")), IsEmpty());
}

TEST(Withheld, AWideSheetStaysIfASerialPrintersLineFitsIt) {
  EXPECT_THAT(withheldOf(withA3() + "*PrinterType: SERIAL"), IsEmpty());
}

TEST(Withheld, NothingIsWhereTheDescriptionIsTheProduct) {
  const std::string text = withA3() + idleFinisher();
  EXPECT_THAT(withheldOf(text), testing::SizeIs(3));
  EXPECT_THAT(withheldOf(text, {.describeAll = true}), IsEmpty());
  EXPECT_THAT(withheldOf(text + "*PrinterType: TTY"), IsEmpty());
  const convert::Conversion filtered = convert::convertDriver(
      driverOf(withBasics(text)), {.filter = ppd::Filter{"image/urf", "other"}}, builtInTables());
  EXPECT_THAT(withheldOf(filtered.printer.value()), IsEmpty());
}

TEST(Withheld, ChoicesInAPpdOfFormat1AreMarkedToo) {
  model::Printer printer = Converted(idleFinisher(), {.describeAll = true}).printer();
  model::migrateFromFormat1(printer);
  EXPECT_THAT(withheldOf(printer), ElementsAre("Duplex.VERTICAL", "Stapling.TopLeft"));
}

}  // namespace
}  // namespace gpdconv::test
