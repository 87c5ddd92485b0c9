#include "print/backend.hpp"

#include "print/languages.hpp"

namespace gpdconv::print {

Driver::Driver(const model::Printer& printer, model::Configuration configuration,
               model::Size custom)
    : setup(printer, std::move(configuration), custom) {
  try {
    setCopies(1);
    // An argument that has no value must not come to light in the middle of a job.
    for (const Step& step : setup.steps) setup.bytes(step.command);
    if (setup.unsendable) throw Obstacle(*setup.unsendable);
  } catch (const support::Failure& failure) {
    throw setup.obstacle(failure.what(), {model::Role::PaperSize, model::Role::Resolution});
  }
}

void Driver::setCopies(int copies) {
  setup.variables[model::Variable::NumOfCopies] = copies;
  backend = makeBackend(setup);
}

}  // namespace gpdconv::print
