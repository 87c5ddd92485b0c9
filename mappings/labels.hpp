#pragma once

#include <string>
#include <vector>

#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::mappings {

/// Gives the feature and each option a label if it still has none, or only a keyword for one.
/// `entry` may be null.
void completeLabels(model::Printer& printer, model::FeatureIndex feature, const FeatureEntry* entry,
                    const Tables& tables);

/// Makes the labels of each feature's options differ from each other, in every language.
void tellLabelsApart(model::Printer& printer, const Tables& tables);

/// The labels that the driver left empty. Made from keywords, they start with words that mean
/// nothing to a reader: a scope (Job), a vendor's mark, or what all options of a feature share.
class MadeUpLabels {
 public:
  explicit MadeUpLabels(model::Printer& printer);

  /// Once the labels are made.
  void trim(const Vocabulary& words);

 private:
  std::vector<std::string*> ofFeatures_;
  std::vector<std::string*> withScopes_;
  std::vector<std::vector<std::string*>> ofOptions_;
  std::vector<std::vector<std::string*>> ofWholeFeatures_;  ///< where no option had a label
};

}  // namespace gpdconv::mappings
