#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "gpd/syntax.hpp"
#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::gpd {

/// Finds features and options by name, at a cost that doesn't grow with their number.
class Outline {
 public:
  /// Adds every feature and option of the entries to the printer, still without attributes: an
  /// entry may name one that is declared after it.
  Outline(const std::vector<Entry>& entries, const mappings::Tables& tables,
          model::Printer& printer, support::Diagnostics& diagnostics);

  std::optional<model::FeatureIndex> feature(std::string_view name) const;
  std::optional<model::OptionIndex> option(model::FeatureIndex feature,
                                           std::string_view name) const;

  /// Whether this is InputBin.FORMSOURCE in a GPD that doesn't declare it. Windows adds that option
  /// by itself, so naming it is no mistake. Here it is never selected.
  bool isFormSource(model::FeatureIndex feature, std::string_view name) const;

  /// "; did you mean ...?" for a feature or an option that doesn't exist.
  std::string nearFeature(std::string_view name) const;
  std::string nearOption(model::FeatureIndex feature, std::string_view name) const;

 private:
  using Index = std::unordered_map<std::string, std::size_t>;
  void declareFeature(const Entry& entry);
  void declareOptions(const std::vector<Entry>& entries, const Entry& feature);
  void declareOption(std::string name, const Entry& entry, const Entry& feature);
  void checkCase(const Entry& entry, const std::vector<std::string_view>& standard);

  const mappings::Tables& tables_;
  model::Printer& printer_;
  support::Diagnostics& diagnostics_;
  Index features_;
  std::vector<Index> options_;
  std::vector<std::vector<std::string_view>> standardOptions_;
  mutable std::size_t suggestionsLeft_ = 200;  ///< limited, since each searches all the names
};

enum class Branching : std::uint8_t { None, Switch, Case, Default };
/// Drivers write *Switch, *Case and *Default in upper or lower case.
Branching branching(const Entry& entry);

/// The option that a *MemConfigKB or *MemConfigMB entry stands for: "2048KB". Else "".
std::string memoryOptionName(const Entry& entry);

}  // namespace gpdconv::gpd
