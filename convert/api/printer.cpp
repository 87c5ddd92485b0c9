#include <fmt/core.h>

#include <algorithm>

#include "convert/api/access.hpp"
#include "convert/api/printer_data.hpp"
#include "model/rules.hpp"
#include "model/solver.hpp"
#include "support/text.hpp"

namespace gpdconv {
namespace {

using Part = PrinterAccess::NamedData;

/// A choice has a name in an output only if its feature has one there too.
model::OutputName shownName(const model::OutputName& own, const model::OutputName& feature) {
  if (own && feature) return {.keyword = own.keyword};
  return {.reason = own || own.reason.empty() ? feature.reason : own.reason};
}

template <typename Item>
Part partFor(const model::Printer& printer, model::FeatureIndex index, const Item& item) {
  const model::Feature& feature = printer.features[index];
  return {.printer = &printer,
          .feature = index,
          .gpd = &item.name,
          .label = &item.label,
          .ppd = shownName(item.ppd, feature.ppd),
          .ipp = shownName(item.ipp, feature.ipp)};
}

/// The driver's own rules may name concealed features. These say the same without them.
std::vector<model::Rule> selectableRules(const model::Printer& printer) {
  std::vector<model::Fate> fates;
  fates.reserve(printer.features.size());
  for (const model::Feature& feature : printer.features) {
    if (feature.kind == model::Kind::Fixed) {
      fates.push_back(model::Fate::Fixed);
    } else {
      fates.push_back(selectable(feature) ? model::Fate::Offered : model::Fate::Hidden);
    }
  }
  return model::projectRules(printer, fates);
}

void addParts(PrinterAccess::PrinterData& data) {
  const model::Printer& printer = data.printer;
  data.features.reserve(printer.features.size());  // so that choices can point to their features
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    Part& feature = data.features.emplace_back(partFor(printer, index, printer.features[index]));
    for (const model::Option& option : printer.features[index].options) {
      Part& choice = feature.choices.emplace_back(partFor(printer, index, option));
      choice.parent = &feature;
      choice.option = feature.choices.size() - 1;
    }
  }
  for (model::Rule& rule : selectableRules(printer)) {
    const support::SourceFile* file = rule.location.file;
    data.rules.push_back({std::move(rule), file != nullptr ? file->path : "", &data.features});
  }
}

/// The parts that answer to the name in the first of the three spellings in which any does. IPP
/// gives several features one name: "finishings".
std::vector<const Part*> partsNamed(const std::vector<const Part*>& parts, std::string_view name) {
  std::vector<const Part*> found;
  const auto lookAt = [&](std::string_view prefix, const auto& spellingOf) {
    const std::string_view bare = name.substr(name.starts_with(prefix) ? prefix.size() : 0);
    if (!found.empty() || bare.empty()) return;
    std::copy_if(parts.begin(), parts.end(), std::back_inserter(found),
                 [&](const Part* part) { return spellingOf(*part) == bare; });
  };
  lookAt("", [](const Part& part) { return std::string_view(part.ppd.keyword); });
  lookAt("gpd:", [](const Part& part) { return std::string_view(*part.gpd); });
  lookAt("ipp:", [](const Part& part) { return std::string_view(part.ipp.keyword); });
  return found;
}

/// Never empty. `missing` starts the error: "there is no feature".
std::vector<const Part*> requireNamed(const std::vector<const Part*>& parts, std::string_view name,
                                      std::string_view missing) {
  std::vector<const Part*> found = partsNamed(parts, name);
  if (!found.empty()) return found;
  std::vector<std::string_view> names;
  for (const Part* part : parts) {
    names.insert(names.end(), {part->ppd.keyword, *part->gpd, part->ipp.keyword});
  }
  std::erase(names, "");
  throw Error(support::printable(
      fmt::format("{} '{}'{}", missing, name, support::suggestion(name, names))));
}

std::vector<const Part*> featuresNamed(const std::vector<Part>& features, std::string_view name) {
  std::vector<const Part*> all;
  all.reserve(features.size());
  for (const Part& feature : features) all.push_back(&feature);
  return requireNamed(all, name, "there is no feature");
}

/// Returns the features that the selection names.
std::vector<model::FeatureIndex> layOver(model::Configuration& configuration,
                                         const Selection& selection,
                                         const model::Printer& printer) {
  std::vector<model::FeatureIndex> named;
  for (const Choice& choice : selection) {
    const Part& part = *PrinterAccess::dataOf(choice);
    if (part.printer != &printer) {
      throw Error(
          fmt::format("{}.{} is a choice of another Printer", *part.parent->gpd, *part.gpd));
    }
    if (!selectable(printer.features[part.feature])) {
      throw Error(
          fmt::format("{} can't be selected: {}", *part.parent->gpd, part.parent->ppd.reason));
    }
    configuration[part.feature] = part.option;
    named.push_back(part.feature);
  }
  return named;
}

std::string errorsAmong(const std::vector<Message>& messages) {
  std::vector<std::string> lines;
  for (const Message& message : messages) {
    if (message.level == Message::Level::Error) lines.push_back(message.formatted);
  }
  return support::join(lines, "\n");
}

}  // namespace

Printer::Printer(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

Printer Printer::open(const std::string& path, const Options& options) {
  try {
    convert::Inputs inputs = convert::loadInputs({path}, ApiAccess::flagsOf(options));
    inputs.options.formats = {.ppd = false, .ipp = false, .json = false};
    const gpd::Driver& driver = convert::onlyDriver(inputs);
    const auto found = std::find_if(inputs.found.begin(), inputs.found.end(), [&](const auto& one) {
      return one.driver && &*one.driver == &driver;
    });
    convert::Conversion conversion = convertDriver(driver, inputs.options, inputs.tables);
    const auto data = std::make_shared<Data>();
    data->messages = messagesOf(*found, conversion);
    if (!conversion.printer) throw Error(errorsAmong(data->messages));
    data->printer = *std::move(conversion.printer);
    addParts(*data);
    return Printer(data);
  } catch (const support::Failure& failure) {
    throw Error(support::format(failure.diagnostic()));
  }
}

const std::string& Printer::model() const { return data_->printer.identity.model; }
const std::vector<Message>& Printer::messages() const { return data_->messages; }

std::vector<Feature> Printer::features() const {
  return PrinterAccess::handles<Feature>(data_, data_->features);
}

std::vector<Feature> Printer::hardware() const {
  std::vector<Feature> hardware = features();
  std::erase_if(hardware, [](const Feature& feature) { return !feature.isHardware(); });
  return hardware;
}

std::vector<Rule> Printer::rules() const {
  return PrinterAccess::handles<Rule>(data_, data_->rules);
}

Feature Printer::feature(std::string_view name) const {
  return PrinterAccess::handle<Feature>(data_, *featuresNamed(data_->features, name).front());
}

Choice Printer::choice(std::string_view feature, std::string_view name) const {
  std::vector<const Part*> choices;
  for (const Part* named : featuresNamed(data_->features, feature)) {
    for (const Part& choice : named->choices) choices.push_back(&choice);
  }
  const std::vector<const Part*> found =
      requireNamed(choices, name, fmt::format("{} has no choice", feature));
  // Of the choices that IPP can't tell apart, the name means the default, as it does in a job.
  const auto usual = std::find_if(found.begin(), found.end(), [&](const Part* choice) {
    return data_->printer.defaults[choice->feature] == choice->option;
  });
  return PrinterAccess::handle<Choice>(data_, usual != found.end() ? **usual : *found.front());
}

std::vector<Rule> Printer::check(const Selection& selection) const {
  model::Configuration configuration = data_->printer.defaults;
  layOver(configuration, selection, data_->printer);
  std::vector<Rule> broken;
  for (const PrinterAccess::RuleData& one : data_->rules) {
    if (one.rule.brokenBy(configuration)) broken.push_back(PrinterAccess::handle<Rule>(data_, one));
  }
  return broken;
}

Selection Printer::resolve(const Selection& wanted, const Selection& current) const {
  const model::Printer& printer = data_->printer;
  model::Configuration start = printer.defaults;
  layOver(start, current, printer);
  const std::vector<model::FeatureIndex> first = layOver(start, wanted, printer);
  try {
    // The defaults are valid, so there always is an answer.
    const model::Configuration resolved =
        model::Solver(printer).resolve(start, first).value_or(printer.defaults);
    Selection selection;
    for (const Part& feature : data_->features) {
      if (!selectable(printer.features[feature.feature])) continue;
      const Part& choice = feature.choices[resolved[feature.feature]];
      selection.push_back(PrinterAccess::handle<Choice>(data_, choice));
    }
    return selection;
  } catch (const support::Failure& failure) {
    throw Error(support::format(failure.diagnostic()));
  }
}

}  // namespace gpdconv
