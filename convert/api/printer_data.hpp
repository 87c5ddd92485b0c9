#pragma once

#include <string>
#include <vector>

#include "gpdconv/printer.hpp"
#include "model/printer.hpp"

// What the handles of gpdconv/printer.hpp point to. Printer::Data owns all of it. The handle of a
// feature, choice or rule is a shared_ptr that points to its own part and shares the ownership of
// the whole. The public classes hold nothing else, so they can gain methods and keep their size.
namespace gpdconv {

inline bool selectable(const model::Feature& feature) {
  return !feature.concealed && feature.kind != model::Kind::Fixed;
}

struct Named::Data {
  const model::Printer* printer;
  model::FeatureIndex feature;
  const std::string* gpd;
  const model::Label* label;
  model::OutputName ppd;
  model::OutputName ipp;

  std::vector<Data> choices;     ///< of a feature
  const Data* parent = nullptr;  ///< of a choice: its feature
  model::OptionIndex option = 0;
};

struct PrinterAccess {
  using NamedData = Named::Data;
  using RuleData = Rule::Data;
  using PrinterData = Printer::Data;

  /// The handle of `part`, which belongs to the same printer as `owner`.
  template <typename Handle, typename Owner, typename Part>
  static Handle handle(const std::shared_ptr<Owner>& owner, const Part& part) {
    return Handle(std::shared_ptr<const Part>(owner, &part));
  }

  template <typename Handle, typename Owner, typename Part>
  static std::vector<Handle> handles(const std::shared_ptr<Owner>& owner,
                                     const std::vector<Part>& parts) {
    std::vector<Handle> all;
    all.reserve(parts.size());
    for (const Part& part : parts) all.push_back(handle<Handle>(owner, part));
    return all;
  }

  static const std::shared_ptr<const NamedData>& dataOf(const Named& named) { return named.data_; }
};

struct Rule::Data {
  model::Rule rule;
  std::string file;
  const std::vector<PrinterAccess::NamedData>* features;
};

/// Its members point to each other, so it stays where it is made.
struct Printer::Data {
  model::Printer printer;
  std::vector<Message> messages;
  std::vector<PrinterAccess::NamedData> features;
  std::vector<PrinterAccess::RuleData> rules;
};

}  // namespace gpdconv
