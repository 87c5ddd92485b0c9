#include "tests/harness/converted.hpp"

#include <fmt/core.h>

#include <stdexcept>

namespace gpdconv::test {

const mappings::Tables& builtInTables() {
  static const mappings::Tables tables = mappings::loadTables();
  return tables;
}

std::string withBasics(const std::string& body) {
  std::string text = body + "\n";
  const auto unlessGiven = [&](const std::string& start, const std::string& rest) {
    if (body.find(start) == std::string::npos) text += start + rest + "\n";
  };
  unlessGiven("*GPDSpecVersion:", R"( "1.0")");
  unlessGiven("*ModelName:", R"( "Acme Test")");
  unlessGiven("*MasterUnits:", " PAIR(600, 600)");
  unlessGiven("*PrinterType:", " PAGE");
  unlessGiven("*Feature: PaperSize", R"( { *Name: "Size"
    *Option: LETTER { *PrintableOrigin: PAIR(150, 100) *PrintableArea: PAIR(4800, 6300) }
    *Option: A4 { *PrintableOrigin: PAIR(150, 100) *PrintableArea: PAIR(4660, 6700) } })");
  unlessGiven("*Feature: Resolution",
              R"( { *Name: "Dots" *Option: Only { *DPI: PAIR(300, 300) } })");
  return text + R"(*CursorYAfterSendBlockData: AUTO_INCREMENT
    *CursorXAfterSendBlockData: AT_GRXDATA_ORIGIN
    *XMoveUnit: 600
    *YMoveUnit: 600
    *Command: CmdCR: "<0D>"
    *Command: CmdFF: "<0C>"
    *Command: CmdXMoveAbsolute: "<1B>*p" %d{DestX} "X"
    *Command: CmdYMoveAbsolute: "<1B>*p" %d{DestY} "Y"
    *Command: CmdSendBlockData: "<1B>*b" %d{NumOfDataBytes} "W"
  )";
}

std::string feature(const std::string& name, const Strings& options, const std::string& entries) {
  std::string text = fmt::format("*Feature: {} {{ {} ", name, entries);
  for (const std::string& option : options) {
    const std::size_t space = std::min(option.find(' '), option.size());
    text += fmt::format(
        R"(*Option: {} {{ {} *Command: CmdSelect {{ *Order: DOC_SETUP.1 *Cmd: "x" }} }} )",
        option.substr(0, space), option.substr(space));
  }
  return text + "}\n";
}

Converted::Converted(const gpd::Driver& driver, const gpd::ReadOptions& options,
                     const mappings::Tables& tables)
    : result(convert::convertDriver(driver, {.read = options, .formats = {.json = true}}, tables)),
      tables_(tables) {}

const model::Printer& Converted::printer() const {
  if (failed()) throw std::runtime_error(support::join(diagnostics(support::Level::Error), "\n"));
  return *result.printer;
}

const model::Feature& Converted::feature(const std::string& name) const {
  const auto index = printer().findFeature(name);
  if (!index) throw std::runtime_error("no feature " + name);
  return printer().features[*index];
}

const model::Option& Converted::option(const std::string& reference) const {
  const auto choice = model::findChoice(printer(), reference);
  if (!choice) throw std::runtime_error("no option " + reference);
  return printer().option(*choice);
}

std::string Converted::defaultOf(const std::string& name) const {
  const model::Feature& found = feature(name);
  return found.options[printer().defaults[*printer().findFeature(name)]].name;
}

PpdFile& Converted::ppd() {
  printer();
  if (!ppd_) ppd_.emplace(result.ppd);
  return *ppd_;
}

ipp_t* Converted::ipp() {
  if (!description_) {
    model::Printer copy = printer();
    support::Diagnostics again;
    description_ = ipp::describe(copy, tables_, again);
  }
  return description_->attributes.get();
}

std::string Converted::ipp(const std::string& name) {
  return attributeText(ippFindAttribute(ipp(), name.c_str(), IPP_TAG_ZERO));
}

std::string Converted::command(const std::string& name) const {
  return model::toString(printer().commands.at(name).at(printer().defaults)->text);
}

Strings Converted::rules() const {
  Strings texts;
  for (const model::Rule& rule : printer().rules)
    texts.push_back(model::describe(printer(), rule.choices));
  return texts;
}

Strings Converted::diagnostics(support::Level least) const {
  Strings texts;
  for (const support::Diagnostic& diagnostic : result.diagnostics.all()) {
    if (diagnostic.code.level >= least)
      texts.push_back(support::split(support::format(diagnostic), '\n').front());
  }
  return texts;
}

Strings Converted::codes(support::Level least) const {
  Strings names;
  for (const support::Diagnostic& diagnostic : result.diagnostics.all()) {
    if (diagnostic.code.level >= least) names.emplace_back(diagnostic.code.name);
  }
  return names;
}

std::string attributeText(ipp_attribute_t* attribute) {
  if (attribute == nullptr) return {};
  std::string text(ippAttributeString(attribute, nullptr, 0) + 1, '\0');
  text.resize(ippAttributeString(attribute, text.data(), text.size()));
  return text;
}

}  // namespace gpdconv::test
