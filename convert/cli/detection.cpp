#include "convert/cli/detection.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iostream>

#include "convert/cli/driver_queries.hpp"
#include "convert/cli/model_match.hpp"
#include "convert/codes.hpp"
#include "device/codes.hpp"
#include "device/reconcile.hpp"
#include "support/text.hpp"

namespace gpdconv::convert {
namespace {

class Detector {
 public:
  Detector(const DeviceFlags& flags, Inputs& inputs, support::Diagnostics& diagnostics)
      : flags_(flags), uri_(flags.uri.value()), inputs_(inputs), diagnostics_(diagnostics) {}

  Detection run(Asking asking) {
    result_.identity = uri_.identity;
    if (asking != Asking::Never) reachPrinter(asking);
    const bool hadChoice = inputs_.found.size() > 1 || inputs_.exactPath.has_value();
    keepOnly(chooseModel(), inputs_);
    readDriver();
    if (hadChoice || driver().package.models.size() > 1) {
      result_.flags = {"--model", result_.printer.identity.model};
    }
    findHardware();
    return std::move(result_);
  }

 private:
  const gpd::Driver& driver() const { return inputs_.found.front().driver.value(); }

  void reachPrinter(Asking asking) {
    const std::optional<device::Endpoint>& endpoint = flags_.snmp ? flags_.snmp : uri_.snmp;
    if (!endpoint) {
      unasked_.emplace(device::codes::kNotDetected, uri_.shown,
                       "this URI has no network address at which to ask for the hardware; give "
                       "one with --snmp, or name the hardware with --installed");
      return;
    }
    try {
      agent_.emplace(*endpoint, flags_.community);
    } catch (const support::Failure& failure) {
      if (asking == Asking::Required) throw;
      unasked_ = failure;
      return;
    }
    result_.agent = agent_->address();
    device::Identity answered = device::askIdentity(*agent_, diagnostics_);
    if (answered.model.empty() && !result_.identity.model.empty()) return;
    if (!answered.empty()) result_.identity = std::move(answered);
  }

  ModelChoice chooseModel() {
    const ModelMatcher matcher(inputs_);
    const std::vector<ModelChoice> matches = matcher.find(result_.identity);
    if (matches.size() == 1) return matches.front();
    if (const auto one = chooseNamesake(result_.identity.empty() ? matcher.all() : matches))
      return *one;
    if (matches.size() > 1) refuseSeveral(matches);
    const std::string said = device::inQuotes(result_.identity.name());
    const gpd::Driver* only = nullptr;
    try {
      only = &onlyDriver(inputs_);
    } catch (const support::Failure& failure) {
      if (failure.diagnostic().code.name != codes::kSeveralModels.name) throw;
      if (result_.identity.empty()) {
        if (unasked_ && unasked_->diagnostic().code.level == support::Level::Error) warnUnasked();
        throw support::Failure(
            codes::kSeveralModels, uri_.shown,
            fmt::format("the printer's model is unknown, and {}", failure.what()));
      }
      throw support::Failure(
          codes::kNoSuchModel, uri_.shown,
          fmt::format("no model matches the printer, which is {}; {}", said, failure.what()));
    }
    if (!result_.identity.empty()) {
      diagnostics_.add(support::diagnose(
          device::codes::kOtherModel, only->path,
          fmt::format("the printer is {}, which this driver doesn't list", said)));
    }
    const auto found = std::find_if(inputs_.found.begin(), inputs_.found.end(),
                                    [&](auto& one) { return one.driver && &*one.driver == only; });
    return {static_cast<std::size_t>(found - inputs_.found.begin())};
  }

  std::optional<ModelChoice> chooseNamesake(const std::vector<ModelChoice>& models) {
    if (models.size() < 2 || models.front().driver == models.back().driver) return std::nullopt;
    std::optional<ModelChoice> chosen = fullestNamesake(models, inputs_);
    if (!chosen) return chosen;
    const ModelChoice& other =
        models.front().driver == chosen->driver ? models.back() : models.front();
    diagnostics_.add(
        support::diagnose(device::codes::kSameName, inputs_.found[chosen->driver].path,
                          fmt::format("{} drivers are called '{}', and none has more choices than "
                                      "this one; for another, add {}",
                                      models.size(), chosen->name,
                                      shellWords({"--model", inputs_.found[other.driver].path}))));
    return chosen;
  }

  [[noreturn]] void refuseSeveral(const std::vector<ModelChoice>& matches) const {
    constexpr std::size_t kMostShown = 8;
    std::vector<std::string> names;
    for (std::size_t i = 0; i < std::min(matches.size(), kMostShown); ++i) {
      names.push_back(
          fmt::format("'{}' in {}", matches[i].name, inputs_.found[matches[i].driver].path));
    }
    throw support::Failure(
        codes::kSeveralModels, uri_.shown,
        fmt::format(
            "{} models match the printer, which is {}: {}{}; give --model its name or its path",
            matches.size(), device::inQuotes(result_.identity.name()), support::join(names, ", "),
            matches.size() > kMostShown ? " and more" : ""));
  }

  /// The user's settings are left out, as they may hold only with the hardware that is found. The
  /// driver's warnings are the conversion's to tell.
  void readDriver() {
    gpd::ReadOptions options = inputs_.options.read;
    options.settings.clear();
    support::Diagnostics said;
    auto printer = gpd::readPrinter(driver(), options, inputs_.tables, said);
    for (const support::Diagnostic& one : said.all()) {
      if (!printer && one.code.level == support::Level::Error) throw support::Failure(one);
    }
    result_.printer = std::move(printer.value());
  }

  void warnUnasked() {
    const support::Diagnostic& why = unasked_.value().diagnostic();
    diagnostics_.add(support::diagnose(device::codes::kNotDetected, why.file, why.message));
  }

  void findHardware() {
    const model::Printer& printer = result_.printer;
    std::vector<model::Setting>& settings = inputs_.options.read.settings;
    std::vector<model::Choice> stated;
    stated.reserve(settings.size());
    for (const model::Setting& one : settings) stated.push_back(model::findSetting(printer, one));

    device::Schema schema;
    std::vector<model::HardwareQuery> queries;
    if (agent_ || unasked_) {
      queries = hardwareQueries(driver(), printer, inputs_.options.read, inputs_.tables, schema,
                                diagnostics_);
    }
    // A printer that stays silent is no loss if there was nothing to ask it.
    if (unasked_ && !queries.empty()) warnUnasked();
    result_.findings =
        device::askHardware(agent_ ? &*agent_ : nullptr, schema, printer, queries, diagnostics_);
    const auto detected = device::reconcile(printer, stated, result_.findings, diagnostics_);
    settings.insert(settings.begin(), detected.begin(), detected.end());
    for (const model::Setting& one : settings) {
      result_.flags.emplace_back(one.choice ? "--set" : "--installed");
      result_.flags.push_back(one.choice ? one.feature + "=" + *one.choice : one.feature);
    }
  }

  const DeviceFlags& flags_;
  const device::DeviceUri& uri_;
  Inputs& inputs_;
  support::Diagnostics& diagnostics_;
  std::optional<device::Agent> agent_;
  std::optional<support::Failure> unasked_;  ///< why there is no agent, though one was wanted
  Detection result_;
};

std::string shellWord(const std::string& word) {
  const bool plain = !word.empty() && std::all_of(word.begin(), word.end(), [](char c) {
    return support::isAlphanumeric(c) ||
           std::string_view("-_.=/:+,%@").find(c) != std::string::npos;
  });
  if (plain) return word;
  std::string quoted = "'";
  for (const char c : support::printable(word)) quoted += c == '\'' ? "'\\''" : std::string(1, c);
  return quoted + "'";
}

}  // namespace

Detection detect(const DeviceFlags& flags, Asking asking, Inputs& inputs,
                 support::Diagnostics& diagnostics) {
  return Detector(flags, inputs, diagnostics).run(asking);
}

Inputs loadInputsFor(const DeviceFlags& device, const std::vector<std::string>& paths,
                     const CommonFlags& flags) {
  Inputs inputs = loadInputs(paths, flags);
  if (!device.uri) return inputs;
  support::Diagnostics said;
  try {
    const Detection detection = detect(device, Asking::Required, inputs, said);
    if (!detection.flags.empty()) std::cerr << "Detected: " << shellWords(detection.flags) << '\n';
  } catch (const support::Failure&) {
    printWarnings(said);
    throw;
  }
  std::vector<support::Diagnostic>& own = inputs.found.front().diagnostics;
  own.insert(own.end(), said.all().begin(), said.all().end());
  return inputs;
}

void printWarnings(const support::Diagnostics& diagnostics) {
  for (const support::Diagnostic& one : diagnostics.all()) {
    if (one.code.level != support::Level::Note) std::cerr << format(one) << '\n';
  }
}

std::string shellWords(const std::vector<std::string>& words) {
  std::vector<std::string> quoted(words.size());
  std::transform(words.begin(), words.end(), quoted.begin(), shellWord);
  return support::join(quoted, " ");
}

}  // namespace gpdconv::convert
