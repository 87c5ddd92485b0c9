// A PPD's features and options, as Windows' PostScript driver presents them to a plug-in.

#include <algorithm>
#include <set>

#include "ppd/query/attributes.hpp"
#include "ppd/query/query.hpp"
#include "support/text.hpp"

namespace gpdconv::ppd {
namespace {

attribute::Text displayName(const QuerySource& source, const Statement* statement,
                            std::string_view keyword) {
  const bool translated = statement != nullptr && !statement->translation.empty();
  return {translated ? source.text(statement->translation) : std::string(keyword)};
}

/// Only JCL code has hex substrings; in PostScript they belong to the code.
attribute::Binary invocationOf(const QuerySource& source, const Statement& statement) {
  const Statement* opening = source.opening(statement.keyword);
  const std::optional<Order> order = source.order(statement.keyword);
  const bool jcl = (opening != nullptr && opening->keyword == "JCLOpenUI") ||
                   (order && order->section == "JCLSetup");
  return {jcl ? withoutHex(statement.value) : std::string(statement.value)};
}

void addQueryOption(const QuerySource& source, const Statement& statement, std::string_view keyword,
                    Subject& feature) {
  // "True" or "On" would say nothing among paper sizes or trays.
  const Statement* opening = source.opening(statement.keyword);
  const Statement* label = keyword != statement.option && opening != nullptr ? opening : &statement;
  Subject option{.keyword = std::string(keyword)};
  option.attributes = {{"DisplayName", displayName(source, label, keyword)},
                       {"Invocation", invocationOf(source, statement)}};
  addOrderAttributes(source.order(statement.keyword, statement.option), option.attributes);
  addSpecificAttributes(source, feature.keyword, option);
  feature.members.push_back(std::move(option));
}

void addDeclaredOptions(const QuerySource& source, std::string_view keyword, Subject& feature) {
  const std::vector<std::string> names = feature.memberNames();
  const std::set<std::string_view> known(names.begin(), names.end());
  for (const Statement* statement : source.all(keyword)) {
    if (known.contains(statement->option)) continue;
    addQueryOption(source, *statement, statement->option, feature);
  }
}

void addQueryOptions(const QuerySource& source, Subject& feature) {
  if (feature.keyword == "InputSlot") {
    feature.members.push_back(
        {.keyword = "*UseFormTrayTable",
         .attributes = {{"DisplayName", attribute::Text{"Automatically Select"}},
                        {"Invocation", attribute::Binary{}}}});
  }
  addDeclaredOptions(source, feature.keyword, feature);
  const Statement* manualFeed = source.find("ManualFeed", "True");
  if (feature.keyword == "InputSlot" && manualFeed != nullptr &&
      feature.member("ManualFeed") == nullptr) {
    addQueryOption(source, *manualFeed, "ManualFeed", feature);
  }
  const Statement* customSize = source.find("CustomPageSize", "True");
  if (feature.keyword == "PageSize" && customSize != nullptr &&
      feature.member("CustomPageSize") == nullptr) {
    addQueryOption(source, *customSize, "CustomPageSize", feature);
    feature.members.back().aliases = {"Custom"};
  }
}

/// The first option stands in for a default that names none, such as "Unknown".
attribute::Keyword defaultOptionOf(const Subject& feature, std::string_view written) {
  written = support::trimmed(written.substr(0, written.find('/')));
  if (const Subject* named = feature.member(written)) return {named->keyword};
  for (const Subject& option : feature.members) {
    if (support::equalIgnoringCase(option.keyword, written)) return {option.keyword};
  }
  const Subject* custom = written.starts_with("Custom.") ? feature.member("Custom") : nullptr;
  if (custom != nullptr) return {custom->keyword};
  return {feature.members.empty() ? "" : feature.members.front().keyword};
}

attribute::Keyword openUiTypeOf(ppd_ui_t type) {
  if (type == PPD_UI_BOOLEAN) return {"Boolean"};
  return {type == PPD_UI_PICKMANY ? "PickMany" : "PickOne"};
}

Subject queryFeature(const QuerySource& source, const std::string& keyword, ppd_ui_t type) {
  Subject feature{.keyword = keyword};
  addQueryOptions(source, feature);
  const Statement* opening = source.opening(keyword);
  const bool installable = opening != nullptr && opening->installable;
  feature.attributes = {
      {"DisplayName", displayName(source, opening, keyword)},
      {"DefaultOption", defaultOptionOf(feature, source.value("Default" + keyword))},
      {"OpenUIType", openUiTypeOf(type)},
      {"OpenGroupType", attribute::Keyword{installable ? "InstallableOptions" : ""}}};
  addOrderAttributes(source.order(keyword), feature.attributes);
  return feature;
}

/// Where a PPD has several of the three resolution keywords, the first takes the others' options.
void mergeResolutions(const QuerySource& source, std::vector<Subject>& features) {
  std::vector<std::pair<const Statement*, std::string>> present;
  for (const char* keyword : {"Resolution", "SetResolution", "JCLResolution"}) {
    const std::vector<const Statement*> options = source.all(keyword);
    if (!options.empty()) present.emplace_back(options.front(), keyword);
  }
  if (present.size() < 2) return;
  std::sort(present.begin(), present.end());
  const auto isResolution = [&](const Subject& feature) {
    return std::any_of(present.begin(), present.end(),
                       [&](const auto& one) { return one.second == feature.keyword; });
  };
  const auto merged = std::find_if(features.begin(), features.end(), isResolution);
  if (merged == features.end()) return;
  features.erase(std::remove_if(merged + 1, features.end(), isResolution), features.end());
  for (const auto& [first, keyword] : present) {
    addDeclaredOptions(source, keyword, *merged);
    merged->aliases.push_back(keyword);
  }
  merged->keyword = present.front().second == "JCLResolution" ? "JCLResolution" : "Resolution";
}

}  // namespace

Subject queryPpd(const support::SourceFile& ppd) {
  const QuerySource source(ppd);
  Subject printer{.attributes = globalAttributes(source)};
  for (const ppd_option_t* option : source.options()) {
    printer.members.push_back(queryFeature(source, option->keyword, option->ui));
  }
  for (const auto& [keyword, type] :
       {std::pair("LeadingEdge", PPD_UI_PICKONE), std::pair("UseHWMargins", PPD_UI_BOOLEAN)}) {
    if (printer.member(keyword) != nullptr || source.all(keyword).empty()) continue;
    printer.members.push_back(queryFeature(source, keyword, type));
  }
  mergeResolutions(source, printer.members);
  return printer;
}

}  // namespace gpdconv::ppd
