#include "convert/cli/report.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "convert/cli/hardware_survey.hpp"

namespace gpdconv::convert {
namespace {

using ReportJson = nlohmann::ordered_json;

constexpr int kReportSchema = 1;

/// In ASCII, so that no path can steer a terminal; bytes that aren't UTF-8 become U+FFFD.
std::string jsonLine(const ReportJson& value) {
  return value.dump(-1, ' ', true, ReportJson::error_handler_t::replace);
}

/// An array with one item on each line.
std::string jsonLines(const std::vector<std::string>& items) {
  std::string text = "[";
  for (const std::string& item : items) {
    text.append(&item == items.data() ? "\n    " : ",\n    ").append(item);
  }
  return text + "]";
}

std::string_view statusName(Status status) {
  if (status == Status::Ok) return "ok";
  return status == Status::Warnings ? "warnings" : "failed";
}

/// A feature or an option. One without a reason of its own has that of `feature`.
template <typename Named>
ReportJson namesJson(const Named& item, const model::Feature& feature) {
  const auto keyword = [](const model::OutputName& own, const model::OutputName& outer) {
    return own && outer ? ReportJson(own.keyword) : ReportJson();
  };
  const auto reason = [](const model::OutputName& own, const model::OutputName& outer) {
    return own || own.reason.empty() ? (outer ? "" : outer.reason) : own.reason;
  };
  ReportJson json;
  json["gpd"] = item.name;
  json["ppd"] = keyword(item.ppd, feature.ppd);
  json["ipp"] = keyword(item.ipp, feature.ipp);
  const std::string ppd = reason(item.ppd, feature.ppd);
  const std::string ipp = reason(item.ipp, feature.ipp);
  if (!ppd.empty() && !ipp.empty() && ppd != ipp) {
    json["reason"] = "PPD: " + ppd + "; IPP: " + ipp;
  } else if (!ppd.empty() || !ipp.empty()) {
    json["reason"] = ppd.empty() ? ipp : ppd;
  }
  return json;
}

std::string diagnosticJson(const support::Diagnostic& diagnostic) {
  std::string message = diagnostic.message;
  if (diagnostic.repeats != 0) message += fmt::format(" (and {} more like it)", diagnostic.repeats);
  return jsonLine({{"level", support::name(diagnostic.code.level)},
                   {"code", diagnostic.code.name},
                   {"file", diagnostic.file},
                   {"line", diagnostic.line},
                   {"message", message}});
}

std::string printingJson(const print::Printability& printing) {
  ReportJson json{{"language", print::name(printing.language)}, {"reason", printing.reason}};
  if (!printing.advice.empty()) json["advice"] = printing.advice;
  if (const auto& completion = printing.completion) {
    json["completion"] = {{"name", completion->name},
                          {"evidence", completion->evidence},
                          {"omitted", completion->omitted}};
  }
  return jsonLine(json);
}

}  // namespace

Status Outcome::status() const {
  support::Level worst = support::Level::Note;
  for (const support::Diagnostic& one : diagnostics) worst = std::max(worst, one.code.level);
  if (worst == support::Level::Note) return Status::Ok;
  return worst == support::Level::Warning ? Status::Warnings : Status::Failed;
}

std::string reportFeatures(const model::Printer& printer) {
  std::vector<std::string> features;
  const std::set<model::Choice> withoutUse = hardwareWithoutUse(printer);
  for (const model::Feature& feature : printer.features) {
    ReportJson json = namesJson(feature, feature);
    ReportJson& options = json["options"];
    for (const model::Option& option : feature.options) {
      ReportJson entry = namesJson(option, feature);
      if (!option.withheld.empty()) entry["withheld"] = option.withheld;
      if (withoutUse.contains({features.size(), options.size()})) {
        entry["unlocks_nothing_that_works"] = true;
      }
      options.push_back(std::move(entry));
    }
    features.push_back(jsonLine(json));
  }
  return jsonLines(features);
}

Report::Report(const std::string& destination) : spool_(destination) {
  spool_.append(fmt::format(R"({{"schema": {}, "printers": [)", kReportSchema));
}

void Report::add(const Outcome& outcome) {
  ReportJson outputs = ReportJson::object();
  for (const auto& [format, path] : outcome.outputs) outputs[format] = path;
  std::vector<std::string> diagnostics(outcome.diagnostics.size());
  std::transform(outcome.diagnostics.begin(), outcome.diagnostics.end(), diagnostics.begin(),
                 diagnosticJson);
  spool_.append(fmt::format(R"({}{{
  "source": {}, "model": {}, "status": "{}",
  "outputs": {},
  "printing": {},
  "features": {},
  "diagnostics": {}
}})",
                            std::exchange(empty_, false) ? "" : ", ", jsonLine(outcome.source),
                            jsonLine(outcome.model), statusName(outcome.status()),
                            jsonLine(outputs), printingJson(outcome.printing), outcome.features,
                            jsonLines(diagnostics)));
}

void Report::finish() {
  spool_.append("]}\n");
  spool_.deliver();
}

}  // namespace gpdconv::convert
