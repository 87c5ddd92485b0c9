#include "gpd/evidence.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "gpd/completion_codes.hpp"
#include "gpd/traits.hpp"
#include "model/abilities.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd {
namespace {

using mappings::Evidence;
using mappings::Trait;

constexpr std::string_view kNoCompletion = "none";

/// "PCL6 Laser" becomes " pcl 6 laser ", in which a phrase is found only as whole words.
std::string spacedWords(std::string_view name) {
  return " " + support::lowered(support::join(support::words(name), " ")) + " ";
}

/// One driver, to hold evidence against.
class Witness {
 public:
  /// A driver that is known not to print counts as lacking a raster command that we can use.
  Witness(const model::Printer& printer, const PackageInfo& package, bool failed = false)
      : printer_(printer), package_(package), failed_(failed), sent_(printer) {
    for (const std::string& name :
         {printer.identity.model, printer.identity.manufacturer, printer.identity.personality,
          package.deviceId, printer.attributes.value(attr::kModelName, printer.defaults)}) {
      names_ += spacedWords(name);
    }
    for (const std::string& name : package.models) names_ += spacedWords(name);
    for (const std::string& name : package.compatibleIds) names_ += spacedWords(name);
  }

  /// Null if none holds.
  const Evidence* firstOf(const std::vector<Evidence>& all) const {
    const auto found = std::ranges::find_if(all, [&](const Evidence& one) {
      return fitsTraits(one) && fitsCommands(one) && fitsPackage(one) && fitsPage(one);
    });
    return found == all.end() ? nullptr : &*found;
  }

 private:
  bool fitsTraits(const Evidence& evidence) const {
    const auto has = [&](Trait trait) { return hasTrait(printer_, trait); };
    const auto lacks = [&](Trait trait) {
      return (failed_ && trait == Trait::Raster) || !has(trait);
    };
    return (evidence.lacks.empty() || std::ranges::any_of(evidence.lacks, lacks)) &&
           std::ranges::all_of(evidence.has, has);
  }

  bool fitsCommands(const Evidence& evidence) const {
    return sent_.count(evidence.sends) == evidence.sends.size() &&
           (evidence.sendsSome.empty() || sent_.count(evidence.sendsSome) >= evidence.least) &&
           sent_.count(evidence.neverSends) == 0;
  }

  bool fitsPackage(const Evidence& evidence) const {
    const auto isNamed = [&](const std::string& phrase) {
      return names_.find(" " + phrase + " ") != std::string::npos;
    };
    const auto renders = [&](const std::string& program) {
      return std::ranges::find(package_.renderers, program) != package_.renderers.end();
    };
    return (evidence.names.empty() || std::ranges::any_of(evidence.names, isNamed)) &&
           (evidence.programs.empty() || std::ranges::any_of(evidence.programs, renders));
  }

  bool fitsPage(const Evidence& evidence) const {
    const model::Pair dpi = model::defaultDpi(printer_);
    if (std::min(dpi.x, dpi.y) < std::int64_t{evidence.leastDpi}) return false;
    if (evidence.widestMillimetres == 0) return true;
    const auto widest = model::Length::fromMicrons(std::int64_t{evidence.widestMillimetres} * 1000);
    const model::Option* paper = printer_.selected(model::Role::PaperSize, printer_.defaults);
    return paper != nullptr && paper->paper && paper->paper->width <= widest;
  }

  const model::Printer& printer_;
  const PackageInfo& package_;
  bool failed_;
  SentBytes sent_;
  std::string names_;
};

Verdict weighEvidence(const Witness& witness, std::string_view except = {}) {
  Verdict refusal;
  for (const mappings::Completion& completion : mappings::completions()) {
    if (completion.name == except) continue;
    if (const Evidence* against = witness.firstOf(completion.against)) {
      refusal.because = against->because;
    } else if (const Evidence* evidence = witness.firstOf(completion.evidence)) {
      return {&completion, evidence->because, evidence->only};
    } else if (const Evidence* hint = witness.firstOf(completion.hints)) {
      refusal.because =
          fmt::format("{}, so '{}' is used only if you name it", hint->because, completion.name);
    }
  }
  return refusal;
}

}  // namespace

const mappings::Completion* namedCompletion(const std::string& language) {
  if (language.empty() || language == kNoCompletion) return nullptr;
  std::vector<std::string> names;
  for (const mappings::Completion& completion : mappings::completions()) {
    if (completion.name == language) return &completion;
    names.push_back(completion.name);
  }
  throw support::Failure(codes::kUnknownLanguage, std::string(),
                         fmt::format("the printer language '{}' is unknown; use {} or {}", language,
                                     support::join(names, ", "), kNoCompletion));
}

bool mayNeedCompletion(const model::Printer& printer, const std::string& language) {
  if (!language.empty()) return language != kNoCompletion;
  const auto has = [&](Trait trait) { return hasTrait(printer, trait); };
  return !has(Trait::Raster) || !has(Trait::Pixels) || !has(Trait::Sections) ||
         (!has(Trait::Duplex) && has(Trait::PclXl));
}

Verdict chooseCompletion(const model::Printer& printer, const PackageInfo& package,
                         const std::string& language) {
  if (!mayNeedCompletion(printer, language)) return {};
  const Witness witness(printer, package);
  const mappings::Completion* named = namedCompletion(language);
  if (named == nullptr) return weighEvidence(witness);
  if (const Evidence* against = witness.firstOf(named->against))
    return {.because = against->because};
  return {named, "--printer-language names it"};
}

Verdict chooseOtherCompletion(const model::Printer& printer, const PackageInfo& package,
                              const std::string& failed) {
  return weighEvidence(Witness(printer, package, true), failed);
}

}  // namespace gpdconv::gpd
