#pragma once

#include <vector>

#include "gpd/reader.hpp"

namespace gpdconv::gpd {

/// The settings allow no paper but the custom size. The reader then starts again, and adds a fixed
/// size that the rules treat as a custom one.
struct OnlyCustomSizes : support::Failure {
  using Failure::Failure;
};

/// Chooses the defaults of a printer whose options have their names, and withdraws the choices that
/// it can never take. `preferred` is what holds whatever the GPD's defaults say.
void settle(model::Printer& printer, const ReadOptions& options,
            std::vector<model::Choice> preferred, support::Diagnostics& diagnostics);

/// Takes out of the outputs each choice that the rules forbid under every other choice and all
/// hardware, since offering it would only mislead.
void withdrawImpossible(model::Printer& printer, support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
