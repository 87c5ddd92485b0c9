#pragma once

#include <optional>
#include <string>
#include <vector>

#include "mappings/completions/completion.hpp"
#include "model/printer.hpp"

/// What a GPD says for itself, and what it leaves to the driver's Windows plug-in.
namespace gpdconv::gpd {

/// A trait counts as lacking only if no choice of options would supply it. That way a driver that
/// prints with some of its options is never taken for one that needs completing.
bool hasTrait(const model::Printer& printer, mappings::Trait trait);

/// Whether the command has bytes of its own under some configuration.
bool sendsBytes(const model::Conditional<model::Command>& command);

/// Whether an option of ColorMode says what the printer's pixels are.
bool statesPixels(const model::Option& mode, const model::Configuration& configuration);

/// CmdStartJob and its kin, which have a place in the job's sections.
bool isSectionCommand(std::string_view name);

/// A command in the form that mappings::BytePattern searches.
std::string searchText(const model::Command& command);

/// All the commands of a printer, to search in.
class SentBytes {
 public:
  explicit SentBytes(const model::Printer& printer);

  /// How many of the patterns are found, without looking at the options of `except`.
  std::size_t count(const std::vector<mappings::BytePattern>& patterns,
                    std::optional<model::FeatureIndex> except = {}) const;

 private:
  std::vector<std::pair<std::optional<model::FeatureIndex>, std::string>> texts_;
};

}  // namespace gpdconv::gpd
