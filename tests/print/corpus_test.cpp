#include <gmock/gmock.h>
#include <nlohmann/json.hpp>
#include <unistd.h>

#include "tests/print/converted.hpp"
#include "tests/print/corpus_decoders.hpp"

namespace gpdconv::test {
namespace {

/// The top of the default page, to spare the time of the rest.
Page topOfPage(const fs::path& ppd) {
  cups_page_header2_t header = headerFor(ppd);
  header.cupsHeight = 64;
  return numberedPage(header, 77);
}

/// Whether the job says no more than its page count, and a decoder finds the page in it.
void expectPrinted(const fs::path& ppd, const CorpusDecoder& decoder) {
  const Page page = topOfPage(ppd);
  const RunResult result = filter(ppd, rasterOf({page}));
  EXPECT_EQ(result.status, 0);
  EXPECT_EQ(result.err, "PAGE: 1 1\n");
  if (decoder.decode) {
    EXPECT_EQ(decoder.decode(result.out).sides.at(0).dots.size(), page.pixels.size());
  } else {
    EXPECT_GT(result.out.size(), filter(ppd, rasterOf({Page{page.header}})).out.size());
  }
}

TEST(Corpus, PrintsOrSaysWhyNot) {
  SKIP_WITHOUT_CORPUS();
  const TempDir folder;
  run({program("gpdconv"), "convert", corpusPath("drivers"), "--to", "ppd", "-o", folder / "filter",
       "--report", folder / "report.json"});
  const auto printers = nlohmann::json::parse(readFile(folder / "report.json")).at("printers");
  ASSERT_EQ(printers.size(), 90U);
  std::vector<std::string> check = {"cupstestppd"};
  int printing = 0;
  for (const auto& printer : printers) {
    SCOPED_TRACE(printer.at("source").get<std::string>());
    const std::string ppd = printer.at("outputs").at("ppd");
    const std::string language = printer.at("printing").at("language");
    check.push_back(ppd);
    if (language != "none") {
      EXPECT_NO_THROW(expectPrinted(ppd, corpusDecoder(printer.at("source"), language)));
      ++printing;
      continue;
    }
    const std::string reason = printer.at("printing").at("reason");
    EXPECT_THAT(reason, testing::ContainsRegex("Cmd|Callback|plug-in|XPS|TTY"));
    const RunResult result = filter(ppd, rasterOf({topOfPage(ppd)}));
    EXPECT_EQ(result.status, 1);
    EXPECT_EQ(result.out, "");
    EXPECT_EQ(result.err,
              "ERROR: this printer can't print: " + reason +
                  "; convert its driver again with --printer-language or --patch [job-refused]\n");
  }
  EXPECT_GE(printing, 81);

  // cupstestppd looks for the filter too, and wants it to be root's.
  fs::copy_file(program("rastertogpd"), folder / "filter/rastertogpd");
  fs::permissions(folder / "filter/rastertogpd", fs::perms(0755));
  fs::permissions(folder / "filter", fs::perms(0755));
  if (geteuid() != 0) check.insert(check.begin() + 1, {"-W", "filters"});
  const RunResult checked = run(check, {.environment = {{"CUPS_SERVERBIN", folder.path()}}});
  EXPECT_EQ(checked.status, 0) << checked.out;
}

}  // namespace
}  // namespace gpdconv::test
