#include "gpd/reader.hpp"

#include <fmt/core.h>

#include "gpd/builder.hpp"
#include "gpd/codes.hpp"
#include "gpd/completion.hpp"
#include "gpd/interpret.hpp"
#include "gpd/parser.hpp"
#include "gpd/patches.hpp"
#include "gpd/settle.hpp"

namespace gpdconv::gpd {
namespace {

using model::Printer;
using support::Diagnostics;

/// A driver and its patches, parsed once, from which a printer can be built more than once.
class ParsedDriver {
 public:
  ParsedDriver(const Driver& driver, const ReadOptions& options, const mappings::Tables& tables,
               Diagnostics& diagnostics)
      : driver_(driver),
        tables_(tables),
        source_(preprocess(driver, options.symbols, tables, diagnostics, options.patches)),
        entries_(parse(source_, diagnostics)),
        overriding_(source_.patchFiles) {}

  Printer assemble(const ReadOptions& options, Diagnostics& diagnostics) const {
    Printer printer{.sources = source_.files};
    const Outline outline(entries_, tables_, printer, diagnostics);
    checkPatchNames(entries_, source_, printer, diagnostics);
    const auto constraints =
        build(entries_, source_, outline, tables_, printer, diagnostics, overriding_);
    if (verdict_.completion != nullptr) finishCompletion(verdict_, overriding_, printer);
    const auto rename = [&](mappings::Edition edition, Libraries libraries) {
      return namedBy(edition, libraries, options);
    };
    interpret(driver_, options, outline, constraints, tables_, rename, printer, diagnostics);
    return printer;
  }

  /// Puts the completion's entries after the driver's and before the patches'.
  void complete(const Verdict& verdict, const Printer& plain, Diagnostics& diagnostics) {
    Printer skeleton;
    Diagnostics ignored;
    const Outline outline(entries_, tables_, skeleton, ignored);
    const Source text =
        preprocess(completionText(verdict, plain, outline), driver_, tables_, diagnostics);
    const std::vector<Entry> entries = parse(text, diagnostics);
    const auto first =
        entries_.insert(firstPatchEntry(entries_, source_), entries.begin(), entries.end());
    completionStart_ = first - entries_.begin();
    completionEnd_ = completionStart_ + std::ssize(entries);
    source_.files.push_back(text.files.front());
    overriding_.push_back(text.files.front().get());
    verdict_ = verdict;
  }

 private:
  /// A completion can change names, and the first edition had none.
  Printer namedBy(mappings::Edition edition, Libraries libraries,
                  const ReadOptions& options) const {
    std::vector<Entry> entries = entries_;
    if (edition == mappings::Edition::First)
      entries.erase(entries.begin() + completionStart_, entries.begin() + completionEnd_);
    Printer printer{.sources = source_.files};
    Diagnostics repeated;
    const Outline outline(entries, tables_, printer, repeated);
    const auto constraints =
        build(entries, source_, outline, tables_, printer, repeated, overriding_);
    interpretNames(driver_, options, outline, constraints, tables_, edition, libraries, printer);
    return printer;
  }

  const Driver& driver_;
  const mappings::Tables& tables_;
  Source source_;
  std::vector<Entry> entries_;
  Overriding overriding_;
  Verdict verdict_;
  std::ptrdiff_t completionStart_ = 0;  ///< among `entries_`
  std::ptrdiff_t completionEnd_ = 0;
};

/// The printer as its own files describe it. Empty if --set or --installed may be at fault, since
/// they may name a choice that only the completed printer has.
std::optional<Printer> tryPlain(const ParsedDriver& parsed, const ReadOptions& options,
                                Diagnostics& diagnostics) {
  try {
    return parsed.assemble(options, diagnostics);
  } catch (const support::Failure&) {
    if (options.settings.empty()) throw;
    return std::nullopt;
  }
}

/// Evidence is weighed under the driver's own defaults, so that flags don't change the verdict.
Printer underOwnDefaults(const ParsedDriver& parsed, ReadOptions options) {
  options.settings.clear();
  Diagnostics ignored;
  return parsed.assemble(options, ignored);
}

std::optional<Printer> readOrThrow(const Driver& driver, const ReadOptions& options,
                                   const mappings::Tables& tables, Diagnostics& diagnostics) {
  // An unknown locale or language is reported before any work is done.
  chosenLocale(options, tables);
  namedCompletion(options.printerLanguage);
  ParsedDriver parsed(driver, options, tables, diagnostics);
  if (diagnostics.has(support::Level::Error)) return std::nullopt;

  Diagnostics ofParsing = diagnostics;
  std::optional<Printer> printer = tryPlain(parsed, options, diagnostics);
  if (printer && !options.failedWith && !mayNeedCompletion(*printer, options.printerLanguage))
    return printer;

  const Printer plain =
      printer && options.settings.empty() ? *printer : underOwnDefaults(parsed, options);
  const Verdict verdict = options.failedWith
                              ? chooseOtherCompletion(plain, driver.package, *options.failedWith)
                              : chooseCompletion(plain, driver.package, options.printerLanguage);
  if (verdict.completion != nullptr || !printer) {
    diagnostics = std::move(ofParsing);
    if (verdict.completion != nullptr) parsed.complete(verdict, plain, diagnostics);
    printer = parsed.assemble(options, diagnostics);
  }
  reportVerdict(verdict, options.printerLanguage, *printer, diagnostics);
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
  Diagnostics before = diagnostics;
  try {
    return readOrThrow(driver, options, tables, diagnostics);
  } catch (const OnlyCustomSizes& failure) {
    if (options.addsFixedSheet) {
      diagnostics.add(failure.diagnostic());
      return std::nullopt;
    }
    ReadOptions again = options;
    again.addsFixedSheet = true;
    diagnostics = std::move(before);
    return readPrinter(driver, again, tables, diagnostics);
  } catch (const support::Failure& failure) {
    diagnostics.add(failure.diagnostic());
    return std::nullopt;
  }
}

}  // namespace gpdconv::gpd
