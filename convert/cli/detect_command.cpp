#include "convert/cli/detect_command.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <iostream>

#include "convert/cli/batch.hpp"
#include "convert/cli/output_files.hpp"
#include "support/text.hpp"

namespace gpdconv::convert {
namespace {

using DetectJson = nlohmann::ordered_json;

constexpr int kDetectReportSchema = 1;

std::string findingsTable(const Detection& detection) {
  if (detection.findings.empty()) return "\nThe driver has no optional hardware.\n";
  constexpr std::size_t kWidestLabel = 32;
  std::size_t width = 0;
  for (const device::Finding& finding : detection.findings) {
    width = std::clamp(support::toUtf16(labelOf(detection.printer, finding)).size(), width,
                       kWidestLabel);
  }
  std::string text = "\n";
  for (const device::Finding& finding : detection.findings) {
    text += fmt::format("  {:{}}  {:10}  {}\n", labelOf(detection.printer, finding), width,
                        name(finding.state), support::printable(finding.evidence));
  }
  return text;
}

std::string detectionText(const Detection& detection, const std::string& source) {
  std::string text = detection.printer.identity.model + '\n';
  text += "  Driver   " + support::printable(source) + '\n';
  text += fmt::format(
      "  Printer  {}{}\n",
      detection.identity.empty() ? "gives no name" : device::inQuotes(detection.identity.name()),
      detection.agent.empty() ? "" : ", asked at " + detection.agent);
  text += findingsTable(detection);
  if (detection.flags.empty()) return text + "\nThe driver's defaults need no flags to match.\n";
  return text + "\nThese flags give the same result:\n  " + shellWords(detection.flags) + '\n';
}

DetectJson findingJson(const model::Printer& printer, const device::Finding& finding) {
  const model::Feature& feature = printer.features[finding.feature];
  const auto orNull = [](const std::string& text) {
    return text.empty() ? DetectJson() : DetectJson(text);
  };
  return {{"gpd", feature.name},
          {"ppd", orNull(feature.ppd.keyword)},
          {"label", feature.label.text},
          {"state", name(finding.state)},
          {"option", orNull(finding.option ? feature.options[*finding.option].name : "")},
          {"query", orNull(finding.path)},
          {"evidence", finding.evidence}};
}

void addDetection(const Detection& detection, const std::string& source, DetectJson& json) {
  json["printer"] = {{"snmp", detection.agent},
                     {"device_id", detection.identity.deviceId},
                     {"description", detection.identity.description}};
  json["source"] = source;
  json["model"] = detection.printer.identity.model;
  json["hardware"] = DetectJson::array();
  for (const device::Finding& finding : detection.findings) {
    json["hardware"].push_back(findingJson(detection.printer, finding));
  }
  json["flags"] = detection.flags;
}

void addDiagnostics(const support::Diagnostics& diagnostics, DetectJson& json) {
  json["diagnostics"] = DetectJson::array();
  for (const support::Diagnostic& one : diagnostics.all()) {
    json["diagnostics"].push_back({{"level", support::name(one.code.level)},
                                   {"code", one.code.name},
                                   {"file", one.file},
                                   {"line", one.line},
                                   {"message", one.message}});
  }
}

/// The user's settings may conflict with the hardware that was found.
void checkSettings(const Inputs& inputs, support::Diagnostics& diagnostics) {
  support::Diagnostics said;
  gpd::readPrinter(onlyDriver(inputs), inputs.options.read, inputs.tables, said);
  for (const support::Diagnostic& one : said.all()) {
    if (one.code.level == support::Level::Error) diagnostics.add(one);
  }
}

}  // namespace

std::string labelOf(const model::Printer& printer, const device::Finding& finding) {
  const model::Feature& feature = printer.features[finding.feature];
  const bool named = !feature.installed && finding.state == device::State::Fitted;
  return feature.label.text +
         (named ? ": " + feature.options[finding.option.value()].label.text : "");
}

int runDetect(const std::string& path, const CommonFlags& flags, const DeviceFlags& device,
              const std::string& report) {
  checkReportName(report, {path}, flags);
  std::optional<Spool> spool;
  if (!report.empty()) spool.emplace(report);
  DetectJson json{{"schema", kDetectReportSchema}, {"device", device.uri.value().shown}};
  support::Diagnostics diagnostics;
  std::string text;
  try {
    Inputs inputs = loadInputs({path}, flags);
    const Detection detection = detect(device, Asking::Required, inputs, diagnostics);
    checkSettings(inputs, diagnostics);
    text = detectionText(detection, inputs.found.front().path);
    addDetection(detection, inputs.found.front().path, json);
  } catch (const support::Failure& failure) {
    diagnostics.add(failure.diagnostic());
  }
  printWarnings(diagnostics);
  if (report != "-") std::cout << text << std::flush;
  if (spool) {
    addDiagnostics(diagnostics, json);
    // In ASCII, so that no answer can steer a terminal.
    spool->append(json.dump(2, ' ', true, DetectJson::error_handler_t::replace) + '\n');
    spool->deliver();
  }
  return diagnostics.has(support::Level::Error) ? kExitFailed : kExitOk;
}

}  // namespace gpdconv::convert
