#include "device/hardware.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "device/answers.hpp"
#include "device/codes.hpp"
#include "support/text.hpp"

namespace gpdconv::device {
namespace {

using model::FeatureIndex;
using model::HardwareQuery;
using model::Printer;

/// The one piece of hardware without which no two-sided choice is allowed, if there is just one.
std::optional<FeatureIndex> duplexUnitOf(const Printer& printer) {
  const auto duplex = printer.findFeature(model::Role::Duplex);
  if (!duplex) return std::nullopt;
  const model::Feature& sides = printer.features[*duplex];
  std::map<FeatureIndex, std::set<model::OptionIndex>> unlocked;
  for (const model::Rule& rule : printer.rules) {
    if (rule.choices.size() != 2) continue;
    const bool duplexFirst = rule.choices[0].feature == *duplex;
    const model::Choice side = rule.choices[duplexFirst ? 0 : 1];
    const model::Choice other = rule.choices[duplexFirst ? 1 : 0];
    const model::Feature& unit = printer.features[other.feature];
    if (side.feature == *duplex && side.option != sides.resting && unit.isOfferedHardware() &&
        unit.options.size() == 2 && unit.installed && unit.installed != other.option) {
      unlocked[other.feature].insert(side.option);
    }
  }
  std::erase_if(unlocked,
                [&](const auto& unit) { return unit.second.size() + 1 < sides.options.size(); });
  return unlocked.size() == 1 ? std::optional(unlocked.begin()->first) : std::nullopt;
}

Answer answerToPath(Agent& agent, const Schema& schema, const std::string& path) {
  const std::vector<Leaf> leaves = schema.find(path);
  if (leaves.empty()) return {.evidence = "the driver names no SNMP object for it"};
  Answer first = answerOf(agent, leaves.front());
  for (std::size_t i = 1; i < leaves.size() && !first.value && !first.faulty; ++i) {
    Answer next = answerOf(agent, leaves[i]);
    if (next.value || next.faulty) return next;
  }
  return first;
}

/// Vendors write "TRUE" for a Boolean and "Hcf" for "HCF", so all is compared as text in any case.
void applyAnswer(const Answer& answer, const HardwareQuery& query, const model::Feature& feature,
                 Finding& finding) {
  finding.evidence = answer.evidence;
  if (!answer.value) return;
  for (const HardwareQuery::Response& response : query.responses) {
    if (!support::equalIgnoringCase(response.value, *answer.value)) continue;
    finding.option = feature.findOption(response.option);
    if (!finding.option) continue;
    const bool denied = !feature.installed && support::equalIgnoringCase(*answer.value, "FALSE");
    finding.state = denied ? State::NotFitted : stateOf(feature, *finding.option);
    return;
  }
  finding.evidence += ", for which the driver has no option";
}

}  // namespace

std::string_view name(State state) {
  if (state == State::Unknown) return "unknown";
  return state == State::Fitted ? "fitted" : "not fitted";
}

State stateOf(const model::Feature& feature, model::OptionIndex option) {
  if (feature.installed) return option == *feature.installed ? State::Fitted : State::NotFitted;
  return feature.options[option].means(model::Meaning::Off) ? State::NotFitted : State::Fitted;
}

std::vector<HardwareQuery> withStandardQueries(const Printer& printer,
                                               std::vector<HardwareQuery> queries) {
  const auto index = duplexUnitOf(printer);
  if (!index) return queries;
  const model::Feature& unit = printer.features[*index];
  const auto isAsked = [&](const HardwareQuery& query) { return query.feature == unit.name; };
  if (std::any_of(queries.begin(), queries.end(), isAsked)) return queries;
  const model::OptionIndex fitted = unit.installed.value();
  queries.push_back(
      {unit.name,
       std::string(kDuplexUnitPath),
       {{"TRUE", unit.options[fitted].name}, {"FALSE", unit.options[1 - fitted].name}}});
  return queries;
}

std::vector<Finding> askHardware(Agent* agent, const Schema& schema, const Printer& printer,
                                 const std::vector<HardwareQuery>& queries,
                                 support::Diagnostics& diagnostics) {
  // Vendors share a GDL among models, so a query for a feature that this one lacks is no fault.
  std::map<std::string_view, const HardwareQuery*> byFeature;
  for (const HardwareQuery& query : queries) byFeature.emplace(query.feature, &query);
  std::vector<Finding> findings;
  for (FeatureIndex index = 0; index < printer.features.size(); ++index) {
    const model::Feature& feature = printer.features[index];
    const auto asked = byFeature.find(feature.name);
    if (asked == byFeature.end()) {
      if (!feature.isOfferedHardware()) continue;
      findings.push_back({.feature = index, .evidence = "the driver doesn't say how to ask"});
      continue;
    }
    const HardwareQuery& query = *asked->second;
    Finding& finding = findings.emplace_back(
        Finding{.feature = index, .path = query.path, .evidence = "the printer wasn't asked"});
    if (agent == nullptr) continue;
    const Answer answer = answerToPath(*agent, schema, query.path);
    if (answer.faulty) {
      diagnostics.add(support::diagnose(codes::kBadAnswer, agent->address(), answer.evidence));
    }
    applyAnswer(answer, query, feature, finding);
  }
  return findings;
}

}  // namespace gpdconv::device
