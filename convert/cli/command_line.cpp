#include "convert/cli/command_line.hpp"

#include <CLI/CLI.hpp>

#include <algorithm>
#include <charconv>
#include <utility>

#include "device/queue.hpp"
#include "support/text.hpp"

namespace gpdconv::convert {
namespace {

constexpr const char* kInputHelp = "A GPD, an INF, a folder, an archive or an installer";

constexpr const char* kMainExamples = R"(Examples:
  gpdconv show laser.gpd
  gpdconv convert laser.gpd --installed DuplexUnit -o out
  gpdconv convert drivers/ vendor.zip -o out --report out/report.json
  gpdconv check laser.gpd --strict
  gpdconv query laser.gpd InputSlot --attribute DefaultOption
  gpdconv detect vendor.zip --device socket://printer.example
  sudo gpdconv install vendor.zip --test-page

'gpdconv SUBCOMMAND --help' lists the flags of each.
Exit status: 0 done, 1 an input failed (or warned, under --strict), 2 wrong usage.)";

constexpr const char* kConvertExamples = R"(Examples:
  gpdconv convert laser.gpd -o out
  gpdconv convert laser.gpd --installed DuplexUnit --set PageSize=A4 --to ppd -o -
  gpdconv convert vendor.zip --model "Laser 200" --locale de_DE -o out
  gpdconv convert drivers/ -o out --report out/report.json)";

constexpr const char* kCheckExamples = R"(Examples:
  gpdconv check laser.gpd
  gpdconv check drivers/ --strict --report check.json)";

constexpr const char* kShowExamples = R"(Examples:
  gpdconv show laser.gpd --installed DuplexUnit
  gpdconv show vendor.zip --model "Laser 200")";

constexpr const char* kQueryExamples = R"(Examples:
  gpdconv query laser.gpd
  gpdconv query laser.gpd InputSlot --attribute DefaultOption
  gpdconv query laser.ppd PageSize A4 --attribute PaperDimension
  gpdconv query laser.gpd --global)";

constexpr const char* kDetectExamples = R"(Examples:
  gpdconv detect vendor.zip --device socket://printer.example
  gpdconv detect vendor.zip --device lpd://printer.example/lp --community office --report -)";

constexpr const char* kInstallExamples = R"(Examples:
  gpdconv install vendor.zip --test-page
  gpdconv install vendor.zip --device socket://printer.example --name office --share
  gpdconv install setup.exe --model "Receipt 80" --device serial:/dev/ttyS0 --dry-run)";

[[noreturn]] void refuseValue(const std::string& flag, const std::string& value,
                              const std::string& wanted) {
  throw UsageError(flag + " takes " + wanted + ", not '" + value + "'");
}

model::Setting parseSetting(const std::string& text) {
  const std::size_t equals = text.find('=');
  if (equals == std::string::npos || equals == 0 || equals + 1 == text.size()) {
    refuseValue("--set", text, "FEATURE=CHOICE, such as PageSize=A4");
  }
  return {text.substr(0, equals), text.substr(equals + 1)};
}

void addFormats(const std::string& text, Formats& formats) {
  for (const std::string& name : support::split(support::lowered(text), ',')) {
    if (name != "ppd" && name != "ipp" && name != "json") {
      refuseValue("--to", name, "ppd, ipp or json");
    }
    (name == "ppd" ? formats.ppd : name == "ipp" ? formats.ipp : formats.json) = true;
  }
}

std::size_t parseJobs(const std::string& text) {
  constexpr std::size_t kMostJobs = 1024;
  std::size_t jobs = 0;
  const char* end = text.data() + text.size();
  if (std::from_chars(text.data(), end, jobs).ptr != end || jobs == 0 || jobs > kMostJobs) {
    refuseValue("-j", text, "a number from 1 to " + std::to_string(kMostJobs));
  }
  return jobs;
}

/// A flag with one value. It may be repeated, and `use` sees the values in the order given.
CLI::Option* addValueFlag(CLI::App& command, const std::string& names, const std::string& valueName,
                          const std::string& help,
                          const std::function<void(const std::string&)>& use) {
  const auto checked = [=](const std::string& value) {
    if (value.empty()) refuseValue(names.substr(0, names.find(',')), value, valueName);
    use(value);
  };
  return command.add_option_function<std::string>(names, checked, help)
      ->type_name(valueName)
      ->trigger_on_parse();
}

void addCommonFlags(CLI::App& command, CommonFlags& flags) {
  using Text = const std::string&;
  addValueFlag(command, "--set", "FEATURE=CHOICE", "Set a default, or say which hardware is fitted",
               [&](Text text) { flags.read.settings.push_back(parseSetting(text)); });
  addValueFlag(command, "--installed", "NAME", "Say that this hardware is fitted; 'show' lists it",
               [&](Text text) { flags.read.settings.push_back({text}); });
  addValueFlag(command, "--model", "TEXT", "Only the models whose name contains this",
               [&](Text text) { flags.model = text; });
  addValueFlag(command, "--locale", "LOCALE", "Default paper size and language, such as de_DE",
               [&](Text text) {
                 const auto locale = parseLocale(text);
                 if (!locale) refuseValue("--locale", text, "a name such as de_DE");
                 flags.read.locale = *locale;
               });
  addValueFlag(command, "-I", "DIR", "Look here too for includes and DLLs",
               [&](Text text) { flags.includeFolders.push_back(text); });
  addValueFlag(command, "-D", "SYMBOL", "Define a preprocessor symbol",
               [&](Text text) { flags.read.symbols.push_back(text); });
  addValueFlag(command, "--mappings", "FILE", "Lay this YAML over the built-in tables of names",
               [&](Text text) { flags.mappingFiles.push_back(text); });
  addValueFlag(command, "--filter", "MIME:PROGRAM", "Name this CUPS filter instead of rastertogpd",
               [&](Text text) {
                 flags.filter = parseFilter(text);
                 if (flags.filter) return;
                 refuseValue("--filter", text,
                             "MIME:PROGRAM, such as application/vnd.cups-raster:rastertohp");
               });
}

/// The flags that say how a driver is completed, and what its outputs offer.
void addDescriptionFlags(CLI::App& command, CommonFlags& flags) {
  using Text = const std::string&;
  addValueFlag(command, "--patch", "FILE", "Read this GPD text after the driver's own",
               [&](Text text) { flags.patchFiles.push_back(text); });
  addValueFlag(command, "--printer-language", "NAME",
               "Complete the driver with escpos, pclxl, labelwriter or halftone; or none",
               [&](Text text) { flags.read.printerLanguage = support::lowered(text); });
  command.add_flag("--describe-all", flags.read.describeAll,
                   "Keep the choices that the filter can't carry out");
  addValueFlag(command, "--languages", "LIST", "Only these translations, such as de,fr; or none",
               [&](Text text) {
                 flags.read.languages = parseLanguages(text);
                 if (!flags.read.languages)
                   refuseValue("--languages", text, "names such as de,fr, or none");
               });
  addValueFlag(command, "--paper-names", "STYLE", "standard, or points for keywords like w136h595",
               [&](Text text) {
                 if (text != "points" && text != "standard")
                   refuseValue("--paper-names", text, "standard or points");
                 flags.read.paperNames = text == "points" ? mappings::PaperNames::Points
                                                          : mappings::PaperNames::Standard;
               });
}

void addBatchFlags(CLI::App& command, Invocation& call) {
  command.add_option("INPUT", call.inputs, kInputHelp)->type_name("")->required();
  addValueFlag(command, "--report", "FILE", "Write what became of each driver, as JSON",
               [&](const std::string& text) { call.batch.report = text; });
  command.add_flag("--strict", call.batch.strict, "Exit 1 on warnings too");
  addValueFlag(command, "-j,--jobs", "N", "Drivers at a time (default: one for each core)",
               [&](const std::string& text) { call.batch.jobs = parseJobs(text); });
}

void addOutputFlags(CLI::App& command, BatchOptions& batch) {
  addValueFlag(command, "-o,--output", "DIR", "Write here (default: .); - is standard output",
               [&](const std::string& text) { batch.folder = text; });
  command.add_flag("-v,--verbose", batch.verbose, "Print every warning");
  addValueFlag(command, "--to", "FORMATS", "Any of ppd,ipp,json (default: ppd,ipp)",
               [&batch, first = true](const std::string& text) mutable {
                 if (std::exchange(first, false)) batch.formats = {false, false, false};
                 addFormats(text, batch.formats);
               });
}

void addWord(CLI::App& command, const std::string& name, const std::string& help,
             const std::function<void(const std::string&)>& use) {
  command.add_option_function<std::string>(name, use, help)
      ->type_name("")
      ->required(name == "INPUT");
}

void addQueryFlags(CLI::App& command, Invocation& call) {
  using Text = const std::string&;
  addWord(command, "INPUT", std::string(kInputHelp) + "; or any PPD",
          [&](Text text) { call.inputs = {text}; });
  addWord(command, "FEATURE", "By its PPD or GPD name",
          [&](Text text) { call.query.feature = text; });
  addWord(command, "OPTION", "One of its options", [&](Text text) { call.query.option = text; });
  addValueFlag(command, "--attribute", "NAME", "Print the bare value of this attribute",
               [&](Text text) { call.query.attribute = text; });
  command.add_flag("--global", call.query.global, "Ask about the printer as a whole")
      ->excludes("FEATURE");
}

/// `install` can find the printer by itself, so only there may --snmp stand without --device.
CLI::Option* addDeviceFlags(CLI::App& command, DeviceFlags& flags, bool findsDevice = false) {
  using Text = const std::string&;
  CLI::Option* uri =
      addValueFlag(command, "--device", "URI",
                   "The printer, which is asked for its model and hardware", [&](Text text) {
                     flags.uri = device::parseDeviceUri(text);
                     if (!flags.uri)
                       refuseValue("--device", text, "a URI such as socket://printer.example");
                   });
  CLI::Option* snmp =
      addValueFlag(command, "--snmp", "HOST[:PORT]",
                   "Ask here (default: the device's host, port 161)", [&](Text text) {
                     flags.snmp = device::parseEndpoint(text);
                     if (!flags.snmp) refuseValue("--snmp", text, "HOST or HOST:PORT");
                   });
  CLI::Option* community =
      addValueFlag(command, "--community", "TEXT", "The SNMP read community (default: public)",
                   [&](Text text) { flags.community = text; });
  if (!findsDevice) {
    snmp->needs(uri);
    community->needs(uri);
  }
  return uri;
}

void addDetectFlags(CLI::App& command, Invocation& call) {
  addWord(command, "INPUT", kInputHelp, [&](const std::string& text) { call.inputs = {text}; });
  addDeviceFlags(command, call.device)->required();
  addValueFlag(command, "--report", "FILE", "Write the findings as JSON; - is standard output",
               [&](const std::string& text) { call.batch.report = text; });
}

void addInstallFlags(CLI::App& command, Invocation& call) {
  InstallOptions& install = call.install;
  addWord(command, "INPUT", kInputHelp, [&](const std::string& text) { call.inputs = {text}; });
  addDeviceFlags(command, call.device, true);
  addValueFlag(command, "--name", "QUEUE", "The queue's name (default: the model's)",
               [&](const std::string& text) {
                 install.name = text;
                 if (device::isQueueName(text)) return;
                 refuseValue("--name", text, "up to 127 bytes without spaces, quotes or /\\?#@");
               });
  command.add_flag("--no-detect", install.noDetect, "Send the printer no SNMP")
      ->excludes("--snmp", "--community");
  command.add_flag("--share", install.share, "Offer the queue to other machines and phones");
  command.add_flag("--test-page", install.testPage, "Print a test page");
  command.add_flag("--replace", install.replace, "Replace a queue of the same name");
  command.add_flag("--dry-run", install.dryRun, "Say what would be done, and change nothing");
}

void addSubcommands(CLI::App& app, Invocation& call) {
  const auto add = [&](Subcommand which, const char* name, const char* help,
                       const char* examples) -> CLI::App& {
    return *app.add_subcommand(name, help)->footer(examples)->callback([&call, which] {
      call.subcommand = which;
      call.batch.checkOnly = which == Subcommand::Check;
    });
  };
  CLI::App& convert = add(Subcommand::Convert, "convert",
                          "Write a PPD and IPP attributes for each model", kConvertExamples);
  addOutputFlags(convert, call.batch);
  addBatchFlags(convert, call);
  addDeviceFlags(convert, call.device);
  addBatchFlags(add(Subcommand::Check, "check", "Report a driver's mistakes, and write nothing",
                    kCheckExamples),
                call);
  CLI::App& show = add(Subcommand::Show, "show", "Describe a printer, its hardware and its options",
                       kShowExamples);
  addWord(show, "INPUT", kInputHelp, [&](const std::string& text) { call.inputs = {text}; });
  addDeviceFlags(show, call.device);
  addQueryFlags(add(Subcommand::Query, "query", "List features and options, or print an attribute",
                    kQueryExamples),
                call);
  addDetectFlags(add(Subcommand::Detect, "detect", "Ask a printer for its model and its hardware",
                     kDetectExamples),
                 call);
  addInstallFlags(
      add(Subcommand::Install, "install", "Make a CUPS queue for a printer", kInstallExamples),
      call);
  for (CLI::App* command : app.get_subcommands({})) {
    addCommonFlags(*command, call.flags);
    addDescriptionFlags(*command, call.flags);
  }
}

/// CLI11 would say no more than that a subcommand is required.
void checkFirstWord(const std::string& word) {
  const std::vector<std::string_view> names{"convert", "check",  "show",
                                            "query",   "detect", "install"};
  if (word.starts_with('-') || std::count(names.begin(), names.end(), word) != 0) return;
  std::string hint = support::suggestion(word, names);
  if (hint.empty()) hint = "; to convert it, run: gpdconv convert " + word;
  throw UsageError("'" + word + "' is not a subcommand" + hint);
}

}  // namespace

std::variant<Invocation, int> parseCommandLine(int argc, const char* const* argv) {
  Invocation call{.flags = {.runUnpackers = true}};
  CLI::App app("Convert Windows GPD printer drivers to CUPS PPD files and IPP attributes.\n",
               "gpdconv");
  app.set_version_flag("--version", "gpdconv " GPDCONV_VERSION, "Print the version and exit");
  app.require_subcommand(1);
  addSubcommands(app, call);
  app.footer(kMainExamples);
  if (argc < 2) {
    std::cerr << app.help();
    return kExitUsage;
  }
  checkFirstWord(argv[1]);
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& answered) {
    return app.exit(answered);
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }
  return call;
}

}  // namespace gpdconv::convert
