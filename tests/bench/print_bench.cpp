// How fast rastertogpd is beside CUPS' rastertohp, and how much it sends beside Ghostscript's
// ljet4. docs/performance.md has the method.

#include <cups/raster.h>
#include <fmt/core.h>

#include "tests/bench/cost.hpp"
#include "tests/harness/files.hpp"

namespace gpdconv::test {
namespace {

constexpr int kRounds = 9;

/// What every raster filter does at least. libcups makes a system call for each request.
int readRaster(unsigned rowsAtOnce, const char* path) {
  cups_raster_t* raster = cupsRasterOpen(open(path, O_RDONLY), CUPS_RASTER_READ);
  if (raster == nullptr) return 1;
  for (cups_page_header2_t header; cupsRasterReadHeader2(raster, &header) != 0;) {
    std::vector<unsigned char> rows(std::size_t{rowsAtOnce} * header.cupsBytesPerLine);
    for (unsigned y = 0; y < header.cupsHeight; y += rowsAtOnce) {
      const unsigned size = std::min(rowsAtOnce, header.cupsHeight - y) * header.cupsBytesPerLine;
      if (cupsRasterReadPixels(raster, rows.data(), size) == 0) return 1;
    }
  }
  cupsRasterClose(raster);
  return 0;
}

void runOnce(const Arguments& command, const std::string& output = "/dev/null") {
  Cost ignored;
  measure(command, ignored, output);
}

/// Draws the benchmark's pages with Ghostscript, at 600 dpi.
void draw(const fs::path& output, const Arguments& device) {
  Arguments command = {"gs", "-q", "-r600", "-sPAPERSIZE=letter", "-o", output};
  command.insert(command.end(), device.begin(), device.end());
  command.push_back(sourcePath("tests/bench/pages.ps"));
  runOnce(command);
}

/// `method` is the PCL compression that rastertohp will use.
void drawRaster(const fs::path& output, int method, const Arguments& more = {}) {
  Arguments device = {"-sDEVICE=cups", "-dcupsColorSpace=3", "-dcupsBitsPerColor=1",
                      fmt::format("-dcupsCompression={}", method)};
  device.insert(device.end(), more.begin(), more.end());
  draw(output, device);
}

struct Contender {
  std::string name;
  Arguments command;
  Cost cost;
  double bytes = 0;
};

Arguments filterCommand(const std::string& filter, const fs::path& raster) {
  return {filter, "1", "user", "title", "1", "Resolution=600dpi", raster};
}

void race(std::vector<Contender>& contenders, const TempDir& work) {
  for (int round = 0; round < kRounds; ++round) {
    for (Contender& one : contenders) measure(one.command, one.cost);
  }
  fmt::print("{:<34}{:>8}{:>9}{:>12}{:>9}\n", "", "CPU ms", "user ms", "bytes", "peak MB");
  for (Contender& one : contenders) {
    runOnce(one.command, work / "output");
    one.bytes = static_cast<double>(fs::file_size(work / "output"));
    fmt::print("{:<34}{:>8.1f}{:>9.1f}{:>12.0f}{:>9.1f}\n", one.name, 1000 * one.cost.cpu.count(),
               1000 * one.cost.user.count(), one.bytes, one.cost.peakMegabytes);
  }
}

void compare(const std::string& self) {
  const TempDir work;
  runOnce({program("gpdconv"), "convert", corpusPath("drivers/wdk/pcl5eres/hplj4.GPD"), "--to",
           "ppd", "-o", "-"},
          work / "printer.ppd");
  drawRaster(work / "packed.ras", 2);
  drawRaster(work / "plain.ras", 0);
  drawRaster(work / "one.ras", 2, {"-dPages=1"});
  draw(work / "ljet4.pcl", {"-sDEVICE=ljet4"});
  setenv("PPD", (work / "printer.ppd").c_str(), 1);
  const std::string ours = program("rastertogpd");
  const std::string theirs = "/usr/lib/cups/filter/rastertohp";
  std::vector<Contender> all = {
      {"rastertogpd", filterCommand(ours, work / "packed.ras")},
      {"rastertohp, TIFF compression", filterCommand(theirs, work / "packed.ras")},
      {"rastertohp, no compression", filterCommand(theirs, work / "plain.ras")},
      {"reading the raster by rows", {self, "--read", "1", work / "packed.ras"}},
      {"reading it by 100 rows", {self, "--read", "100", work / "packed.ras"}},
      {"rastertogpd, the first page only", filterCommand(ours, work / "one.ras")}};
  race(all, work);
  const auto ljet4 = static_cast<double>(fs::file_size(work / "ljet4.pcl"));
  fmt::print("{:<51}{:>12.0f}\n\n", "Ghostscript's ljet4", ljet4);
  for (std::size_t other = 1; other + 1 < all.size(); ++other) {
    fmt::print("CPU time over {}: {:.2f}\n", all[other].name,
               all[0].cost.cpu / all[other].cost.cpu);
  }
  fmt::print("bytes over ljet4: {:.2f}\n", all[0].bytes / ljet4);
}

}  // namespace
}  // namespace gpdconv::test

int main(int argc, char** argv) try {
  if (argc == 4 && std::string_view(argv[1]) == "--read") {
    return gpdconv::test::readRaster(static_cast<unsigned>(std::stoul(argv[2])), argv[3]);
  }
  if (!gpdconv::test::hasCorpus())
    throw std::runtime_error("configure with -DGPDCONV_CORPUS=FOLDER");
  gpdconv::test::compare(gpdconv::test::program("print_bench"));
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "print_bench: %s\n", error.what());
  return 1;
}
