#include "gpd/reader.hpp"

#include <fmt/core.h>

#include "gpd/builder.hpp"
#include "gpd/codes.hpp"
#include "gpd/interpret.hpp"
#include "gpd/parser.hpp"

namespace gpdconv::gpd {
namespace {

using model::Printer;
using support::Diagnostics;

std::optional<Printer> readOrThrow(const Driver& driver, const ReadOptions& options,
                                   const mappings::Tables& tables, Diagnostics& diagnostics) {
  chosenLocale(options, tables);  // an unknown one is reported before any work is done
  const Source source = preprocess(driver, options.symbols, tables, diagnostics);
  const std::vector<Entry> entries = parse(source, diagnostics);
  if (diagnostics.has(support::Level::Error)) return std::nullopt;

  Printer printer{.sources = source.files};
  const Outline outline(entries, tables, printer, diagnostics);
  const auto constraints = build(entries, source, outline, tables, printer, diagnostics);
  interpret(driver, options, outline, constraints, tables, printer, diagnostics);
  return printer;
}

}  // namespace

const mappings::Locale* chosenLocale(const ReadOptions& options, const mappings::Tables& tables) {
  if (options.locale.empty()) return nullptr;
  if (const mappings::Locale* locale = tables.findLocale(options.locale)) return locale;
  throw support::Failure(codes::kUnknownLocale, std::string(),
                         fmt::format("the locale '{}' is unknown; use one such as de_DE, or add it "
                                     "under 'locales' in a mapping file",
                                     options.locale));
}

std::optional<Printer> readPrinter(const Driver& driver, const ReadOptions& options,
                                   const mappings::Tables& tables, Diagnostics& diagnostics) {
  try {
    return readOrThrow(driver, options, tables, diagnostics);
  } catch (const support::Failure& failure) {
    diagnostics.add(failure.diagnostic());
    return std::nullopt;
  }
}

}  // namespace gpdconv::gpd
