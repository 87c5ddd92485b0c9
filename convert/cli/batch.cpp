#include "convert/cli/batch.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <iostream>

#include "convert/cli/digest.hpp"
#include "convert/cli/in_order.hpp"
#include "convert/cli/output_names.hpp"
#include "convert/cli/progress.hpp"
#include "convert/cli/report.hpp"
#include "convert/codes.hpp"
#include "gpd/package/file_kind.hpp"
#include "support/text.hpp"

namespace gpdconv::convert {
namespace {

struct OutputText {
  std::string format;  ///< as the report names it; empty for a catalogue
  std::string suffix;
  std::string bytes;
};

/// What a worker hands over. The model is gone by then.
struct Converted {
  Outcome outcome;
  std::vector<OutputText> texts;
};

struct Tally {
  std::size_t converted = 0;
  std::size_t warned = 0;
  std::size_t failed = 0;
  std::size_t printing = 0;

  void add(const Outcome& outcome) {
    ++(outcome.status() == Status::Failed ? failed : converted);
    if (outcome.status() == Status::Warnings) ++warned;
    if (outcome.printing.language != print::Language::None) ++printing;
  }
};

std::vector<OutputText> takeTexts(Conversion& conversion, const Formats& formats) {
  std::vector<OutputText> texts;
  if (formats.ppd) texts.push_back({"ppd", ".ppd", std::move(conversion.ppd)});
  if (formats.ipp) {
    texts.push_back({"ipp", ".conf", std::move(conversion.ipp)});
    for (auto& [language, bytes] : conversion.catalogues) {
      texts.push_back(
          {"", (language.empty() ? "" : "." + language) + ".strings", std::move(bytes)});
    }
  }
  if (formats.json) texts.push_back({"json", ".json", std::move(conversion.json)});
  return texts;
}

Outcome notConverted(std::string source, std::string name, std::vector<support::Diagnostic> why) {
  return {.source = std::move(source),
          .model = std::move(name),
          .printing = {.reason = "the driver was not converted"},
          .diagnostics = std::move(why)};
}

/// --strict fails on any warning, so it has to show them all.
Digest::Detail detailOf(const BatchOptions& options) {
  if (options.checkOnly) return Digest::Detail::Everything;
  return options.verbose || options.strict ? Digest::Detail::AllWarnings
                                           : Digest::Detail::WhatMatters;
}

/// A line, if the outputs aren't named after their driver.
std::string renaming(const Outcome& outcome, const std::string& name) {
  if (outcome.outputs.empty() || name == naturalName(outcome.source)) return {};
  return fmt::format("{}: its outputs are named {}, as another driver has its name\n",
                     support::printable(outcome.source), name);
}

class Batch {
 public:
  Batch(Inputs inputs, const BatchOptions& options, const ProtectedFiles& given)
      : inputs_(std::move(inputs)), options_(options), given_(given) {
    inputs_.options.formats = options.checkOnly ? Formats{false, false, false} : options.formats;
    if (options.folder == "-" && inputs_.exactPath) {
      std::erase_if(inputs_.found, [&](const gpd::package::Found& found) {
        return found.driver && found.path != inputs_.exactPath;
      });
    }
    std::vector<std::string> paths;
    for (const auto& found : inputs_.found) paths.push_back(found.driver ? found.path : "");
    names_ = outputNames(paths);
    const auto drivers = paths.size() - std::count(paths.begin(), paths.end(), "");
    if (options.folder == "-" && drivers > 1) {
      throw UsageError(fmt::format(
          "-o - takes one model, and there are {}; choose one with --model, or give -o a folder",
          drivers));
    }
  }

  Tally run(Report* report) {
    const std::size_t jobs =
        options_.jobs != 0 ? options_.jobs : std::thread::hardware_concurrency();
    InOrder<Converted> results(names_.size(), jobs, [this](std::size_t i) { return convert(i); });
    Digest digest(detailOf(options_), names_.size());
    std::optional<Progress> progress(names_.size());
    Tally tally;
    for (const std::string& name : names_) {
      Converted next = results.next();
      write(next, name);
      progress->advance(digest.add(next.outcome.diagnostics) + renaming(next.outcome, name));
      tally.add(next.outcome);
      if (report != nullptr) report->add(next.outcome);
    }
    progress.reset();  // which erases the bar
    std::cerr << digest.finish();
    return tally;
  }

 private:
  Converted convert(std::size_t index) const {
    const gpd::package::Found& found = inputs_.found[index];
    Converted result{notConverted(found.path, found.modelName, found.diagnostics)};
    if (!found.driver) return result;
    Outcome& outcome = result.outcome;
    try {
      Conversion conversion = convertDriver(*found.driver, inputs_.options, inputs_.tables);
      const auto& said = conversion.diagnostics.all();
      outcome.diagnostics.insert(outcome.diagnostics.end(), said.begin(), said.end());
      if (!conversion.printer) return result;
      if (!options_.report.empty()) outcome.features = reportFeatures(*conversion.printer);
      result.texts = takeTexts(conversion, inputs_.options.formats);
      outcome.model = conversion.printer->identity.model;
      outcome.printing = std::move(conversion.printing);
    } catch (const std::exception& error) {
      outcome.diagnostics.push_back(internalError(found.path, error));
    }
    return result;
  }

  void write(Converted& converted, const std::string& name) const {
    Outcome& outcome = converted.outcome;
    if (converted.texts.empty()) return;
    try {
      if (options_.folder == "-") {
        writeStandardOutput(converted.texts.front().bytes);
        outcome.outputs.emplace_back(converted.texts.front().format, "-");
        return;
      }
      OutputFiles files;
      for (const OutputText& text : converted.texts) {
        const std::string path = std::filesystem::path(options_.folder) / (name + text.suffix);
        refuseReportsPath(path);
        if (given_.contains(path))
          throw support::Failure(codes::kUnwritable, path,
                                 "it is an input; give -o another folder");
        files.add(path, text.bytes);
        if (!text.format.empty()) outcome.outputs.emplace_back(text.format, path);
      }
      files.commit();
    } catch (const support::Failure& failure) {
      outcome.diagnostics.push_back(failure.diagnostic());
      outcome = notConverted(outcome.source, outcome.model, outcome.diagnostics);
    }
  }

  void refuseReportsPath(const std::filesystem::path& path) const {
    namespace fs = std::filesystem;
    const fs::path report = options_.report;
    std::error_code ignored;
    if (path.filename() == report.filename() &&
        fs::equivalent(path.parent_path() / ".", report.parent_path() / ".", ignored)) {
      throw support::Failure(codes::kUnwritable, path,
                             "--report names the same file; give it another");
    }
  }

  Inputs inputs_;
  const BatchOptions& options_;
  const ProtectedFiles& given_;
  std::vector<std::string> names_;
};

void checkStandardOutput(const BatchOptions& options) {
  if (options.folder != "-") return;
  const std::array wanted{options.formats.ppd, options.formats.ipp, options.formats.json};
  if (std::count(wanted.begin(), wanted.end(), true) != 1) {
    throw UsageError("-o - writes one output; choose it with --to ppd, --to ipp or --to json");
  }
  if (options.report == "-") throw UsageError("-o and --report can't both be standard output");
}

ProtectedFiles givenFiles(const std::vector<std::string>& paths, const CommonFlags& flags) {
  ProtectedFiles given;
  given.add(paths);
  given.add(flags.mappingFiles);
  given.add(flags.patchFiles);
  return given;
}

}  // namespace

// `--report *.gpd` would otherwise overwrite the first driver.
void checkReportName(const std::string& report, const std::vector<std::string>& paths,
                     const CommonFlags& flags) {
  using namespace gpd::package;
  if (givenFiles(paths, flags).contains(report)) {
    throw UsageError("--report would overwrite the input '" + report + "'");
  }
  if (kindByName(lookupKey(report)) == FileKind::Other) return;
  throw UsageError("--report takes the name of the JSON file to write, not '" + report + "'");
}

int runBatch(const std::vector<std::string>& paths, const CommonFlags& flags,
             const BatchOptions& options, const DeviceFlags& device) {
  checkStandardOutput(options);
  checkReportName(options.report, paths, flags);
  const ProtectedFiles given = givenFiles(paths, flags);
  std::optional<Report> report;
  if (!options.report.empty()) report.emplace(options.report);
  std::optional<Batch> batch;
  try {
    batch.emplace(loadInputsFor(device, paths, flags), options, given);
  } catch (const support::Failure& failure) {
    std::cerr << format(failure.diagnostic()) + '\n';
    // Or a script would go on to read the report of an earlier run.
    if (report) report->add(notConverted(failure.diagnostic().file, "", {failure.diagnostic()}));
    if (report) report->finish();
    return kExitFailed;
  }
  const Tally tally = batch->run(report ? &*report : nullptr);
  if (options.folder != "-") {
    std::cerr << fmt::format("{} {}, {} with warnings, {} failed, {} able to print\n",
                             tally.converted, options.checkOnly ? "checked" : "converted",
                             tally.warned, tally.failed, tally.printing);
  }
  if (report) report->finish();
  return tally.failed > 0 || (options.strict && tally.warned > 0) ? kExitFailed : kExitOk;
}

}  // namespace gpdconv::convert
