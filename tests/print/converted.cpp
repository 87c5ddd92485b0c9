#include "tests/print/converted.hpp"

#include <cups/ppd.h>

#include <memory>

#ifdef GPDCONV_SANITIZE
#include <sanitizer/lsan_interface.h>
#endif

namespace gpdconv::test {
namespace {

std::unique_ptr<ppd_file_t, decltype(&ppdClose)> openPpd(const fs::path& path) {
  ppd_file_t* ppd = ppdOpenFile(path.c_str());
  if (ppd == nullptr) throw std::runtime_error("libcups can't read " + path.string());
  return {ppd, ppdClose};
}

void markOptions(ppd_file_t* ppd, int count, cups_option_t* options) {
#ifdef GPDCONV_SANITIZE
  // libcups 2.4 builds a cache here, whose presets and some of whose strings it never frees.
  const __lsan::ScopedDisabler knownLeak;
#endif
  cupsMarkOptions(ppd, count, options);
}

}  // namespace

cups_page_header2_t headerFor(const fs::path& ppd, const std::string& options) {
  const auto file = openPpd(ppd);
  cups_option_t* parsed = nullptr;
  const int count = cupsParseOptions(options.c_str(), 0, &parsed);
  ppdMarkDefaults(file.get());
  markOptions(file.get(), count, parsed);
  cups_page_header2_t header{};
  const int status = cupsRasterInterpretPPD(&header, file.get(), count, parsed, nullptr);
  cupsFreeOptions(count, parsed);
  if (status != 0) throw std::runtime_error(cupsRasterErrorString());
  return header;
}

std::vector<std::string> choicesOf(const fs::path& ppd, const char* keyword) {
  const auto file = openPpd(ppd);
  const ppd_option_t* option = ppdFindOption(file.get(), keyword);
  std::vector<std::string> names;
  for (int i = 0; option != nullptr && i < option->num_choices; ++i) {
    names.emplace_back(option->choices[i].choice);
  }
  return names;
}

RunResult filter(const fs::path& ppd, std::string_view raster, const std::string& options) {
  const TempDir folder;
  return run({program("rastertogpd"), "7", "alice", "Title", "1", options},
             {.environment = {{"PPD", ppd}}, .input = folder.write("job.ras", raster)});
}

ConvertedFiles::ConvertedFiles(const fs::path& gpd, const std::string& more,
                               const std::vector<std::string>& flags) {
  const fs::path source =
      more.empty() ? gpd : folder_.write(gpd.filename(), readFile(gpd) + more + "\n");
  std::vector<std::string> command = {program("gpdconv"), "convert", source, "-o", folder_ / "out"};
  command.insert(command.end(), flags.begin(), flags.end());
  const RunResult result = run(command);
  if (result.status != 0) throw std::runtime_error(result.err);
  diagnostics_ = result.err;
  for (const fs::directory_entry& file : fs::recursive_directory_iterator(folder_ / "out")) {
    if (file.path().extension() == ".ppd") ppd_ = file;
  }
}

RunResult ConvertedFiles::printNumbered(long count, const std::string& options, unsigned copies,
                                        bool collate) const {
  cups_page_header2_t common = header(options);
  common.NumCopies = copies;
  common.Collate = collate ? CUPS_TRUE : CUPS_FALSE;
  std::vector<Page> pages;
  for (long number = 1; number <= count; ++number) pages.push_back(numberedPage(common, number));
  return print(pages, options);
}

}  // namespace gpdconv::test
