// Lays a GPD's own names and attributes over the answers of its PPD.

#include <algorithm>

#include "model/embedded.hpp"
#include "model/json.hpp"
#include "model/paper.hpp"
#include "ppd/query/file.hpp"
#include "ppd/query/query.hpp"

namespace gpdconv::ppd {
namespace {

struct AsAttributeValue {
  attribute::Value operator()(bool truth) const { return truth; }
  attribute::Value operator()(std::int32_t number) const { return number; }
  attribute::Value operator()(model::Unbounded) const { return attribute::Keyword{"*"}; }
  attribute::Value operator()(const model::Symbol& symbol) const {
    return attribute::Keyword{symbol.name};
  }
  attribute::Value operator()(const std::string& text) const { return attribute::Text{text}; }
  attribute::Value operator()(model::Pair pair) const { return attribute::Size{pair.x, pair.y}; }
  attribute::Value operator()(const model::Rect& rect) const {
    return attribute::Rect{rect.topLeft.x, rect.topLeft.y, rect.bottomRight.x, rect.bottomRight.y};
  }
  attribute::Value operator()(const model::List& list) const { return attribute::Keywords{list}; }
  attribute::Value operator()(const model::Resource& resource) const { return resource.id; }
  attribute::Value operator()(const model::Expression& expression) const {
    return attribute::Keyword{model::toText(expression)};
  }
};

/// Where both have an attribute of one name, the PPD's answer stands.
void addUnlessAnswered(Subject& subject, Attribute answer) {
  const bool answered = std::any_of(subject.attributes.begin(), subject.attributes.end(),
                                    [&](const Attribute& one) { return one.name == answer.name; });
  if (!answered) subject.attributes.push_back(std::move(answer));
}

void addGpdAttributes(const model::Attributes& attributes,
                      const model::Configuration& configuration, Subject& subject) {
  for (const auto& [keyword, conditional] : attributes.entries) {
    if (const model::Value* value = conditional.at(configuration)) {
      addUnlessAnswered(subject, {keyword, std::visit(AsAttributeValue{}, *value)});
    }
  }
}

/// Gives the member with this PPD keyword its GPD name. Null if the PPD has none.
Subject* nameMember(Subject& parent, std::string_view keyword, const std::string& gpdKeyword) {
  for (Subject& member : parent.members) {
    if (keyword.empty() || member.keyword != keyword || !member.gpdKeyword.empty()) continue;
    member.gpdKeyword = gpdKeyword;
    return &member;
  }
  return nullptr;
}

/// That member, or else a new one that only the GPD has.
Subject& counterpart(Subject& parent, std::string_view keyword, const std::string& gpdKeyword,
                     const model::Label& label) {
  if (Subject* member = nameMember(parent, keyword, gpdKeyword)) return *member;
  parent.members.push_back(
      {.gpdKeyword = gpdKeyword, .attributes = {{"DisplayName", attribute::Text{label.text}}}});
  return parent.members.back();
}

std::string_view queryKeyword(const model::Feature& feature, const model::Option& option) {
  if (feature.role == model::Role::PaperSize && model::isCustomSize(option))
    return "CustomPageSize";
  return option.ppd.keyword;
}

template <typename Named>
attribute::Keywords gpdNamesOf(const std::vector<Named>& list) {
  attribute::Keywords keywords;
  for (const Named& one : list) keywords.names.push_back(one.name);
  return keywords;
}

void addGpdOptions(const model::Printer& printer, model::FeatureIndex index, Subject& subject) {
  const model::Feature& feature = printer.features[index];
  model::Configuration configuration = printer.defaults;
  for (model::OptionIndex i = 0; i < feature.options.size(); ++i) {
    const model::Option& option = feature.options[i];
    Subject& member =
        counterpart(subject, queryKeyword(feature, option), option.name, option.label);
    member.attributes.push_back({"GPDKeyword", attribute::Keyword{option.name}});
    configuration[index] = i;
    addGpdAttributes(option.attributes, configuration, member);
  }
}

void addGpdFeature(const model::Printer& printer, model::FeatureIndex index, Subject& parent) {
  const model::Feature& feature = printer.features[index];
  Subject& subject = counterpart(parent, feature.ppd.keyword, feature.name, feature.label);
  const model::Option& chosen = feature.options[printer.defaults[index]];
  addUnlessAnswered(subject, {"DefaultOption", attribute::Keyword{chosen.name}});
  subject.attributes.push_back({"GPDKeyword", attribute::Keyword{feature.name}});
  subject.attributes.push_back({"GPDOptions", gpdNamesOf(feature.options)});
  addGpdAttributes(feature.attributes, printer.defaults, subject);
  addGpdOptions(printer, index, subject);
}

/// Empty for a PPD that isn't ours. Damaged printing data is for the filter to report, as every
/// answer but the GPD's names stands without it.
std::vector<model::Feature> embeddedFeatures(const support::SourceFile& ppd) {
  try {
    return model::readEmbedded(ppd.text, ppd.path).features;
  } catch (const support::Failure&) {
    return {};
  }
}

}  // namespace

Subject queryPpdFile(const std::string& path) {
  const support::SourceFile ppd = readPpdFile(path);
  Subject printer = queryPpd(ppd);
  for (const model::Feature& feature : embeddedFeatures(ppd)) {
    if (feature.belongsToFilter()) continue;
    Subject* subject = nameMember(printer, feature.ppd.keyword, feature.name);
    if (subject == nullptr) continue;
    for (const model::Option& option : feature.options) {
      nameMember(*subject, queryKeyword(feature, option), option.name);
    }
  }
  return printer;
}

Subject queryPrinter(const model::Printer& printer, const support::SourceFile& ppd) {
  Subject subject = queryPpd(ppd);
  attribute::Keywords features;
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    if (printer.features[index].belongsToFilter()) continue;
    features.names.push_back(printer.features[index].name);
    addGpdFeature(printer, index, subject);
  }
  subject.attributes.push_back({"GPDFeatures", std::move(features)});
  addGpdAttributes(printer.attributes, printer.defaults, subject);
  return subject;
}

}  // namespace gpdconv::ppd
