#pragma once

#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::mappings {

/// Names the options of any feature but PaperSize, and labels those that the table knows.
/// `entry` may be null.
void nameChoices(model::Printer& printer, model::FeatureIndex feature, const FeatureEntry* entry,
                 const Tables& tables, Edition edition);

/// Whether each option can have a name of its own of the form that a PPD's Resolution demands.
bool hasDistinctResolutions(const model::Feature& feature,
                            const model::Configuration& configuration);

/// The words to make a keyword from: the GPD's own, unless they mean nothing and it has better.
std::string keywordSource(const Clues& clues, const model::Attributes& attributes,
                          const Tables& tables);

}  // namespace gpdconv::mappings
