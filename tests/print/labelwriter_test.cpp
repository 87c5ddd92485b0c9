// The completion "labelwriter", against our decoder and against DYMO's own CUPS filter.
#include "tests/print/decoders/labelwriter.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "tests/print/completed.hpp"

namespace gpdconv::test {
namespace {

using testing::HasSubstr;

/// The header of a raster of black bits, which neither filter has to halftone.
cups_page_header2_t blackBits(cups_page_header2_t header) {
  header.cupsColorSpace = CUPS_CSPACE_K;
  header.cupsBitsPerColor = header.cupsBitsPerPixel = header.cupsNumColors = 1;
  header.cupsBytesPerLine = (header.cupsWidth + 7) / 8;
  return header;
}

/// One of the PPDs of Debian's printer-driver-dymo, with its filter.
class DymoDriver {
 public:
  explicit DymoDriver(const std::string& model)
      : ppd_(folder_.write(
            "dymo.ppd",
            run({"/usr/lib/cups/driver/dymo", "cat", "dymo:0/cups/model/" + model + ".ppd"}).out)) {
  }

  cups_page_header2_t header(const std::string& options) const {
    return blackBits(headerFor(ppd_, options));
  }

  /// The filter asks for the status on descriptor 3, and waits until it reads "ready".
  std::string print(const std::vector<Page>& pages, const std::string& options) const {
    const RunResult result =
        run({"sh", "-c", R"(exec /usr/lib/cups/filter/raster2dymolw 1 alice Title 1 "$1" 3<"$2")",
             "sh", options, folder_.write("status", std::string(1 << 16, '\3'))},
            {.environment = {{"PPD", ppd_}}, .input = folder_.write("job.ras", rasterOf(pages))});
    EXPECT_EQ(result.status, 0) << result.err;
    return result.out;
  }

 private:
  TempDir folder_;
  fs::path ppd_;
};

/// In parts of 1/600 inch.
std::vector<std::pair<long, long>> dotPlaces(const Side& label) {
  std::vector<std::pair<long, long>> places;
  places.reserve(label.dots.size());
  for (const Dot& dot : label.dots) {
    places.emplace_back(std::lround(dot.at.y * 600), std::lround(dot.at.x * 600));
  }
  return places;
}

/// A full label, one with a long blank above a single line, and the first again.
std::vector<Page> threeLabels(const cups_page_header2_t& header) {
  Page sparse{header};
  sparse.fill(41, header.cupsHeight - 100, 77, 1);
  return {testPage(header), sparse, testPage(header)};
}

struct LabelJob {
  const char* name;
  const char* gpd;  ///< ours; with a folder, the corpus's
  const char* options;
  const char* dymoModel;
  const char* dymoOptions;
};

void PrintTo(const LabelJob& job, std::ostream* out) { *out << job.gpd; }

class LabelsOfDymo : public testing::TestWithParam<LabelJob> {};

TEST_P(LabelsOfDymo, AreTheSameAsOurs) {
  const LabelJob& job = GetParam();
  const bool own = !fs::path(job.gpd).has_parent_path();
  if (!own) {
    SKIP_WITHOUT_CORPUS();
  }
  const Completed ours(own ? ownDriver(job.gpd) : corpusPath("plugin-drivers") / job.gpd);
  ASSERT_EQ(ours.completion(), "labelwriter");
  const DymoDriver dymo(job.dymoModel);
  const cups_page_header2_t header = blackBits(ours->header(job.options));
  const std::vector<Page> labels = threeLabels(header);
  std::vector<Page> forDymo = labels;
  for (Page& label : forDymo) {
    label.header = dymo.header(job.dymoOptions);
    if (!own) {
      // The vendor's two drivers agree on where the head starts, which is what our origin rests on.
      EXPECT_NEAR(label.corner().x, labels[0].corner().x, 0.004);
      EXPECT_NEAR(label.corner().y, labels[0].corner().y, 0.004);
    }
    label.header.cupsWidth = header.cupsWidth;
    label.header.cupsHeight = header.cupsHeight;
    label.header.cupsBytesPerLine = header.cupsBytesPerLine;
  }

  const Printout got = decodeLabelWriter(ours.bytes(labels, job.options));
  const Printout wanted = decodeLabelWriter(dymo.print(forDymo, job.dymoOptions));
  ASSERT_EQ(got.sides.size(), 3U);
  ASSERT_EQ(wanted.sides.size(), 3U);
  for (std::size_t i = 0; i < labels.size(); ++i) {
    EXPECT_TRUE(shows(got.sides[i], labels[i], labels[i].corner()));
    EXPECT_EQ(dotPlaces(got.sides[i]), dotPlaces(wanted.sides[i])) << "label " << i + 1;
    auto settings = got.sides[i].settings;
    auto dymoSettings = wanted.sides[i].settings;
    // The label length is only how far to search for the gap, and the GPD has its own.
    EXPECT_GE(settings["length"], header.cupsHeight * 300 / header.HWResolution[1]);
    settings["length"] = dymoSettings["length"];
    EXPECT_EQ(settings, dymoSettings);
  }
}

const std::vector<LabelJob> kLabelJobs = {
    {"Own", "plugin-label.gpd", "", "lw450tt", "PageSize=w79h252 InputSlot=Left"},
    {"OwnFineDarkRight", "plugin-label.gpd",
     "Resolution=300x600dpi Density=Dark InputSlot=RightRoll", "lw450tt",
     "PageSize=w79h252 DymoPrintQuality=Graphics DymoPrintDensity=Dark InputSlot=Right"},
    {"Lw330", "dymo/lw330.gpd", "", "lw330", "PageSize=w79h252"},
    {"Lw400", "dymo/lw400.gpd", "", "lw400", "PageSize=w79h252"},
    {"Lw450", "dymo/lw450.gpd", "", "lw450", "PageSize=w79h252"},
    {"TwinTurbo", "dymo/lw450tt.gpd", "", "lw450tt", "PageSize=w79h252 InputSlot=Left"},
};

INSTANTIATE_TEST_SUITE_P(Models, LabelsOfDymo, testing::ValuesIn(kLabelJobs),
                         [](const auto& info) { return info.param.name; });

TEST(LabelWriterCompletion, FeedsALongBlankOfAGreyLabel) {
  const Completed driver(ownDriver("plugin-label.gpd"),
                         "*Feature: ColorMode { *Option: Grey { *DrvBPP: 8\n*Color?: FALSE } }");
  const std::vector<Page> labels = threeLabels(driver->header());
  ASSERT_EQ(labels[1].header.cupsBitsPerPixel, 8U);
  const Printout printout = decodeLabelWriter(driver.bytes(labels));
  EXPECT_TRUE(shows(printout.sides.at(1), labels[1], labels[1].corner()));
}

TEST(LabelWriterCompletion, FeedsEachLabelOnceWhereTheGpdEndsThePage) {
  const TempDir folder;
  const Completed driver(altered(folder, "plugin-label.gpd",
                                 {{"CmdEndJob", "CmdEndPage"}, {"JOB_FINISH", "PAGE_FINISH"}}));
  const std::vector<Page> labels = threeLabels(driver->header());
  const std::string bytes = driver.bytes(labels);
  EXPECT_THAT(bytes, testing::Not(HasSubstr("\033G")));
  EXPECT_TRUE(shows(decodeLabelWriter(bytes).sides.at(1), labels[1], labels[1].corner()));
}

TEST(LabelWriterCompletion, RefusesTheMakersOtherProtocolsEvenWhenNamed) {
  const TempDir folder;
  const std::vector<std::pair<std::string, std::string>> newer = {
      {"Example", "DYMO"}, {"<1B>e", "<1B>C<64>"}, {"<1B>g", "<1B>C<70>"}, {"<1B>B<00>", ""}};
  const Completed unasked(altered(folder, "plugin-label.gpd", newer));
  EXPECT_EQ(unasked.printing().at("language"), "none");
  EXPECT_THAT(unasked.printing().at("advice").get<std::string>(), HasSubstr("550 family"));

  auto tape = newer;
  tape.insert(tape.end(), {{"<1B>L<0500>", ""}, {"<1B>L<0600>", ""}});
  const Completed named(altered(folder, "plugin-label.gpd", tape), "",
                        {"--printer-language", "labelwriter"});
  EXPECT_EQ(named.printing().at("language"), "none");
  EXPECT_THAT(named.said("not-completed"), testing::ElementsAre(HasSubstr("a tape printer")));
}

TEST(LabelWriterCompletion, SaysWhyARealTapePrinterCannotPrint) {
  SKIP_WITHOUT_CORPUS();
  const Completed driver(corpusPath("plugin-drivers/dymo/lm280.gpd"));
  EXPECT_THAT(driver.said("cannot-print"),
              testing::ElementsAre(testing::ContainsRegex("CmdSendBlockData.*a tape printer")));
}

}  // namespace
}  // namespace gpdconv::test
