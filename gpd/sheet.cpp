#include "gpd/sheet.hpp"

#include "model/margins.hpp"
#include "model/paper.hpp"

namespace gpdconv::gpd {
namespace {

using model::Choice;
using model::Length;

/// Whatever holds under `original` holds under `twin`, which is the feature's last option.
class Twinner {
 public:
  Twinner(Choice original, model::OptionIndex twin) : original_(original), twin_(twin) {}

  void apply(model::Printer& printer) const {
    applyToAll(printer.attributes.entries);
    applyToAll(printer.commands);
    for (model::Feature& feature : printer.features) {
      applyToAll(feature.attributes.entries);
      for (model::Option& option : feature.options) {
        applyToAll(option.attributes.entries);
        applyTo(option.select);
      }
    }
    for (model::Rule rule : std::vector(printer.rules)) {
      const auto term = std::find(rule.choices.begin(), rule.choices.end(), original_);
      if (term == rule.choices.end()) continue;
      term->option = twin_;
      printer.rules.push_back(std::move(rule));
    }
  }

 private:
  template <typename Map>
  void applyToAll(Map& entries) const {
    for (auto& [name, value] : entries) applyTo(value);
  }

  template <typename T>
  void applyTo(model::Conditional<T>& value) const {
    for (auto& one : value.cases) {
      for (model::Term& term : one.when) {
        if (term.feature == original_.feature && term.admits(original_.option))
          term.options.push_back(twin_);
      }
    }
  }

  Choice original_;
  model::OptionIndex twin_;
};

}  // namespace

model::OptionIndex addTwin(model::Printer& printer, Choice original, model::Option twin) {
  model::Feature& feature = printer.features[original.feature];
  while (feature.findOption(twin.name)) twin.name += '0';
  feature.options.push_back(std::move(twin));
  Twinner(original, feature.options.size() - 1).apply(printer);
  return feature.options.size() - 1;
}

model::OptionIndex addFixedSheet(model::Printer& printer, Choice custom) {
  model::Option sheet = printer.option(custom);
  const model::SizeRange range = *model::customRange(printer, sheet);
  const model::Size size{
      std::clamp(Length::fromMicrons(210'000), range.min.width, range.max.width),
      std::clamp(Length::fromMicrons(297'000), range.min.length, range.max.length)};
  if (const auto page = model::pageGeometry(printer, sheet, size, printer.defaults)) {
    const auto state = [&](model::AnyKey key, model::Pair value) {
      sheet.attributes[key].cases = {{{}, value, sheet.location}};
    };
    state(attr::kPrintableOrigin, page->printableOrigin);
    state(attr::kPrintableArea, page->printableArea);
    state(attr::kCursorOrigin, page->cursorOrigin);
  }
  sheet.name = "Option0";
  sheet.meanings = {};
  sheet.label = {};
  sheet.paper = size;
  for (const model::AnyKey key : std::initializer_list<model::AnyKey>{attr::kName, attr::kRcNameID,
                                                                      attr::kPrintSchemaKeywordMap})
    sheet.attributes.entries.erase(std::string(key.name));
  return addTwin(printer, custom, std::move(sheet));
}

}  // namespace gpdconv::gpd
