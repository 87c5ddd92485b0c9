#include "convert/cli/show.hpp"

#include <fmt/core.h>

#include <ostream>
#include <utility>

#include "convert/cli/show_hardware.hpp"
#include "convert/cli/show_options.hpp"
#include "convert/faults.hpp"

namespace gpdconv::convert {
namespace {

void showPrinting(const print::Printability& printing, Screen& screen) {
  if (printing.language == print::Language::None) {
    screen.paragraph("  Prints    ", "no: " + printing.reason);
    screen.paragraph("  Advice    ", printing.advice);
  } else {
    screen.paragraph("  Prints    ", fmt::format("yes, {}", label(printing.language)));
  }
  if (const auto& completion = printing.completion) {
    screen.paragraph("  Completed ",
                     fmt::format("with '{}', because {}", completion->name, completion->evidence));
    if (!completion->omitted.empty()) screen.list("  Left out  ", completion->omitted, 2);
  }
}

void showUnreadParts(const gpd::PackageInfo& package, Screen& screen) {
  if (!package.ownRenderer.empty()) {
    screen.paragraph(
        "  Not read  ",
        package.ownRenderer + ", which Windows prints with instead of the GPD's commands");
  }
  if (!package.constraintScript.empty()) {
    screen.paragraph("  Not read  ",
                     package.constraintScript + ", a script that may add options and rules");
  }
}

std::size_t warningCount(const support::Diagnostics& diagnostics) {
  const std::vector<support::Diagnostic>& all = diagnostics.all();
  return static_cast<std::size_t>(std::count_if(all.begin(), all.end(), [](const auto& one) {
    return one.code.level == support::Level::Warning;
  }));
}

std::string screenFor(const gpd::Driver& driver, const Conversion& conversion,
                      const model::Printer& printer, const mappings::Tables& tables) {
  Screen screen;
  screen.line(printer.identity.model);
  screen.line("  Driver    " + driver.path);
  std::vector<std::string> others = printer.identity.products;
  std::erase(others, printer.identity.model);
  if (!others.empty()) screen.list("  Also for  ", others, 2);
  showPrinting(conversion.printing, screen);
  showUnreadParts(driver.package, screen);
  if (const std::size_t warnings = warningCount(conversion.diagnostics); warnings > 0) {
    screen.line(fmt::format("  Warnings  {}, which 'gpdconv check' lists", warnings));
  }
  showHardware(printer, screen);
  showOptions(printer, tables, screen);
  screen.heading("'gpdconv query INPUT NAME' lists all the choices of an option.");
  return screen.text();
}

}  // namespace

int showDrivers(const std::vector<gpd::Driver>& drivers, const ConversionOptions& options,
                const mappings::Tables& tables, std::ostream& out, std::ostream& err) {
  int status = kExitOk;
  std::string_view separator;
  for (const gpd::Driver& driver : drivers) {
    Conversion conversion = convertDriver(driver, options, tables);
    try {
      if (conversion.printer) {
        const std::string screen = screenFor(driver, conversion, *conversion.printer, tables);
        out << std::exchange(separator, "\n\n") << screen;
      }
    } catch (const support::Failure& failure) {
      conversion.diagnostics.add(failure.diagnostic());
    }
    for (const support::Diagnostic& diagnostic : conversion.diagnostics.all()) {
      if (diagnostic.code.level != support::Level::Error) continue;
      err << support::format(diagnostic) << '\n';
      status = kExitFailed;
    }
  }
  return status;
}

}  // namespace gpdconv::convert
