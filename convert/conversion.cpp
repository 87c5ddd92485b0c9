#include "convert/conversion.hpp"

#include "convert/faults.hpp"
#include "convert/withholding.hpp"
#include "ipp/description.hpp"
#include "ipp/file.hpp"
#include "mappings/meanings.hpp"
#include "model/json.hpp"

namespace gpdconv::convert {
namespace {

void writeOutputs(const gpd::Driver& driver, const ConversionOptions& options,
                  const mappings::Tables& tables, Conversion& conversion) {
  model::Printer& printer = *conversion.printer;
  conversion.printing = print::assess(printer, conversion.diagnostics);
  if (options.filter || conversion.printing.language == print::Language::None) {
    mappings::removeFilterOptions(printer);
  } else if (!options.read.describeAll) {
    withholdWhatCannotWork(printer, options.read.settings, conversion.diagnostics);
  }
  // The PPD must be written first. It carries every option's IPP name, because its hardware can be
  // changed later, and describing the printer takes away the names that the hardware rules out.
  std::string ppd = ppd::writePpd(printer, {driver.file, options.filter, options.forSharing},
                                  tables, conversion.diagnostics);
  ipp::Description description = ipp::describe(printer, tables, conversion.diagnostics);
  if (options.formats.ppd) conversion.ppd = std::move(ppd);
  if (options.formats.json) conversion.json = model::toJson(printer);
  if (options.formats.ipp) {
    conversion.ipp = ipp::attributeFile(description.attributes);
    conversion.catalogues = std::move(description.catalogues);
  }
}

Conversion convertOnce(const gpd::Driver& driver, const ConversionOptions& options,
                       const mappings::Tables& tables) {
  Conversion conversion;
  try {
    conversion.printer = gpd::readPrinter(driver, options.read, tables, conversion.diagnostics);
    if (conversion.printer) writeOutputs(driver, options, tables, conversion);
    return conversion;
  } catch (const support::Failure& failure) {
    conversion.diagnostics.add(failure.diagnostic());
  } catch (const std::exception& error) {
    conversion.diagnostics.add(internalError(driver.path, error));
  }
  return {.diagnostics = std::move(conversion.diagnostics)};
}

}  // namespace

// The reader completes a driver that plainly lacks its page. Only a trial of the filter finds the
// less plain obstacles, such as a paper feed that the plug-in makes.
Conversion convertDriver(const gpd::Driver& driver, const ConversionOptions& options,
                         const mappings::Tables& tables) {
  Conversion first = convertOnce(driver, options, tables);
  if (!first.printer || first.printing.language != print::Language::None || options.filter ||
      !options.read.printerLanguage.empty()) {
    return first;
  }
  ConversionOptions again = options;
  again.read.failedWith = first.printer->completion ? first.printer->completion->name : "";
  Conversion second = convertOnce(driver, again, tables);
  return second.printing.language != print::Language::None ? std::move(second) : std::move(first);
}

}  // namespace gpdconv::convert
