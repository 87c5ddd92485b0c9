#include "ppd/query/attributes.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "support/text.hpp"

namespace gpdconv::ppd {
namespace {

using Answers = std::vector<Attribute>;
using Names = std::initializer_list<std::string_view>;

template <typename Integer>
Integer saturated(double number) {
  using Limits = std::numeric_limits<Integer>;
  return static_cast<Integer>(std::clamp<double>(number, Limits::min(), Limits::max()));
}

std::int32_t micronsOfPoints(double points) {
  return saturated<std::int32_t>(std::round(points * 25400 / 72));
}

/// Empty unless the value starts with that many numbers.
template <std::size_t kCount>
std::optional<std::array<double, kCount>> leadingNumbers(std::string_view value) {
  const std::vector<std::string_view> fields = fieldsOf(value);
  if (fields.size() < kCount) return std::nullopt;
  std::array<double, kCount> numbers{};
  for (std::size_t i = 0; i < kCount; ++i) {
    const std::optional<double> number = realNumber(fields[i]);
    if (!number) return std::nullopt;
    numbers[i] = *number;
  }
  return numbers;
}

std::uint32_t countOr(std::string_view value, std::uint32_t fallback) {
  const std::optional<double> number = realNumber(value);
  return number ? saturated<std::uint32_t>(*number) : fallback;
}

bool truthOr(std::string_view value, bool fallback) {
  return support::equalIgnoringCase(value, fallback ? "False" : "True") != fallback;
}

/// The value if it is one of the names, else the first of them.
attribute::Keyword oneOf(std::string_view value, Names names) {
  const bool known = std::find(names.begin(), names.end(), value) != names.end();
  return {std::string(known ? value : *names.begin())};
}

attribute::Keywords registeredAmong(std::string_view value, Names registered) {
  attribute::Keywords found;
  for (const std::string_view field : fieldsOf(value)) {
    if (std::find(registered.begin(), registered.end(), field) == registered.end()) continue;
    if (std::find(found.names.begin(), found.names.end(), field) != found.names.end()) continue;
    found.names.emplace_back(field);
  }
  return found;
}

attribute::Keywords extensionsOf(const QuerySource& source) {
  attribute::Keywords extensions =
      registeredAmong(source.value("Extensions"), {"DPS", "CMYK", "Composite", "FileSystem"});
  if (source.find("FileSystem") == nullptr) return extensions;
  std::erase(extensions.names, "FileSystem");
  if (truthOr(source.value("FileSystem"), false)) extensions.names.emplace_back("FileSystem");
  return extensions;
}

attribute::Keyword languageEncodingOf(const QuerySource& source) {
  const std::string_view encoding = source.encoding();
  if (encoding == "WindowsANSI") return {"ISOLatin1"};
  if (support::equalIgnoringCase(encoding, "UTF-8")) return {"Unicode"};
  return oneOf(encoding, {"None", "ISOLatin1", "Unicode", "JIS83-RKSJ"});
}

/// The major number in the high word and the minor one in the low word.
void addVersion(const QuerySource& source, const char* keyword, Answers& answers) {
  const std::vector<std::string> parts = support::split(source.value(keyword), '.');
  if (!realNumber(parts[0])) return;
  const auto word = [&](std::size_t part) {
    return part < parts.size() ? std::min(countOr(parts[part], 0), 0xFFFFU) : 0;
  };
  answers.push_back({keyword, word(0) << 16 | word(1)});
}

void addQuotedBytes(const QuerySource& source, const char* keyword, Answers& answers) {
  if (const Statement* statement = source.find(keyword)) {
    answers.push_back({keyword, attribute::Binary{withoutHex(statement->value)}});
  }
}

void addPaperAttributes(const QuerySource& source, std::string_view size, Answers& answers) {
  if (const auto area = leadingNumbers<4>(source.value("ImageableArea", size))) {
    const auto [left, bottom, right, top] = *area;
    answers.push_back(
        {"ImageableArea", attribute::Rect{.left = micronsOfPoints(std::ceil(left)),
                                          .top = micronsOfPoints(std::floor(top)),
                                          .right = micronsOfPoints(std::floor(right)),
                                          .bottom = micronsOfPoints(std::ceil(bottom))}});
  }
  if (const auto paper = leadingNumbers<2>(source.value("PaperDimension", size))) {
    const auto [width, height] = *paper;
    answers.push_back(
        {"PaperDimension", attribute::Size{micronsOfPoints(width), micronsOfPoints(height)}});
  }
}

/// From `*ParamCustomPageSize Width: 1 points 144 612`; all zero without the statement.
attribute::CustomSizeParameter customSizeParameter(const QuerySource& source,
                                                   std::string_view name) {
  const std::vector<std::string_view> fields = fieldsOf(source.value("ParamCustomPageSize", name));
  if (fields.size() < 4) return {};
  const auto limit = [&](std::string_view field) {
    const double number = realNumber(field).value_or(0);
    return name == "Orientation" ? static_cast<std::int32_t>(std::clamp(number, 0.0, 3.0))
                                 : micronsOfPoints(number);
  };
  return {countOr(fields[0], 0), limit(fields[2]), limit(fields[3])};
}

void addCustomSizeAttributes(const QuerySource& source, Answers& answers) {
  const auto [left, bottom, right, top] =
      leadingNumbers<4>(source.value("HWMargins")).value_or(std::array<double, 4>{});
  answers.push_back({"HWMargins", attribute::Rect{.left = micronsOfPoints(left),
                                                  .top = micronsOfPoints(top),
                                                  .right = micronsOfPoints(right),
                                                  .bottom = micronsOfPoints(bottom)}});
  for (const char* keyword : {"MaxMediaHeight", "MaxMediaWidth"}) {
    if (const std::optional<double> points = realNumber(source.value(keyword))) {
      answers.push_back({keyword, saturated<std::uint32_t>(micronsOfPoints(*points))});
    }
  }
  const auto parameter = [&](std::string_view name) { return customSizeParameter(source, name); };
  answers.push_back(
      {"ParamCustomPageSize", attribute::CustomSizeParameters{
                                  parameter("Width"), parameter("Height"), parameter("WidthOffset"),
                                  parameter("HeightOffset"), parameter("Orientation")}});
}

}  // namespace

std::vector<Attribute> globalAttributes(const QuerySource& source) {
  Answers answers;
  const auto addTruth = [&](const char* keyword, bool fallback) {
    answers.push_back({keyword, truthOr(source.value(keyword), fallback)});
  };
  const auto addCount = [&](const char* keyword, std::uint32_t fallback) {
    answers.push_back({keyword, countOr(source.value(keyword), fallback)});
  };
  const auto addOneOf = [&](const char* keyword, Names names) {
    answers.push_back({keyword, oneOf(source.value(keyword), names)});
  };
  const Statement* nickName = source.find("ShortNickName");
  if (nickName == nullptr) nickName = source.find("NickName");

  addTruth("CenterRegistered", false);
  addTruth("ColorDevice", false);
  answers.push_back({"Extensions", extensionsOf(source)});
  addVersion(source, "FileVersion", answers);
  if (source.find("FreeVM") != nullptr) addCount("FreeVM", 0);
  addOneOf("LandscapeOrientation", {"Plus90", "Minus90"});
  answers.push_back({"LanguageEncoding", languageEncodingOf(source)});
  addCount("LanguageLevel", 1);
  if (nickName != nullptr) {
    answers.push_back({"NickName", attribute::Text{source.text(nickName->value)}});
  }
  addVersion(source, "PPD-Adobe", answers);
  addTruth("PrintPSErrors", true);
  addQuotedBytes(source, "Product", answers);
  answers.push_back(
      {"Protocols", registeredAmong(source.value("Protocols"), {"BCP", "PJL", "TBCP"})});
  addQuotedBytes(source, "PSVersion", answers);
  addCount("SuggestedJobTimeout", 0);
  addCount("SuggestedWaitTimeout", 300);
  addCount("Throughput", 0);
  addOneOf("TTRasterizer", {"None", "Accept68K", "Type42", "TrueImage"});
  return answers;
}

void addOrderAttributes(const std::optional<Order>& order, std::vector<Attribute>& attributes) {
  if (!order) return;
  attributes.push_back({"OrderDependencyValue", saturated<std::int32_t>(order->value)});
  attributes.push_back({"OrderDependencySection",
                        oneOf(order->section, {"AnySetup", "ExitServer", "Prolog", "DocumentSetup",
                                               "PageSetup", "JCLSetup"})});
}

void addSpecificAttributes(const QuerySource& source, std::string_view feature, Subject& option) {
  Answers& answers = option.attributes;
  const auto ownValue = [&](std::string_view keyword) {
    return source.value(keyword, option.keyword);
  };
  if (feature == "InputSlot") {
    const bool forAll = truthOr(source.value("RequiresPageRegion", "All"), true);
    answers.push_back({"RequiresPageRegion", truthOr(ownValue("RequiresPageRegion"), forAll)});
  } else if (feature == "OutputBin") {
    std::string_view order = ownValue("PageStackOrder");
    if (order.empty()) order = source.value("DefaultOutputOrder");
    answers.push_back({"OutputOrderReversed", order == "Reverse"});
  } else if (feature == "PageSize" && option.keyword == "CustomPageSize") {
    addCustomSizeAttributes(source, answers);
  } else if (feature == "PageSize") {
    addPaperAttributes(source, option.keyword, answers);
  } else if (feature == "InstalledMemory") {
    answers.push_back({"VMOption", countOr(ownValue("VMOption"), 0)});
    answers.push_back({"FCacheSize", countOr(ownValue("FCacheSize"), 0)});
  }
}

}  // namespace gpdconv::ppd
