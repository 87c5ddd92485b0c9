// How fast conversion is beside CUPS' ppdc, and how it scales. docs/performance.md has the method.

#include <fmt/core.h>

#include "convert/inputs.hpp"
#include "tests/bench/cost.hpp"
#include "tests/bench/with_dll.hpp"
#include "tests/harness/files.hpp"

namespace gpdconv::test {
namespace {

constexpr int kRounds = 5;
constexpr const char* kSampleDrv = "/usr/share/cups/drv/sample.drv";

void measureConvert(const fs::path& input, const TempDir& out, Cost& cost, bool report = false) {
  Arguments command{program("gpdconv"), "convert", input, "-o", out.path()};
  if (report) command.insert(command.end(), {"--report", out / "report"});
  measure(command, cost);
}

std::vector<fs::path> filesEndingIn(const fs::path& folder, std::string_view extension) {
  std::vector<fs::path> files;
  for (const auto& entry : fs::directory_iterator(folder)) {
    if (entry.path().extension() == extension) files.push_back(entry);
  }
  std::sort(files.begin(), files.end());
  return files;
}

void printRatio(std::string_view what, Seconds part, Seconds whole, double most) {
  fmt::print("{:<50} {:8.1f} ms / {:7.1f} ms = {:6.3f}  (at most {})\n", what, part.count() * 1000,
             whole.count() * 1000, part / whole, most);
}

void compareWithPpdc(const fs::path& drivers) {
  const std::vector<fs::path> gpds = filesEndingIn(drivers, ".gpd");
  const fs::path largest = *std::max_element(gpds.begin(), gpds.end(), [](auto& a, auto& b) {
    return fs::file_size(a) < fs::file_size(b);
  });
  Cost ppdc;
  Cost batch;
  Cost translated;
  Cost cold;
  const TempDir withDll;
  copyWithDll(drivers, withDll);
  std::size_t ppds = 0;
  for (int round = 0; round < 3 * kRounds; ++round) {
    const TempDir compiled;
    measure({"ppdc", "-d", compiled.path(), kSampleDrv}, ppdc);
    ppds = filesEndingIn(compiled.path(), ".ppd").size();
    measureConvert(drivers, TempDir(), batch);
    measureConvert(withDll.path(), TempDir(), translated);
    measureConvert(largest, TempDir(), cold);
  }
  printRatio(fmt::format("CPU: one of {} printers / one of ppdc's {} PPDs", gpds.size(), ppds),
             batch.cpu / gpds.size(), ppdc.cpu / ppds, 0.1);
  printRatio("CPU: the same, with a DLL in 29 languages", translated.cpu / gpds.size(),
             ppdc.cpu / ppds, 0.2);
  printRatio("Elapsed: one cold conversion / all of ppdc", cold.elapsed, ppdc.elapsed, 0.2);
}

/// Job options of four choices, five rules for each, and every tenth a piece of hardware.
std::string gpdWithFeatures(int count) {
  std::string gpd = readFile(sourcePath("tests/convert/laser.gpd"));
  for (int i = 0; i < count; ++i) {
    gpd += fmt::format("*Feature: Extra{0}\n{{\n*Name: \"Extra {0}\"\n", i);
    if (i % 10 == 0) gpd += "*FeatureType: PRINTER_PROPERTY\n";
    for (int k = 0; k < 4; ++k) {
      gpd += fmt::format(
          "*Option: Mode{0}\n{{\n*Name: \"Mode {0}\"\n*Command: CmdSelect\n{{\n"
          "*Order: DOC_SETUP.{1}\n*Cmd: \"<1B>&x{1}y{0}Z\"\n}}\n}}\n",
          k, 100 + i);
    }
    gpd += "}\n";
    for (int k = 1; k <= 4; ++k) {
      gpd += fmt::format("*InvalidCombination: LIST(Extra{}.Mode{}, Extra{}.Mode{})\n", i,
                         1 + k % 3, (i + k * k) % count, 1 + (i + k) % 3);
    }
    gpd += fmt::format("*InvalidCombination: LIST(Extra{}.Mode1, Extra{}.Mode2, Extra{}.Mode3)\n",
                       i, (i + 7) % count, (i + 13) % count);
  }
  return gpd;
}

/// Each conversion runs in a fork of this process. So start-up doesn't flatter the ratio, and the
/// smaller one can't reuse memory that the larger must ask for.
Seconds cpuToConvert(const gpd::Driver& driver, const convert::Inputs& inputs) {
  const pid_t child = fork();
  if (child == 0) {
    const bool converted = convertDriver(driver, inputs.options, inputs.tables).printer.has_value();
    _exit(converted ? 0 : 1);
  }
  int status = 1;
  rusage usage{};
  if (child < 0 || wait4(child, &status, 0, &usage) < 0 || status != 0)
    throw std::runtime_error(driver.path + " failed");
  return secondsOf(usage.ru_utime) + secondsOf(usage.ru_stime);
}

void scaleFeatures() {
  const TempDir dir;
  const convert::Inputs inputs = convert::loadInputs(
      {dir.write("few.gpd", gpdWithFeatures(200)), dir.write("many.gpd", gpdWithFeatures(2000))},
      {});
  std::array cpu{Seconds::max(), Seconds::max()};
  for (int round = 0; round < 4 * kRounds; ++round) {
    const gpd::Driver& driver = inputs.found.at(round % 2).driver.value();
    cpu.at(round % 2) = std::min(cpu.at(round % 2), cpuToConvert(driver, inputs));
  }
  printRatio("CPU: 2,000 features and 10,000 rules / a tenth", cpu[1], cpu[0], 12);
}

void scaleDrivers(const fs::path& drivers) {
  const std::vector<fs::path> gpds = filesEndingIn(drivers, ".gpd");
  const TempDir dir;
  for (std::size_t i = 0; i < 1000; ++i) {
    dir.write(fmt::format("{}/{}.gpd", i / 100, i), readFile(gpds[i % 100 % gpds.size()]));
  }
  Cost hundred;
  Cost thousand;
  for (int round = 0; round < 3; ++round) {
    measureConvert(dir / "0", TempDir(), hundred, true);
    measureConvert(dir.path(), TempDir(), thousand, true);
  }
  printRatio("CPU: 1,000 drivers / 100 drivers", thousand.cpu, hundred.cpu, 12);
  fmt::print("{:<50} {:8.1f} MB  (at most 200)\n", "Peak memory: 1,000 drivers",
             thousand.peakMegabytes);
}

}  // namespace
}  // namespace gpdconv::test

int main(int argc, char** argv) {
  using namespace gpdconv::test;
  if (argc < 2 && !hasCorpus()) {
    fmt::print(stderr, "Usage: convert_bench FOLDER, a folder of .gpd files that are all models\n");
    return 2;
  }
  try {
    const fs::path drivers = argc < 2 ? corpusPath("drivers/kyocera") : argv[1];
    if (filesEndingIn(drivers, ".gpd").empty()) throw std::runtime_error("there is no .gpd file");
    compareWithPpdc(drivers);
    scaleDrivers(drivers);  // before this process grows: a child starts with its peak
    scaleFeatures();
  } catch (const std::exception& error) {
    fmt::print(stderr, "convert_bench: {}\n", error.what());
    return 1;
  }
}
