// What applies when a GPD, or a patch, says something twice.
#include "gpd/builder.hpp"
#include "gpd/parser.hpp"
#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

const std::string kTwoFeatures = feature("Bin", {"A", "B"}) + feature("Ink", {"X", "Y"});

/// A driver and a patch that it includes last, as far as the builder takes them.
class Built {
 public:
  explicit Built(const std::string& body, const std::string& patch = "") {
    MemoryFiles files;
    files.texts["patch.gpd"] = patch;
    support::Diagnostics diagnostics;
    source_ = gpd::preprocess(driverOf(kTwoFeatures + body + "\n*Include: patch.gpd", files), {},
                              builtInTables(), diagnostics);
    const std::vector<gpd::Entry> entries = gpd::parse(source_, diagnostics);
    const gpd::Outline outline(entries, builtInTables(), printer_, diagnostics);
    gpd::build(entries, source_, outline, builtInTables(), printer_, diagnostics,
               {source_.files.back().get()});
    EXPECT_FALSE(diagnostics.has(support::Level::Warning));
  }

  /// CmdGo under A with X, A with Y, B with X, and B with Y.
  Strings commands() const {
    return inEachConfiguration(printer_.commands.at("CmdGo"), [](const model::Command& command) {
      std::string text = command.callback ? "callback" : model::toString(command.text);
      std::erase(text, '"');
      if (!command.parameters.empty()) text += " params";
      if (command.order) text += " " + std::to_string(command.order->sequence);
      return command.noPageEject ? text + " stays" : text;
    });
  }

  Strings lineSpacings() const {
    return inEachConfiguration(
        *printer_.attributes.find(attr::kMaxLineSpacing),
        [](const model::Value& value) { return std::to_string(std::get<std::int32_t>(value)); });
  }

 private:
  template <typename T, typename Show>
  static Strings inEachConfiguration(const model::Conditional<T>& conditional, Show show) {
    Strings texts;
    for (const model::Configuration& chosen :
         std::vector<model::Configuration>{{0, 0}, {0, 1}, {1, 0}, {1, 1}}) {
      const T* value = conditional.at(chosen);
      texts.push_back(value != nullptr ? show(*value) : "none");
    }
    return texts;
  }

  gpd::Source source_;
  model::Printer printer_;
};

std::string go(const std::string& entries) { return "*Command: CmdGo { " + entries + " }\n"; }

std::string under(const std::string& name, const std::string& option, const std::string& entries) {
  return "*Switch: " + name + " { *Case: " + option + " { " + entries + " } }\n";
}

using testing::Each;
using testing::ElementsAre;

TEST(Redefinition, ALaterBodyReplacesTheEarlierAndKeepsItsOrder) {
  const std::string callback = go("*Order: DOC_SETUP.1 *CallbackID: 4 *Params: LIST(DestX)");
  EXPECT_THAT(Built(callback + go(R"(*Cmd: "new")")).commands(), Each("new 1"));
  EXPECT_THAT(Built(go(R"(*Cmd: "old")") + callback).commands(), Each("callback params 1"));
  EXPECT_THAT(Built(callback + go("*CallbackID: 5")).commands(), Each("callback params 1"));
}

TEST(Redefinition, ACaseTakesWhatItLeavesOutFromAround) {
  const std::string usual = go(R"(*Order: DOC_SETUP.1 *NoPageEject?: TRUE *Cmd: "usual")");
  EXPECT_THAT(Built(usual + under("Bin", "B", go("*Order: DOC_SETUP.9"))).commands(),
              ElementsAre("usual 1 stays", "usual 1 stays", "usual 9 stays", "usual 9 stays"));
  EXPECT_THAT(Built(usual + go(under("Ink", "Y", R"(*Cmd: "y")"))).commands(),
              ElementsAre("usual 1 stays", "y 1 stays", "usual 1 stays", "y 1 stays"));
}

TEST(Redefinition, BodyAndOrderMayDependOnDifferentFeatures) {
  const std::string bodies =
      go(R"(*Order: DOC_SETUP.1 *Cmd: "x")") + under("Ink", "Y", go(R"(*Cmd: "y")"));
  const std::string late = under("Bin", "B", go("*Order: DOC_SETUP.9"));
  EXPECT_THAT(Built(bodies + late).commands(), ElementsAre("x 1", "y 1", "x 9", "y 9"));
  EXPECT_THAT(Built(late + bodies).commands(), ElementsAre("x 1", "y 1", "x 9", "y 9"));
}

TEST(Redefinition, InADriverTheDeeperCaseWinsAndInAPatchTheLater) {
  const std::string deep =
      under("Bin", "A", go("*Order: DOC_SETUP.3 *CallbackID: 1") + "*MaxLineSpacing: 1");
  const std::string wide = go(R"(*Cmd: "all")") + "*MaxLineSpacing: 2";
  const Built driver(deep + wide);
  EXPECT_THAT(driver.commands(), ElementsAre("callback 3", "callback 3", "all 3", "all 3"));
  EXPECT_THAT(driver.lineSpacings(), ElementsAre("1", "1", "2", "2"));
  const Built patched(deep, wide);
  EXPECT_THAT(patched.commands(), Each("all 3"));
  EXPECT_THAT(patched.lineSpacings(), Each("2"));
}

TEST(Redefinition, APatchLeavesTheCasesOutsideItsOwn) {
  const std::string old = go(R"(*Cmd: "old")") + "*MaxLineSpacing: 1";
  const Built patched(under("Bin", "A", "*Switch: Ink { *Default { " + old + " } }"),
                      under("Ink", "Y", go(R"(*Cmd: "new")") + "*MaxLineSpacing: 2"));
  EXPECT_THAT(patched.commands(), ElementsAre("old", "new", "none", "new"));
  EXPECT_THAT(patched.lineSpacings(), ElementsAre("1", "2", "none", "2"));
}

TEST(Redefinition, APatchsOwnCasesWinOverItsOwnDefault) {
  const Built patched(go("*CallbackID: 1"),
                      under("Ink", "Y", go(R"(*Cmd: "y")")) + go(R"(*Cmd: "x")"));
  EXPECT_THAT(patched.commands(), ElementsAre("x", "y", "x", "y"));
}

}  // namespace
}  // namespace gpdconv::test
