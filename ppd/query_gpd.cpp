// Lays a GPD's own names and attributes over the answers of its PPD.

#include <algorithm>

#include "model/json.hpp"
#include "model/paper.hpp"
#include "ppd/query.hpp"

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

/// The member with this PPD keyword, or else a new one that only the GPD has.
Subject& counterpart(Subject& parent, std::string_view keyword, const std::string& gpdKeyword,
                     const model::Label& label) {
  auto found = std::find_if(parent.members.begin(), parent.members.end(), [&](const Subject& one) {
    return !keyword.empty() && one.keyword == keyword && one.gpdKeyword.empty();
  });
  Subject& subject = found != parent.members.end() ? *found : parent.members.emplace_back();
  subject.gpdKeyword = gpdKeyword;
  addUnlessAnswered(subject, {"DisplayName", attribute::Text{label.text}});
  return subject;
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
    const bool custom = feature.role == model::Role::PaperSize && model::isCustomSize(option);
    const std::string keyword = custom ? "CustomPageSize" : option.ppd.keyword;
    Subject& member = counterpart(subject, keyword, option.name, option.label);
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

}  // namespace

Subject queryPrinter(const model::Printer& printer, const model::SourceFile& ppd) {
  Subject subject = queryPpd(ppd);
  subject.attributes.push_back({"GPDFeatures", gpdNamesOf(printer.features)});
  addGpdAttributes(printer.attributes, printer.defaults, subject);
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    addGpdFeature(printer, index, subject);
  }
  return subject;
}

}  // namespace gpdconv::ppd
