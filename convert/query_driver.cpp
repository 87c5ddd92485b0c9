#include "convert/query_driver.hpp"

namespace gpdconv::convert {

DriverAnswers answersOf(const Inputs& inputs) {
  const gpd::Driver& driver = onlyDriver(inputs);
  ConversionOptions options = inputs.options;
  options.formats = {.ppd = true, .ipp = false};
  Conversion conversion = convertDriver(driver, options, inputs.tables);
  DriverAnswers answers{.path = driver.path};
  for (const gpd::package::Found& found : inputs.found) {
    if (!found.driver) answers.errors.push_back(found.diagnostics.at(0));
  }
  for (const support::Diagnostic& diagnostic : conversion.diagnostics.all()) {
    if (diagnostic.code.level == support::Level::Error) answers.errors.push_back(diagnostic);
  }
  if (conversion.printer) {
    answers.printer = ppd::queryPrinter(*conversion.printer,
                                        {"the PPD of " + driver.path, std::move(conversion.ppd)});
  }
  return answers;
}

}  // namespace gpdconv::convert
