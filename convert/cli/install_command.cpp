// Everything that can be known beforehand is checked before the first change to cupsd. What only
// cupsd can tell, such as whether it has the filter, is asked of a queue that is removed again if
// the answer is no. For a replacement that is a trial queue, so the one in use is never harmed.
#include "convert/cli/install_command.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <iostream>

#include "convert/cli/detect_command.hpp"
#include "convert/cli/device_search.hpp"
#include "convert/cli/output_files.hpp"
#include "convert/faults.hpp"
#include "device/codes.hpp"
#include "device/system_paper.hpp"
#include "device/test_page.hpp"
#include "model/solver.hpp"
#include "support/text.hpp"

namespace gpdconv::convert {
namespace {

/// What is to be installed.
struct InstallPlan {
  device::Queue queue;
  Detection detection;
  model::Printer printer;  ///< with the queue's defaults
  device::Sheet sheet;
  device::Stock stock = device::Stock::Sheets;
  std::string shownUri;
  std::string filter;
  bool replaces = false;
};

/// Only for a printer of sheets that can take that paper, and whose user named no other.
void preferSystemPaper(const model::Printer& printer, gpd::ReadOptions& options) {
  const model::FeatureIndex index = printer.findFeature(model::Role::PaperSize).value();
  const auto setsPaper = [&](const model::Setting& setting) {
    return model::findSetting(printer, setting).feature == index;
  };
  if (device::stockOf(printer) != device::Stock::Sheets || !options.locale.empty() ||
      std::any_of(options.settings.begin(), options.settings.end(), setsPaper)) {
    return;
  }
  std::vector<model::Choice> wanted;
  for (const model::Setting& one : options.settings) wanted.push_back(findSetting(printer, one));
  const std::string paper = device::systemPaper();
  const model::Feature& papers = printer.features[index];
  for (model::OptionIndex option = 0; option < papers.options.size(); ++option) {
    // "A4.Fullbleed" is A4 too.
    const std::string& keyword = papers.options[option].ppd.keyword;
    if (paper.empty() || !support::equalIgnoringCase(keyword.substr(0, keyword.find('.')), paper))
      continue;
    wanted.push_back({index, option});
    model::Solver solver(printer);
    solver.pinHardware();
    if (solver.allows(wanted)) {
      options.settings.push_back({papers.name, papers.options[option].name});
      return;
    }
    wanted.pop_back();
  }
}

/// A driver's slips are for `gpdconv check` to list: they would bury the few lines that matter
/// here.
Conversion convertForQueue(Inputs& inputs) {
  const gpd::Driver& driver = onlyDriver(inputs);
  const auto convert = [&] {
    Conversion conversion = convertDriver(driver, inputs.options, inputs.tables);
    for (const support::Diagnostic& one : conversion.diagnostics.all()) {
      if (one.code.level == support::Level::Error) throw support::Failure(one);
    }
    return conversion;
  };
  inputs.options.formats = {.ppd = true, .ipp = false};
  preferSystemPaper(convert().printer.value(), inputs.options.read);
  Conversion conversion = convert();
  if (conversion.printing.language == print::Language::None && !inputs.options.filter) {
    throw support::Failure(device::codes::kUnusableDriver, driver.path,
                           fmt::format("this driver can't print, so no queue is made: {}; {}",
                                       conversion.printing.reason, conversion.printing.advice));
  }
  return conversion;
}

Detection detectForQueue(const DeviceFlags& device, const InstallOptions& options, Inputs& inputs) {
  support::Diagnostics said;
  try {
    Detection detection =
        detect(device, options.noDetect ? Asking::Never : Asking::WherePossible, inputs, said);
    for (const support::Diagnostic& one : inputs.found.front().diagnostics) said.add(one);
    printWarnings(said);
    return detection;
  } catch (const support::Failure&) {
    printWarnings(said);
    throw;
  }
}

/// Whether there is a queue to replace.
bool checkQueueName(device::Scheduler& scheduler, const std::string& name, bool replace) {
  const std::optional<device::QueueState> existing = scheduler.state(name);
  if (!existing || (replace && !existing->isClass)) return existing.has_value();
  throw support::Failure(
      device::codes::kQueueExists, name,
      existing->isClass ? "this is a class of printers; choose another --name"
                        : "there is such a queue already; add --replace, or choose another --name");
}

InstallPlan planQueue(device::Scheduler& scheduler, const DeviceFlags& device,
                      const InstallOptions& options, Inputs& inputs) {
  InstallPlan plan{.detection = detectForQueue(device, options, inputs)};
  inputs.options.forSharing = options.share || options.replace;  // a replaced queue may be shared
  Conversion conversion = convertForQueue(inputs);
  plan.printer = std::move(conversion.printer.value());
  plan.sheet = device::defaultSheet(conversion.ppd);
  plan.stock = device::stockOf(plan.printer);
  plan.shownUri = device.uri.value().shown;
  plan.filter = inputs.options.filter ? inputs.options.filter->program : "rastertogpd";
  const std::string& model = plan.printer.identity.model;
  constexpr std::size_t kLongestDescription = 127;
  plan.queue = {.name = options.name.empty() ? device::queueNameFor(model) : options.name,
                .description = support::truncateUtf8(model, kLongestDescription),
                .deviceUri = device.uri->whole,
                .ppd = std::move(conversion.ppd),
                .defaults = device::jobDefaults(plan.stock, plan.sheet),
                .shared = options.share};
  plan.replaces = checkQueueName(scheduler, plan.queue.name, options.replace);
  if (plan.replaces && !options.share) plan.queue.shared.reset();
  return plan;
}

/// A queue that is removed again unless it is kept. An interrupt waits for that.
class TentativeQueue {
 public:
  TentativeQueue(device::Scheduler& scheduler, const device::Queue& queue)
      : scheduler_(scheduler), name_(queue.name) {
    scheduler.put(queue);
  }
  TentativeQueue(const TentativeQueue&) = delete;
  TentativeQueue& operator=(const TentativeQueue&) = delete;

  ~TentativeQueue() {
    try {
      if (!kept_) scheduler_.remove(name_);
    } catch (const support::Failure& failure) {
      std::cerr << format(failure.diagnostic()) << '\n';
    }
  }

  void keep() { kept_ = true; }

 private:
  DeferredSignals signals_;
  device::Scheduler& scheduler_;
  std::string name_;
  bool kept_ = false;
};

device::QueueState checkFilters(device::Scheduler& scheduler, const std::string& queue,
                                const std::string& filter) {
  const device::QueueState state = scheduler.state(queue).value();
  std::string fault;
  if (state.lacksFilter) {
    fault =
        fmt::format("CUPS lacks the filter {}; install it on the machine that runs CUPS", filter);
  } else if (state.distrustsFilter) {
    fault = fmt::format(
        "CUPS won't run the filter {}; it must belong to root, be executable, and "
        "be writable by nobody else",
        filter);
  } else if (!state.takesPdf) {
    fault = "CUPS can't draw PDF files for this queue; install cups-filters and ghostscript";
  }
  if (fault.empty()) return state;
  throw support::Failure(device::codes::kMissingFilter, scheduler.address(), fault);
}

struct Installed {
  bool announced = false;
  int testJob = 0;
};

Installed carryOut(device::Scheduler& scheduler, const InstallPlan& plan, bool testPage) {
  device::Queue first = plan.queue;
  if (plan.replaces) {
    first.name = fmt::format("gpdconv-trial-{}", getpid());
    first.shared = false;
    checkQueueName(scheduler, first.name, false);
  }
  TentativeQueue tentative(scheduler, first);
  Installed result{checkFilters(scheduler, first.name, plan.filter).announced};
  if (plan.replaces) scheduler.put(plan.queue);
  try {
    if (testPage) {
      result.testJob =
          scheduler.print(plan.queue.name, "Test page",
                          device::testPage(plan.printer.identity.model, plan.sheet, plan.stock));
    }
  } catch (const support::Failure&) {
    if (plan.replaces) std::cerr << plan.queue.name << " was replaced, but has no test page:\n";
    throw;
  }
  if (!plan.replaces) tentative.keep();
  return result;
}

/// What the queue has, and then what nobody knows of.
std::string hardwareLines(const InstallPlan& plan) {
  std::vector<std::string> fitted;
  std::vector<std::string> unknown;
  for (const device::Finding& finding : plan.detection.findings) {
    if (finding.state == device::State::NotFitted) continue;
    (finding.option ? fitted : unknown).push_back(labelOf(plan.detection.printer, finding));
  }
  if (plan.detection.findings.empty()) return {};
  std::string text;
  if (!fitted.empty() || unknown.empty()) {
    text += "  Hardware   " + (fitted.empty() ? "none fitted" : support::join(fitted, ", ")) + '\n';
  }
  if (unknown.empty()) return text;
  constexpr std::size_t kMostUnknown = 5;
  if (const std::size_t count = unknown.size(); count > kMostUnknown) {
    unknown.resize(kMostUnknown);
    unknown.back() = fmt::format("and {} more", count - kMostUnknown + 1);
  }
  return text + "  Unknown    " + support::join(unknown, ", ") +
         "\n             These keep the driver's defaults; 'gpdconv show' has their flags.\n";
}

std::string summaryOf(const InstallPlan& plan, bool dryRun) {
  const char* verb = dryRun ? (plan.replaces ? "Would replace" : "Would add")
                            : (plan.replaces ? "Replaced" : "Added");
  const model::Option* paper = plan.printer.selected(model::Role::PaperSize, plan.printer.defaults);
  const int columns = device::textColumns(plan.stock, plan.sheet);
  return fmt::format(
      "{} the queue {}\n  Model      {}\n  Device     {}\n  Paper      {}{}\n{}", verb,
      plan.queue.name, plan.printer.identity.model, plan.shownUri, paper->label.text,
      columns > 0 ? fmt::format(", with {} columns of text", columns) : "", hardwareLines(plan));
}

}  // namespace

int runInstall(const std::string& path, const CommonFlags& flags, DeviceFlags device,
               const InstallOptions& options) {
  Inputs inputs = loadInputs({path}, flags);
  const auto hasDriver = [](const gpd::package::Found& found) { return found.driver.has_value(); };
  if (std::none_of(inputs.found.begin(), inputs.found.end(), hasDriver))
    onlyDriver(inputs);  // throws
  device::Scheduler scheduler;
  if (!options.name.empty()) checkQueueName(scheduler, options.name, options.replace);
  if (!device.uri) device.uri = searchDevice(scheduler, inputs);
  const InstallPlan plan = planQueue(scheduler, device, options, inputs);
  if (options.dryRun) {
    std::cout << summaryOf(plan, true) << (options.share ? "  Shared     would be\n" : "")
              << (options.testPage ? "  Test page  would be printed\n" : "")
              << "Nothing was changed.\n";
    return kExitOk;
  }
  const Installed installed = carryOut(scheduler, plan, options.testPage);
  std::cout << summaryOf(plan, false);
  if (options.share) {
    std::cout << (installed.announced
                      ? "  Shared     yes\n"
                      : "  Shared     once CUPS shares printers: sudo cupsctl --share-printers\n");
  }
  if (options.testPage)
    std::cout << fmt::format("  Test page  sent as job {}\n", installed.testJob);
  std::cout << "Print with: " << shellWords({"lp", "-d", plan.queue.name, "FILE"}) << '\n';
  return kExitOk;
}

}  // namespace gpdconv::convert
