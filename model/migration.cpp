// Format 1 stored no meanings. The filter has no mapping tables, so they are derived here from what
// that format did store: the names that GPD defines, and the PPD and IPP keywords that the tables
// of that release gave. Those keywords are frozen with the format, so this list never changes.
#include "model/migration.hpp"

#include <array>
#include <charconv>

#include "model/effects.hpp"
#include "model/raster.hpp"
#include "model/rolls.hpp"

namespace gpdconv::model {
namespace {

struct Format1Name {
  Role role;
  std::string_view gpd;
  std::string_view ipp;
  Meaning meaning;
};

constexpr std::array<Format1Name, 15> kFormat1Names = {{
    {Role::PaperSize, "CUSTOMSIZE", "custom", Meaning::CustomSize},
    {Role::Duplex, "NONE", "one-sided", Meaning::OneSided},
    {Role::Duplex, "VERTICAL", "two-sided-long-edge", Meaning::LongEdge},
    {Role::Duplex, "HORIZONTAL", "two-sided-short-edge", Meaning::ShortEdge},
    {Role::Collate, "OFF", "uncollated", Meaning::Uncollated},
    {Role::Collate, "ON", "collated", Meaning::Collated},
    {Role::InputBin, "AUTO", "auto", Meaning::Automatic},
    {Role::InputBin, "TRACTOR", "tractor", Meaning::Tractor},
    {Role::InputBin, "ROLL", "main-roll", Meaning::Roll},
    {Role::MediaType, "STANDARD", "stationery", Meaning::PlainPaper},
    {Role::MediaType, "AUTO", "auto", Meaning::Automatic},
    {Role::MediaType, "LABELS", "labels", Meaning::Labels},
    {Role::Halftone, "HT_PATSIZE_AUTO", "auto", Meaning::Automatic},
    {Role::Halftone, "HT_PATSIZE_SUPERCELL", "super-cell", Meaning::SuperCell},
    {Role::Halftone, "HT_PATSIZE_SUPERCELL_M", "super-cell", Meaning::SuperCell},
}};

/// The PPD's keywords for the two ways of two-sided printing, which it has also where the fitted
/// hardware kept the option out of IPP.
void readPpdKeyword(Role role, Option& option) {
  const std::string& keyword = option.ppd.keyword;
  if (role == Role::Duplex && keyword == "DuplexNoTumble") option.meanings.add(Meaning::LongEdge);
  if (role == Role::Duplex && keyword == "DuplexTumble") option.meanings.add(Meaning::ShortEdge);
  if (role == Role::Collate && keyword == "True") option.meanings.add(Meaning::Collated);
}

void readScreenSize(Option& option) {
  constexpr std::string_view kPrefix = "HT_PATSIZE_";
  if (!option.name.starts_with(kPrefix)) return;
  std::from_chars(option.name.data() + kPrefix.size(), option.name.data() + option.name.size(),
                  option.screenSize);
  if (option.screenSize > 0) option.meanings.add(Meaning::Dither);
}

Meaning inkByFormat(const Option& mode, const Configuration& configuration) {
  if (mode.attributes.getOr(attr::kColor, configuration, true) &&
      hasColorFormat(mode, configuration)) {
    return Meaning::Color;
  }
  return hasShades(mode, configuration) ? Meaning::Gray : Meaning::Black;
}

}  // namespace

void migrateFromFormat1(Printer& printer) {
  for (Feature& feature : printer.features) {
    for (Option& option : feature.options) {
      for (const Format1Name& row : kFormat1Names) {
        if (row.role == feature.role && (option.name == row.gpd || option.ipp.keyword == row.ipp))
          option.meanings.add(row.meaning);
      }
      readPpdKeyword(feature.role, option);
      if (feature.role == Role::Halftone) readScreenSize(option);
      if (feature.role == Role::ColorMode)
        option.meanings.add(inkByFormat(option, printer.defaults));
    }
  }
  markRolls(printer);
  withholdIdleChoices(printer, printer.defaults);
  // Format 1 lacks this attribute, and its filter never added a blank back to an odd last page.
  printer.attributes[attr::kPrintProcDuplexOptions].cases = {{{}, std::int32_t{2}, {}}};
}

}  // namespace gpdconv::model
