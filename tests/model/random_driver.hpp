#pragma once

#include <set>
#include <string>
#include <vector>

#include "model/conditional.hpp"

namespace gpdconv::test {

/// A small GPD with every kind of rule, and a plain reading of it that shares no code with ours.
struct RandomDriver {
  enum class Sort : std::uint8_t { Job, Hardware, Concealed };
  struct Feature {
    std::string name;
    std::vector<std::string> options;
    Sort sort = Sort::Job;
    model::OptionIndex byDefault = 0;
    model::OptionIndex resting = 0;
  };

  /// Only within a RapidCheck property.
  static RandomDriver generate();

  bool allows(const model::Configuration& configuration) const;
  std::vector<model::Configuration> everyConfiguration() const;

  std::string text;
  std::vector<Feature> features;
  std::set<std::set<model::Choice>> forbidden;
};

}  // namespace gpdconv::test
