// Every real model that has a GDL, against snmpsim. The answers are written from the vendors' files
// by this test's own reading of them, which shares no code with the product's.
#include <fmt/core.h>
#include <pugixml.hpp>

#include "convert/cli/driver_queries.hpp"
#include "convert/cli/model_match.hpp"
#include "device/reconcile.hpp"
#include "support/text.hpp"
#include "tests/device/office.hpp"

namespace gpdconv::test {
namespace {

/// One of the GDL's features that are asked for with TRUE and FALSE.
struct AskedFeature {
  std::string name;
  std::string path;
  std::map<bool, std::string> options;
};

std::string between(const std::string& line, char opening, char closing) {
  const std::size_t start = line.find(opening) + 1;
  return std::string(support::trimmed(line.substr(start, line.find(closing, start) - start)));
}

std::vector<AskedFeature> askedFeatures(const std::string& gdl) {
  std::vector<AskedFeature> features;
  std::string option;
  for (const std::string& whole : support::split(gdl, '\n')) {
    const std::string line(support::trimmed(whole));
    if (line.starts_with("*Feature:")) features.push_back({between(line, ':', '{')});
    if (line.starts_with("*QueryString:")) features.back().path = between(line, '"', '"');
    if (line.starts_with("*Option:")) option = between(line, ':', '{');
    if (!line.starts_with("*BidiValue:")) continue;
    if (line.find("TRUE") != std::string::npos) features.back().options[true] = option;
    if (line.find("FALSE") != std::string::npos) features.back().options[false] = option;
  }
  std::erase_if(features, [](const AskedFeature& one) { return one.options.size() < 2; });
  return features;
}

SnmpObject objectSpelt(const std::string& value) {
  if (value.find_first_not_of("0123456789") == std::string::npos)
    return snmpNumber(std::stoi(value));
  return value.starts_with("1.3.6.") ? snmpName(value) : SnmpObject{value};
}

/// A value of the same type that no driver lists.
SnmpObject unlisted(const SnmpObject& like) {
  if (like.type == SnmpObject::Type::Number) return snmpNumber(999);
  return like.type == SnmpObject::Type::Name ? snmpName("1.3.6.1.4.1.32473") : SnmpObject{"Other"};
}

/// The objects that make a printer give this answer to a path.
SnmpObjects objectsAnswering(const pugi::xml_document& xml, const std::string& path, bool answer) {
  pugi::xml_node node = xml.document_element();
  std::string row;
  for (const std::string& step : support::split(replaced(path.substr(1), ":", "."), '.')) {
    if (node.attribute("mibName")) {
      const bool input = std::string_view(node.name()) == "InputBin";
      return {{input ? "1.3.6.1.2.1.43.8.2.1.13.1.9" : "1.3.6.1.2.1.43.9.2.1.7.1.9",
               {answer ? node.attribute("mibName").value() : "Other"}}};
    }
    pugi::xml_node next = node.find_child([&](pugi::xml_node child) {
      // A leaf may have the name of a property beside it.
      return child.attribute("name").value() == step &&
             (!child.attribute("oid") || path.ends_with(":" + step));
    });
    if (!next) {
      const std::size_t digits = step.find_last_not_of("0123456789") + 1;
      next = node.find_child_by_attribute("name", step.substr(0, digits).c_str());
      if (next) row = std::to_string(std::stoi(step.substr(digits)));
    }
    node = next;
  }
  if (!node) throw std::runtime_error("the XML doesn't have " + path);
  const std::string oid = node.attribute("oid").value() +
                          std::string(node.attribute("deviceIndex").as_bool() ? ".1." : ".");
  if (row.empty()) {
    const SnmpObject listed = objectSpelt(node.child("Lookup").attribute("value").value());
    return {{oid + "9", answer ? listed : unlisted(listed)}};
  }
  const pugi::xml_node conversion =
      node.find_child_by_attribute("bidiValue", answer ? "TRUE" : "FALSE");
  if (conversion) return {{oid + row, {conversion.attribute("mibValue").value()}}};
  return answer ? SnmpObjects() : SnmpObjects{{oid + "9", {"Other"}}};
}

/// The standard objects, for a driver that brings no XML.
constexpr const char* kStandardXml = R"(<Schema><P name="Printer"><P name="Configuration">
  <P name="DuplexUnit"><Installed name="Installed" oid="1.3.6.1.2.1.43.13.4.1.9" deviceIndex="true">
    <Lookup value="4"/></Installed></P>
  <P name="HardDisk"><Installed name="Installed" oid="1.3.6.1.2.1.25.2.3.1.2">
    <Lookup value="1.3.6.1.2.1.25.2.1.4"/></Installed></P>
</P></P></Schema>)";

/// One simulated printer, and what it must be found to have.
struct Trial {
  SnmpObjects objects;
  std::map<std::string, std::string> options;  ///< by feature
  bool fitted = false;
};

struct CorpusModel {
  gpd::Driver driver;
  model::Printer printer;
  std::vector<Trial> trials;
};

/// Answers about different tables share a printer. Those for "not fitted" all do where they agree.
void addToTrials(const SnmpObjects& objects, const AskedFeature& feature, bool fitted,
                 std::vector<Trial>& trials) {
  ASSERT_EQ(objects.size(), 1U) << feature.path;
  std::string oid = objects.begin()->first;
  const SnmpObject& object = objects.begin()->second;
  const bool anyRow = oid.ends_with(".9");
  for (std::size_t i = 0;; ++i) {
    if (i == trials.size()) trials.push_back({.fitted = fitted});
    Trial& trial = trials[i];
    if (trial.fitted != fitted) continue;
    if (anyRow && fitted) oid += std::to_string(trial.objects.size());
    // A row for one feeder's FALSE is another's TRUE, so it is alone in its table.
    const std::string table = oid.substr(0, oid.rfind('.') + 1);
    const bool clashes = std::any_of(trial.objects.begin(), trial.objects.end(), [&](auto& other) {
      if (fitted) return other.first == oid && other.second.value != object.value;
      return other.first.starts_with(table) && other.second.value != object.value;
    });
    if (clashes) continue;
    trial.objects[oid] = object;
    trial.options[feature.name] = feature.options.at(fitted);
    return;
  }
}

std::vector<Trial> trialsOf(const CorpusModel& one, const std::string& gdl) {
  const gpd::Driver& driver = one.driver;
  const auto file = driver.files->read(driver.package.snmpExtension);
  pugi::xml_document xml;
  xml.load_string(file ? file->text.c_str() : kStandardXml);
  std::vector<Trial> trials;
  for (const AskedFeature& feature : askedFeatures(driver.files->read(gdl).value().text)) {
    for (const bool fitted : {false, true}) {
      // A GPD may lack the feature, or have only "fitted" for a unit that is built in.
      if (!findChoice(one.printer, feature.name + "." + feature.options.at(fitted))) continue;
      addToTrials(objectsAnswering(xml, feature.path, fitted), feature, fitted, trials);
    }
  }
  return trials;
}

std::vector<CorpusModel> modelsWithGdl(const convert::Inputs& inputs) {
  std::vector<CorpusModel> models;
  for (const gpd::package::Found& found : inputs.found) {
    if (!found.driver || readFile(found.path).find("*BidiQueryFile") == std::string::npos) continue;
    support::Diagnostics ignored;
    CorpusModel one{*found.driver,
                    gpd::readPrinter(*found.driver, {}, inputs.tables, ignored).value()};
    one.trials =
        trialsOf(one, one.printer.attributes.value(attr::kBidiQueryFile, one.printer.defaults));
    if (!one.trials.empty()) models.push_back(std::move(one));
  }
  return models;
}

/// Returns how many answers it checked.
std::size_t checkTrial(const CorpusModel& one, const Trial& trial, device::Agent& agent,
                       const mappings::Tables& tables) {
  support::Diagnostics said;
  device::Schema schema;
  const auto queries = convert::hardwareQueries(one.driver, one.printer, {}, tables, schema, said);
  std::vector<device::Finding> findings = askHardware(&agent, schema, one.printer, queries, said);
  std::size_t checked = 0;
  for (const device::Finding& finding : findings) {
    const model::Feature& feature = one.printer.features[finding.feature];
    const auto expected = trial.options.find(feature.name);
    if (expected == trial.options.end()) continue;
    ++checked;
    EXPECT_EQ(finding.option, feature.findOption(expected->second))
        << feature.name << ": " << finding.evidence;
    EXPECT_EQ(name(finding.state), trial.fitted ? "fitted" : "not fitted") << feature.name;
  }
  EXPECT_EQ(checked, trial.options.size());
  // Everything at once breaks the rules of most models, yet the settings must hold.
  model::Printer settled = one.printer;
  EXPECT_NO_THROW(settleDefaults(settled, reconcile(one.printer, {}, findings, said), {}, said));
  for (const device::Finding& finding : findings) {
    if (!finding.option) continue;
    EXPECT_EQ(settled.defaults[finding.feature], finding.option);
  }
  return checked;
}

TEST(CorpusDetection, FindsEachPieceOfHardwareFittedAndNotFitted) {
  SKIP_WITHOUT_CORPUS();
  const convert::Inputs inputs = convert::loadInputs({corpusPath("drivers")}, {});
  const std::vector<CorpusModel> models = modelsWithGdl(inputs);
  std::map<std::string, SnmpObjects> printers;
  for (std::size_t m = 0; m < models.size(); ++m) {
    for (std::size_t t = 0; t < models[m].trials.size(); ++t) {
      printers[fmt::format("{}-{}", m, t)] = models[m].trials[t].objects;
    }
  }
  const Snmpsim simulator(printers);
  std::size_t answers = 0;
  for (std::size_t m = 0; m < models.size(); ++m) {
    SCOPED_TRACE(models[m].driver.path);
    for (std::size_t t = 0; t < models[m].trials.size(); ++t) {
      device::Agent agent(device::parseEndpoint(simulator.address()).value(),
                          fmt::format("{}-{}", m, t));
      answers += checkTrial(models[m], models[m].trials[t], agent, inputs.tables);
    }
  }
  EXPECT_EQ(models.size(), 37U);
  EXPECT_EQ(answers, 620U);
}

TEST(CorpusDetection, FindsModelsByTheHardwareIdsOfTheirInfs) {
  SKIP_WITHOUT_CORPUS();
  const convert::Inputs inputs = convert::loadInputs({corpusPath("drivers")}, {});
  const convert::ModelMatcher matcher(inputs);
  const auto modelsOf = [&](const device::Identity& printer) {
    Words names;
    for (const convert::ModelChoice& one : matcher.find(printer)) names.push_back(one.name);
    return support::join(names, "; ");
  };
  EXPECT_EQ(modelsOf(device::parseDeviceId("MFG:Kyocera;MDL:TASKalfa 4053ci;")),
            "Kyocera TASKalfa 4053ci v4 KX (PCL6)");
  EXPECT_EQ(modelsOf(device::parseDeviceId("MANUFACTURER:Lexmark;MODEL:Lexmark CS820 Series;")),
            "Lexmark Universal v4 XL");
  EXPECT_EQ(modelsOf({.description = "ECOSYS M2040dn"}), "Kyocera ECOSYS M2040dn v4 KX (PCL6)");
  EXPECT_EQ(modelsOf({.description = "POS-58"}), "POS-58");
  EXPECT_EQ(modelsOf({.description = "Printer"}), "");
}

}  // namespace
}  // namespace gpdconv::test
