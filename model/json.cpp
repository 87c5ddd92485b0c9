#include "model/json.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "model/role_names.hpp"
#include "support/text.hpp"

namespace gpdconv::model {
namespace {

using Json = nlohmann::ordered_json;

constexpr int kJsonSchema = 1;

struct ValueText {
  std::string operator()(bool value) const { return value ? "TRUE" : "FALSE"; }
  std::string operator()(std::int32_t value) const { return std::to_string(value); }
  std::string operator()(Unbounded) const { return "*"; }
  std::string operator()(const Symbol& symbol) const { return symbol.name; }
  std::string operator()(const std::string& text) const { return text; }
  std::string operator()(Pair pair) const { return fmt::format("PAIR({}, {})", pair.x, pair.y); }
  std::string operator()(const Rect& rect) const {
    return fmt::format("RECT({}, {}, {}, {})", rect.topLeft.x, rect.topLeft.y, rect.bottomRight.x,
                       rect.bottomRight.y);
  }
  std::string operator()(const List& list) const {
    return "LIST(" + support::join(list, ", ") + ")";
  }
  std::string operator()(const Resource& resource) const {
    return resource.library.empty() ? std::to_string(resource.id)
                                    : fmt::format("RESDLL.{}.{}", resource.library, resource.id);
  }
  std::string operator()(const Expression& expression) const {
    return toString(CommandString{{Argument{.expression = expression}}});
  }
};

Json jsonOf(const Value& value) {
  if (const auto* flag = std::get_if<bool>(&value)) return *flag;
  if (const auto* number = std::get_if<std::int32_t>(&value)) return *number;
  if (const auto* pair = std::get_if<Pair>(&value)) return Json::array({pair->x, pair->y});
  if (const auto* list = std::get_if<List>(&value)) return *list;
  const auto* resource = std::get_if<Resource>(&value);
  if (resource != nullptr && resource->library.empty()) return resource->id;
  return toText(value);
}

Json jsonOf(const Command& command) {
  Json json = {{"Cmd", toString(command.text)}};
  if (command.order) json["Order"] = toString(*command.order);
  if (command.callback) json["CallbackID"] = *command.callback;
  if (!command.parameters.empty()) json["Params"] = command.parameters;
  if (command.noPageEject) json["NoPageEject?"] = true;
  if (!command.defect.empty()) json["defect"] = command.defect;
  return json;
}

Json jsonOf(const OutputName& name) { return name ? Json(name.keyword) : Json(); }

class JsonWriter {
 public:
  explicit JsonWriter(const Printer& printer) : printer_(printer) {}

  Json whole() const {
    const Identity& identity = printer_.identity;
    Json json = {{"schema", kJsonSchema},
                 {"model", identity.model},
                 {"manufacturer", identity.manufacturer},
                 {"products", identity.products},
                 {"device_id", identity.deviceId},
                 {"personality", identity.personality},
                 {"attributes", table(printer_.attributes.entries)},
                 {"commands", table(printer_.commands)},
                 {"features", Json::array()},
                 {"constraints", Json::array()}};
    for (FeatureIndex index = 0; index < printer_.features.size(); ++index)
      json["features"].push_back(feature(index));
    for (const Rule& one : printer_.rules) json["constraints"].push_back(rule(one));
    return json;
  }

 private:
  Json condition(const Condition& terms) const {
    Json json = Json::array();
    for (const Term& term : terms) {
      List options;
      for (const OptionIndex option : term.options)
        options.push_back(printer_.option({term.feature, option}).name);
      json.push_back({{"feature", printer_.features[term.feature].name}, {"options", options}});
    }
    return json;
  }

  template <typename T>
  Json conditional(const Conditional<T>& value) const {
    if (value.cases.size() == 1 && value.cases.front().when.empty())
      return jsonOf(value.cases.front().value);
    Json cases = Json::array();
    for (const auto& one : value.cases)
      cases.push_back({{"when", condition(one.when)}, {"value", jsonOf(one.value)}});
    return {{"cases", std::move(cases)}};
  }

  template <typename Map>
  Json table(const Map& entries) const {
    Json json = Json::object();
    for (const auto& [keyword, value] : entries) json[keyword] = conditional(value);
    return json;
  }

  /// What features and options have in common.
  template <typename Named>
  Json named(const Named& item) const {
    Json json = {{"name", item.name},
                 {"label", item.label.text},
                 {"ppd", jsonOf(item.ppd)},
                 {"ipp", jsonOf(item.ipp)}};
    for (const auto& [tag, text] : item.label.translations) json["translations"][tag] = text;
    json["attributes"] = table(item.attributes.entries);
    return json;
  }

  Json feature(FeatureIndex index) const {
    const Feature& one = printer_.features[index];
    Json json = named(one);
    json["role"] = kRoleNames.at(static_cast<std::size_t>(one.role));
    json["kind"] = kKindNames.at(static_cast<std::size_t>(one.kind));
    json["default"] = one.options[printer_.defaults[index]].name;
    for (const Option& option : one.options) {
      Json entry = named(option);
      if (option.paper)
        entry["microns"] = {option.paper->width.microns(), option.paper->length.microns()};
      for (std::size_t number = 0; number < kMeaningNames.size(); ++number) {
        if (option.means(static_cast<Meaning>(number)))
          entry["means"].push_back(kMeaningNames.at(number));
      }
      if (!option.withheld.empty()) entry["withheld"] = option.withheld;
      if (!option.select.cases.empty()) entry["CmdSelect"] = conditional(option.select);
      json["options"].push_back(std::move(entry));
    }
    return json;
  }

  Json rule(const Rule& one) const {
    List choices;
    for (const Choice choice : one.choices) choices.push_back(describe(printer_, {choice}));
    // The bare name, so that the folder doesn't change the bytes.
    const std::string path = one.location.file != nullptr ? one.location.file->path : "";
    return {{"forbids", choices},
            {"file", path.substr(path.rfind('/') + 1)},
            {"line", one.location.line}};
  }

  const Printer& printer_;
};

}  // namespace

std::string toJson(const Printer& printer) {
  // In ASCII, so that no string of the driver's can steer a terminal.
  return JsonWriter(printer).whole().dump(2, ' ', true, Json::error_handler_t::replace) + "\n";
}

std::string toText(const Value& value) { return std::visit(ValueText(), value); }

}  // namespace gpdconv::model
