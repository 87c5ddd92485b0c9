// The features, choices and rules of gpdconv/printer.hpp.

#include "convert/api/printer_data.hpp"

namespace gpdconv {
namespace {

const PrinterAccess::NamedData& partOf(const Named& named) { return *PrinterAccess::dataOf(named); }

const model::Feature& modelOf(const Feature& feature) {
  return partOf(feature).printer->features[partOf(feature).feature];
}

Choice choiceAt(const Feature& feature, model::OptionIndex option) {
  return PrinterAccess::handle<Choice>(PrinterAccess::dataOf(feature),
                                       partOf(feature).choices[option]);
}

}  // namespace

Named::Named(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

const std::string& Named::gpdName() const { return *data_->gpd; }
const std::string& Named::ppdName() const { return data_->ppd.keyword; }
const std::string& Named::ippName() const { return data_->ipp.keyword; }
const std::string& Named::whyNotInPpd() const { return data_->ppd.reason; }
const std::string& Named::whyNotInIpp() const { return data_->ipp.reason; }

const std::string& Named::label(const std::string& language) const {
  return data_->label->textIn(language);
}

Feature Choice::feature() const {
  return PrinterAccess::handle<Feature>(PrinterAccess::dataOf(*this), *partOf(*this).parent);
}

bool Choice::operator==(const Choice& other) const { return &partOf(*this) == &partOf(other); }

std::vector<Choice> Feature::choices() const {
  return PrinterAccess::handles<Choice>(PrinterAccess::dataOf(*this), partOf(*this).choices);
}

Choice Feature::defaultChoice() const {
  return choiceAt(*this, partOf(*this).printer->defaults[partOf(*this).feature]);
}

bool Feature::isSelectable() const { return selectable(modelOf(*this)); }

bool Feature::isHardware() const { return modelOf(*this).isOfferedHardware(); }

std::optional<Choice> Feature::installedChoice() const {
  const std::optional<model::OptionIndex> installed = modelOf(*this).installed;
  if (!installed || !isHardware()) return std::nullopt;
  return choiceAt(*this, *installed);
}

bool Feature::operator==(const Feature& other) const { return &partOf(*this) == &partOf(other); }

Rule::Rule(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

std::vector<Choice> Rule::choices() const {
  std::vector<Choice> choices;
  choices.reserve(data_->rule.choices.size());
  for (const model::Choice choice : data_->rule.choices) {
    const auto& part = (*data_->features)[choice.feature].choices[choice.option];
    choices.push_back(PrinterAccess::handle<Choice>(data_, part));
  }
  return choices;
}

const std::string& Rule::file() const { return data_->file; }
std::uint32_t Rule::line() const { return data_->rule.location.line; }
bool Rule::operator==(const Rule& other) const { return data_ == other.data_; }

}  // namespace gpdconv
