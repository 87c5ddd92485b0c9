#include "convert/query_driver.hpp"

namespace gpdconv::convert {

bool anyFlagGiven(const CommonFlags& flags) {
  const auto& [read, model, includeFolders, mappingFiles, filter] = flags;
  return !read.settings.empty() || !read.symbols.empty() || !read.locale.empty() ||
         !model.empty() || !includeFolders.empty() || !mappingFiles.empty() || filter.has_value();
}

DriverAnswers answersOf(const Inputs& inputs) {
  const gpd::Driver& driver = onlyDriver(inputs);
  ConversionOptions options = inputs.options;
  options.formats = {.ppd = true, .ipp = false};
  Conversion conversion = convertDriver(driver, options, inputs.tables);
  DriverAnswers answers{.path = driver.path};
  for (const model::Diagnostic& diagnostic : conversion.diagnostics.all()) {
    if (diagnostic.code.level == model::Level::Error) answers.errors.push_back(diagnostic);
  }
  if (conversion.printer) {
    answers.printer = ppd::queryPrinter(*conversion.printer,
                                        {"the PPD of " + driver.path, std::move(conversion.ppd)});
  }
  return answers;
}

}  // namespace gpdconv::convert
