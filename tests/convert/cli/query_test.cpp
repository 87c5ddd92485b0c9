#include "ppd/query/query.hpp"

#include <gmock/gmock.h>

#include <sstream>

#include "convert/cli/query_command.hpp"
#include "model/paper.hpp"
#include "tests/convert/cli/query_fixture.hpp"
#include "tests/harness/process.hpp"

namespace gpdconv::test {
namespace {

RunResult runQuery(const std::string& input, std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {program("gpdconv"), "query", input});
  return run(arguments);
}

class QueryCommand : public testing::Test {
 protected:
  std::string answer(const std::vector<std::string>& arguments) const {
    const RunResult result = runQuery(driver.path, arguments);
    EXPECT_EQ(result.status, 0);
    EXPECT_EQ(result.err, "");
    return result.out;
  }

  std::string complaint(const std::vector<std::string>& arguments) const {
    const RunResult result = runQuery(driver.path, arguments);
    EXPECT_EQ(result.status, 1);
    EXPECT_EQ(result.out, "");
    return result.err;
  }

  std::string writePpd() const {
    return driver.folder.write("small.ppd", R"(*PPD-Adobe: "4.3"
*Protocols: PJL TBCP
*JCLOpenUI *JCLToner/Toner: PickOne
*OrderDependency: 5 JCLSetup *JCLToner
*DefaultJCLToner: Save
*JCLToner Save/Less: "<1B>[2J<0A>"
*JCLToner Full: ""
*JCLCloseUI: *JCLToner
)");
  }

  OfficeDriver driver;
};

TEST_F(QueryCommand, ListsFeaturesOptionsAndAttributes) {
  const std::string ppd = writePpd();
  EXPECT_EQ(runQuery(ppd, {}).out, "JCLToner\n");
  EXPECT_EQ(runQuery(ppd, {"JCLToner"}).out,
            "DisplayName: Toner\nDefaultOption: Save\nOpenUIType: PickOne\nOpenGroupType:\n"
            "OrderDependencyValue: 5\nOrderDependencySection: JCLSetup\nOptions: Save Full\n");
  EXPECT_EQ(runQuery(ppd, {"JCLToner", "--attribute", "Options"}).out, "Save\nFull\n");
  EXPECT_EQ(runQuery(ppd, {"JCLToner", "Save"}).out,
            "DisplayName: Less\nInvocation: <1B>[2J<0A>\n");
  EXPECT_THAT(runQuery(ppd, {"--global"}).out, testing::HasSubstr("\nProtocols: PJL TBCP\n"));
  EXPECT_EQ(runQuery(ppd, {"--attribute", "Protocols"}).out, "PJL\nTBCP\n");
  EXPECT_EQ(runQuery(ppd, {"--attribute", "Extensions"}).out, "");
}

TEST_F(QueryCommand, PrinterCodeIsRawExceptOnATerminal) {
  const std::string ppd = writePpd();
  EXPECT_EQ(runQuery(ppd, {"JCLToner", "Save", "--attribute", "Invocation"}).out, "\x1b[2J\n\n");
  std::ostringstream out;
  const convert::QueryRequest request{"JCLToner", "Save", "Invocation", false, true};
  EXPECT_EQ(convert::runQuery(ppd, {}, request, out, out), 0);
  EXPECT_EQ(out.str(), "<1B>[2J<0A>\n");
}

TEST_F(QueryCommand, AnswersToPpdAndGpdNames) {
  EXPECT_EQ(answer({"PageSize", "--attribute", "DefaultOption"}), "Letter\n");
  EXPECT_EQ(answer({"PaperSize", "--attribute", "DefaultOption"}), "Letter\n");
  EXPECT_EQ(answer({"PaperSize", "LETTER", "--attribute", "PaperDimension"}), "215900 279400\n");
  EXPECT_EQ(answer({"PageSize", "Letter", "--attribute", "ImageableArea"}),
            "6350 273050 209550 6350\n");
  EXPECT_EQ(answer({"PageSize", "CUSTOMSIZE", "--attribute", "MaxMediaHeight"}), "355600\n");
  EXPECT_EQ(answer({"Duplex", "DuplexTumble", "--attribute", "GPDKeyword"}), "HORIZONTAL\n");
  EXPECT_EQ(answer({"gpd:InputBin", "--attribute", "GPDOptions"}),
            "UPPER\nLOWER\nMIDDLE\nENVFEED\n");
  EXPECT_EQ(answer({"Resolution", "--attribute", "DisplayName"}), "Auflösung\n");
  EXPECT_EQ(answer({"DuplexUnit", "--attribute", "OpenGroupType"}), "InstallableOptions\n");
  EXPECT_EQ(answer({"Installed.InputBin.ENVFEED", "--attribute", "DisplayName"}),
            "Envelope feeder\n");
}

TEST_F(QueryCommand, AConvertedPpdAnswersToGpdNamesToo) {
  const std::string ppd = driver.folder.write(
      "office.ppd",
      run({program("gpdconv"), "convert", driver.path, "--to", "ppd", "-o", "-"}).out);
  EXPECT_EQ(runQuery(ppd, {"PaperSize", "LETTER", "--attribute", "PaperDimension"}).out,
            "215900 279400\n");
  EXPECT_EQ(runQuery(ppd, {"InputBin", "ENVFEED", "--attribute", "DisplayName"}).out,
            "Envelopes\n");
}

TEST_F(QueryCommand, GivesTheGpdsOwnAttributes) {
  EXPECT_EQ(answer({"PageSize", "--attribute", "ConflictPriority"}), "2\n");
  EXPECT_EQ(answer({"PageSize", "--attribute", "rcIconID"}), "40\n");
  EXPECT_EQ(answer({"PageSize", "--attribute", "FeatureType"}), "DOC_PROPERTY\n");
  EXPECT_EQ(answer({"Feeders", "--attribute", "FeatureType"}), "PRINTER_PROPERTY\n");
  EXPECT_EQ(answer({"InputSlot", "ENVFEED", "--attribute", "Installable?"}), "TRUE\n");
  EXPECT_EQ(answer({"InputSlot", "--attribute", "Installable"}), "FALSE\n");
  EXPECT_EQ(answer({"--global", "--attribute", "MaxCopies"}), "99\n");
  EXPECT_EQ(answer({"--attribute", "MasterUnits"}), "600 600\n");
}

TEST_F(QueryCommand, ValuesFollowTheDefaults) {
  EXPECT_EQ(answer({"PageSize", "A4", "--attribute", "PrintableArea"}), "4600 6700\n");
  EXPECT_EQ(
      answer({"PageSize", "A4", "--attribute", "PrintableArea", "--set", "Resolution=Coarse"}),
      "4500 6600\n");
  EXPECT_EQ(answer({"PageSize", "--attribute", "DefaultOption", "--locale", "de_DE"}), "A4\n");
}

TEST_F(QueryCommand, FeaturesOutsideThePpdStillAnswer) {
  EXPECT_THAT(answer({}), testing::Not(testing::HasSubstr("Orientation")));
  EXPECT_THAT(answer({"--attribute", "GPDFeatures"}), testing::StartsWith("Orientation\n"));
  EXPECT_EQ(answer({"Orientation", "--attribute", "HelpIndex"}), "7\n");
  EXPECT_EQ(answer({"Orientation", "--attribute", "DefaultOption"}), "PORTRAIT\n");
  EXPECT_EQ(answer({"Orientation", "--attribute", "Options"}), "PORTRAIT\nLANDSCAPE_CC90\n");
  EXPECT_EQ(answer({"Secret", "--attribute", "ConcealFromUI?"}), "TRUE\n");
}

TEST_F(QueryCommand, UnknownNamesFailWithTheNearest) {
  EXPECT_EQ(
      complaint({"PageSzie"}),
      driver.path +
          ": error: there is no feature 'PageSzie'; did you mean 'PageSize'? [unknown-name]\n");
  EXPECT_THAT(complaint({"Duplex", "VERTICLE"}),
              testing::HasSubstr("Duplex has no option 'VERTICLE'; did you mean 'VERTICAL'?"));
  EXPECT_THAT(complaint({"Duplex", "--attribute", "ConflictPriority"}),
              testing::HasSubstr("Duplex has no attribute 'ConflictPriority'"));
  EXPECT_THAT(complaint({"--attribute", "Nickname"}),
              testing::HasSubstr("did you mean 'NickName'?"));
}

TEST_F(QueryCommand, RefusesWhatItCannotAnswer) {
  EXPECT_EQ(runQuery(driver.path, {"Duplex", "--global"}).status, 2);
  EXPECT_EQ(runQuery(writePpd(), {"--set", "JCLToner=Full"}).status, 2);
  driver.folder.write("second.gpd", std::string(kOfficeGpd) + "*ModelName: \"Acme Office 2\"\n");
  const RunResult several = runQuery(driver.folder.path(), {});
  EXPECT_EQ(several.status, 1);
  EXPECT_THAT(several.err, testing::HasSubstr("--model"));
  const OfficeDriver broken("}\n");
  const RunResult failed = runQuery(broken.path, {});
  EXPECT_EQ(failed.status, 1);
  EXPECT_THAT(failed.err, testing::HasSubstr("error:"));
}

TEST_F(QueryCommand, FeedsBashCompletion) {
  const auto offered = [&](const std::vector<std::string>& words) {
    std::vector<std::string> command{
        "bash", "-c",
        R"(PATH=$1:$PATH; . "$0"; shift; COMP_WORDS=(gpdconv "$@"); COMP_CWORD=$#; _gpdconv
           echo "${COMPREPLY[*]}")",
        sourcePath("convert/cli/completion.bash"), program("")};
    command.insert(command.end(), words.begin(), words.end());
    return run(command).out;
  };
  EXPECT_EQ(offered({"c"}), "convert check\n");
  EXPECT_EQ(offered({"convert", "--st"}), "--strict\n");
  EXPECT_EQ(offered({"show", driver.folder / "off"}), driver.path + "\n");
  EXPECT_EQ(offered({"query", "--locale", "de", driver.path, "PageS"}), "PageSize\n");
  EXPECT_EQ(offered({"query", driver.path, "Duplex", "DuplexT"}), "DuplexTumble\n");
  EXPECT_EQ(offered({"query", driver.path, "Duplex", "--attribute", "Open"}),
            "OpenUIType OpenGroupType\n");
}

void expectSameAnswers(const ppd::Subject& ppd, const ppd::Subject& gpd) {
  ASSERT_EQ(ppd.memberNames(), gpd.memberNames());
  for (const auto& [name, value] : ppd.attributes) {
    ASSERT_TRUE(gpd.attribute(name) != nullptr && *gpd.attribute(name) == value)
        << ppd.keyword << ' ' << name;
  }
  for (const ppd::Subject& member : ppd.members) {
    EXPECT_EQ(member.gpdKeyword, gpd.member(member.keyword)->gpdKeyword);
    expectSameAnswers(member, *gpd.member(member.keyword));
  }
}

template <typename T>
const T& answerOf(const ppd::Subject& subject, std::string_view name) {
  const attribute::Value* value = subject.attribute(name);
  if (value == nullptr)
    throw std::runtime_error(subject.gpdKeyword + " lacks " + std::string(name));
  return std::get<T>(*value);
}

/// Both inputs are answered from the PPD, so this compares with what was read from the GPD.
void expectAnswersOfModel(const ppd::Subject& answers, const model::Feature& feature,
                          model::OptionIndex byDefault) {
  if (feature.belongsToFilter()) return;
  SCOPED_TRACE(feature.name);
  const ppd::Subject* subject = answers.member("gpd:" + feature.name);
  ASSERT_NE(subject, nullptr);
  EXPECT_EQ(subject->keyword, feature.ppd.keyword);
  EXPECT_EQ(answerOf<attribute::Keyword>(*subject, "GPDKeyword").name, feature.name);
  if (!feature.ppd) return;
  EXPECT_EQ(answerOf<attribute::Keyword>(*subject, "OpenGroupType").name,
            feature.kind == model::Kind::Hardware ? "InstallableOptions" : "");
  if (!model::isCustomSize(feature.options[byDefault])) {
    EXPECT_EQ(answerOf<attribute::Keyword>(*subject, "DefaultOption").name,
              feature.options[byDefault].ppd.keyword);
  }
  for (const model::Option& option : feature.options) {
    const ppd::Subject* member = subject->member("gpd:" + option.name);
    ASSERT_NE(member, nullptr) << option.name;
    ASSERT_EQ(member->keyword.empty(), !option.ppd) << option.name;
    if (!option.ppd || !option.paper) continue;
    // A PPD has hundredths of a point, which are 3.5 microns.
    const auto& size = answerOf<attribute::Size>(*member, "PaperDimension");
    EXPECT_NEAR(size.width, model::offeredSize(option).width.microns(), 4) << option.name;
    EXPECT_NEAR(size.height, model::offeredSize(option).length.microns(), 4) << option.name;
  }
}

TEST(QueryCorpus, EveryModelAnswersAsItsPpdDoes) {
  SKIP_WITHOUT_CORPUS();
  const TempDir folder;
  const convert::Inputs inputs = convert::loadInputs({corpusPath("drivers")}, {});
  EXPECT_FALSE(inputs.found.empty());
  for (const gpd::package::Found& found : inputs.found) {
    SCOPED_TRACE(found.path);
    const convert::Conversion conversion =
        convertDriver(found.driver.value(), inputs.options, inputs.tables);
    const model::Printer& printer = conversion.printer.value();
    const ppd::Subject answers = ppd::queryPrinter(printer, {"model.ppd", conversion.ppd});
    expectSameAnswers(ppd::queryPpdFile(folder.write("model.ppd", conversion.ppd)), answers);
    for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
      expectAnswersOfModel(answers, printer.features[index], printer.defaults[index]);
    }
  }
}

}  // namespace
}  // namespace gpdconv::test
