#include "support/text.hpp"
#include "tests/convert/cli/program.hpp"

namespace gpdconv::test {
namespace {

/// What would end a value, start a line or steer a terminal, in any of the outputs.
const Words kAttacks{"\"\n*Planted: \"1",
                     "\r*Planted: 1",
                     "\"\nATTR keyword planted 1\n",
                     "\";\n\"planted\" = \"1",
                     "\" ATTR keyword planted \"1\\",
                     "$USER<0A>/: *End",
                     "\x1B]0;title\a\x1B[2J",
                     "\u009B2J\u202E\u2028\u0085*Planted: 1"};

std::string gpdString(const std::string& text) {
  std::string hex = "\"A<";
  for (const unsigned char c : text)
    hex += {"0123456789ABCDEF"[c / 16], "0123456789ABCDEF"[c % 16]};
  return hex + ">Z\"";
}

class HostileText : public Program {
 protected:
  static void expectPlainLines(const std::string& text) {
    for (const std::string& line : support::split(text, '\n')) {
      std::string untabbed = line;
      std::erase(untabbed, '\t');
      EXPECT_EQ(untabbed, support::printable(untabbed));
      for (const char* start : {"*Planted", "ATTR keyword planted", "\"planted"}) {
        EXPECT_FALSE(support::trimmed(line).starts_with(start)) << line;
      }
    }
  }

  /// Outside quotes there is no planted word, and every quote closes on its line.
  static void expectClosedQuotes(const std::string& text) {
    std::string bare;
    bool quoted = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
      if (!quoted && text[i] == '#') i = text.find('\n', i);
      ASSERT_FALSE(quoted && text.at(i) == '\n') << text;
      if (text.at(i) == '"') quoted = !quoted;
      if (!quoted) bare += text[i];
      if (text[i] == '\\') ++i;
    }
    EXPECT_THAT(bare, Not(HasSubstr(" planted")));
  }

  void expectHarmless() {
    fs::remove_all(dir / "out");
    const RunResult result =
        gpdconv({"convert", "d", "-o", "out", "--to", "ppd,ipp,json", "--report", "out/r"});
    ASSERT_EQ(result.status, 0) << result.err;
    expectPlainLines(result.err);
    for (const auto& [name, bytes] : contents("out")) {
      expectPlainLines(fmt::format("{}\n{}", name, bytes));
      if (name.ends_with(".conf") || name.ends_with(".strings")) expectClosedQuotes(bytes);
      if (!name.ends_with(".ppd")) continue;
      EXPECT_THAT(run({"cupstestppd", "-I", "filters", dir / "out" / name}).out,
                  testing::EndsWith(": PASS\n"));
    }
    expectPlainLines(gpdconv({"show", "d"}).out);
  }
};

TEST_F(HostileText, InLabelsAndModelNamesOfAGpdAddsNothing) {
  for (std::size_t i = 0; i < kAttacks.size(); ++i) {
    const std::string attack = gpdString(kAttacks[i]);
    std::string gpd = "*CodePage: 65001\n" + laserGpd() + stampFeature("*Name: " + attack);
    for (const char* label :
         {"\"Example Laser\"", "\"Stamp\"", "\"Upper Tray\"", "\"A4\"", "\"Duplexer\""}) {
      gpd = replaced(gpd, label, attack);
    }
    dir.write("d/" + std::to_string(i) + ".gpd",
              fmt::format("{0}*GPDFileVersion: {1}\n*GPDFileName: {1}", gpd, attack));
  }
  expectHarmless();
  EXPECT_EQ(stampLabel(dir / "out/5.ppd"), "A$USER<0A>/: *EndZ");
}

TEST_F(HostileText, InADllAnInfOrAFileNameAddsNothing) {
  dir.write("d/labels.dll", dllOf(R"(STRINGTABLE { 600 "A""\n*Planted: ""1\033[2J" }
LANGUAGE 7, 1
STRINGTABLE { 600 "B"";\r\n""planted"" = ""1\\" })"));
  const std::string gpd =
      laserGpd() + "*ResourceDLL: \"labels.dll\"\n" + stampFeature("*rcNameID: 600");
  dir.write("d/a.gpd", gpd);
  dir.write(
      "d/a.inf",
      "[Manufacturer]\n\"M\"\"\x1B[2J;\\\" = M\n[M]\n\"A)\"\"\v*Planted: \"\"(\x1B[2J\" = a.gpd\n");
  dir.write("d/b\"\n*Planted: 1\x1B[2J.gpd", gpd + "*Odd\x1B[2J: 1\n");
  expectHarmless();
  EXPECT_EQ(stampLabel(dir / "out/a.ppd"), "A\" *Planted: \"1 [2J");
}

TEST_F(HostileText, InAnErrorDoesNotReachTheTerminal) {
  dir.write("a.gpd", laserGpd() + "*Include: \"\x1B[2J.gpd\"\n");
  dir.write("b.zip", zipOf({{"../\x1B[2J", ""}}));
  const RunResult result = gpdconv({"check", "a.gpd", "b.zip", "\x1B[2J"});
  EXPECT_THAT(result.err, HasSubstr("3 failed"));
  expectPlainLines(result.err);
}

}  // namespace
}  // namespace gpdconv::test
