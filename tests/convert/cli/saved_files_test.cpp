#include "tests/convert/cli/program.hpp"

namespace gpdconv::test {
namespace {

/// Files as editors and Windows save them must give what the clean file gives.
class SavedFiles : public Program {
 protected:
  std::map<std::string, std::string> converted(const std::string& gpd, const Words& flags = {}) {
    dir.write("in/laser.gpd", gpd);
    fs::remove_all(dir / "out");
    Words command{"convert", "in/laser.gpd", "-o", "out", "--strict"};
    command.insert(command.end(), flags.begin(), flags.end());
    const RunResult result = gpdconv(command);
    EXPECT_EQ(result.status, 0) << result.err;
    return contents("out");
  }

  const std::string clean = laserGpd() + stampFeature("*Name: \"Geprüft\"");
};

TEST_F(SavedFiles, GiveTheCleanFilesResult) {
  const auto expected = converted(clean);
  EXPECT_EQ(stampLabel(dir / "out/laser.ppd"), "Geprüft");
  const std::string crlf = replaced(clean, "\n", "\r\n");
  const std::map<std::string, std::string> forms{
      {"CRLF", crlf},
      {"CR", replaced(clean, "\n", "\r")},
      {"UTF-8 with a mark", "\uFEFF" + crlf},
      {"UTF-16LE", encoded("\uFEFF" + crlf, "UTF-16LE")},
      {"UTF-16BE", encoded("\uFEFF" + crlf, "UTF-16BE")},
      {"UTF-16 without a mark", encoded(crlf, "UTF-16LE")},
      {"Windows-1252", encoded("*CodePage: 1252\r\n" + crlf, "CP1252")},
      {"Ctrl-Z", crlf + "\x1A"},
      {"no last line end", clean.substr(0, clean.size() - 1)},
      {"tabs", replaced(replaced(clean, "  ", "\t"), ": ", ":\t")},
      {"trailing blanks", replaced(clean, "\n", " \t\n")},
      {"a title", "*% Drucker für das Büro {\n\n" + clean}};
  for (const auto& [form, bytes] : forms) EXPECT_TRUE(converted(bytes) == expected) << form;
}

TEST_F(SavedFiles, KeepTrailBytesThatLookLikeSyntax) {
  // The second bytes of these are the ASCII codes of \, {, } and |.
  for (const auto& [page, label] :
       std::map<std::string, std::string>{{"932", "表ボマポ"}, {"936", "乗亄亇亅"}}) {
    const std::string gpd =
        laserGpd() + "*% " + label + "\n" + stampFeature("*Name: \"" + label + "\"");
    const auto expected = converted(gpd);
    EXPECT_TRUE(converted(encoded(fmt::format("*CodePage: {}\n{}", page, gpd), "CP" + page)) ==
                expected);
    EXPECT_EQ(stampLabel(dir / "out/laser.ppd"), label);
  }
}

TEST_F(SavedFiles, MayHaveAnyPathInAnyLocale) {
  const auto expected = converted(clean);
  dir.write("Treiber für 東京 (1)/laser.gpd", clean);
  fs::create_directory(dir / "locales");
  const RunResult made =
      run({"localedef", "-i", "de_DE", "-f", "ISO-8859-1", dir / "locales/de_DE"});
  ASSERT_EQ(made.status, 0) << made.err;
  // glibc leaks its copy of LOCPATH.
  const std::string german =
      "export LOCPATH=\"$PWD/locales\" LC_ALL=de_DE TZ=Asia/Tokyo ASAN_OPTIONS=detect_leaks=0";
  ASSERT_EQ(run({"sh", "-c", german + "; locale decimal_point"}, {.folder = dir.path()}).out,
            ",\n");
  EXPECT_EQ(gpdconv({"convert", "Treiber für 東京 (1)", "-o", "für CUPS"}, german).status, 0);
  EXPECT_TRUE(contents("für CUPS") == expected);
}

TEST_F(SavedFiles, GiveTheSameResultFromAnArchive) {
  const auto expected = converted(clean);
  dir.write("a.zip", zipOf({{"x/in.cab", cabOf({{"laser.gp_", szddOf(clean)}})}}));
  EXPECT_EQ(gpdconv({"convert", "a.zip", "-o", "unzipped"}).status, 0);
  EXPECT_TRUE(contents("unzipped") == expected);
}

TEST_F(SavedFiles, OfMappingsAreToldWhatCannotBeSeen) {
  dir.write("tab.yaml", "version: 1\nfeatures:\n\tInputSlot:\n\t\tlabel: A\n");
  dir.write("pasted.yaml", "version:\u00A01\nfeatures:\n  InputSlot:\n    label: A\n");
  EXPECT_THAT(gpdconv({"check", ".", "--mappings", "tab.yaml"}).err, HasSubstr("not tabs"));
  EXPECT_THAT(gpdconv({"check", ".", "--mappings", "pasted.yaml"}).err, HasSubstr("U+00A0"));
}

TEST_F(SavedFiles, AreToldFromOtherFiles) {
  converted(clean);
  dir.write("empty.gpd", "");
  fs::resize_file(dir.write("setup.exe", "MZ"), 300 << 20);
  const RunResult result =
      gpdconv({"convert", "out/laser.ppd", "setup.exe", "empty.gpd", "-o", "none"});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.err, HasSubstr("out/laser.ppd: error: this is a PPD, which CUPS takes"));
  EXPECT_THAT(result.err, HasSubstr("setup.exe: error: this is a Windows program"));
  EXPECT_THAT(result.err, HasSubstr("empty.gpd: error: the file is empty"));
  EXPECT_FALSE(fs::exists(dir / "none"));
}

}  // namespace
}  // namespace gpdconv::test
