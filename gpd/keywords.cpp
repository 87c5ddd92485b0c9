#include "gpd/keywords.hpp"

#include <array>
#include <unordered_map>

namespace gpdconv::gpd {
namespace {

// A namespace of its own, or these names would hide model::Pair and others in a unity build.
namespace rows {

using enum ValueType;
constexpr std::uint8_t kInBoth = kInFeature | kInOption;
constexpr std::uint8_t kOptionOrGeneral = kInOption | kGeneral;

/// Each row's first field names several keywords, separated by spaces.
constexpr auto kKeywordRows = std::to_array<Keyword>({
    {"GPDSpecVersion GPDFileVersion GPDFileName HelpFile ModelName Personality ResourceDLL "
     "InstalledOptionName NotInstalledOptionName PrintSchemaPrivateNamespaceURI BidiQueryFile "
     "BidiQuery BidiResponse",
     Text, kRootOnly},
    {"CodePage FontCartSlots MaxCopies PrintRate PrintRatePPM PrintProcDuplexOptions "
     "PreAnalysisOptions JobPasscodeMinLength JobPasscodeMaxLength",
     Number, kRootOnly},
    {"rcModelNameID rcInstalledOptionNameID rcNotInstalledOptionNameID rcPersonalityID "
     "rcPrinterIconID",
     Resource, kRootOnly},
    {"MasterUnits", Pair, kRootOnly},
    {"PrinterType", Symbol, kRootOnly, "PAGE SERIAL TTY"},
    {"PrintRateUnit", Symbol, kRootOnly, "PPM CPS LPM IPM"},
    {"IsXPSDriver? UseImageForHatchBrush? UseBMPFontCompression? UseMode5Compression? "
     "UseHPGLPolylineEncoding? ReverseBandOrder? SuppressExtraBacksidePages? TTFSEnabled? "
     "RotateCoordinate? RotateFont? RotateRaster? ReverseBandOrderForEvenPages? "
     "AbsXMovesRightOnly? EjectPageWithFF? UseSpaceForXMove? ChangeColorModeOnDoc? "
     "EnableGDIColorMapping? MoveToX0BeforeSetColor? UseExpColorSelectCmd? MirrorRasterByte? "
     "MirrorRasterPage? OptimizeLeftBound? RasterSendAllData? SendMultipleRows? "
     "DiffFontsPerByteMode?",
     Boolean, kGeneral},
    {"LineSpacingMoveUnit MaxLineSpacing XMoveThreshold XMoveUnit YMoveThreshold YMoveUnit "
     "MaxMultipleRowBytes CyanInMagentaDye CyanInYellowDye MagentaInCyanDye MagentaInYellowDye "
     "YellowInCyanDye YellowInMagentaDye DefaultCTT LookAheadRegion MaxFontUsePerPage TextYOffset "
     "MaxFontID MinFontID MaxGlyphID MinGlyphID MaxNumDownFonts MaxGrayFill MinGrayFill "
     "TextHalftoneThreshold",
     Number, kGeneral},
    {"DefaultFont CharPosition DLSymbolSet FontFormat CursorXAfterRectFill CursorYAfterRectFill "
     "PaletteScope",
     Symbol, kGeneral},
    {"CursorXAfterCR", Symbol, kGeneral, "AT_PRINTABLE_X_ORIGIN AT_CURSOR_X_ORIGIN"},
    {"CursorXAfterSendBlockData", Symbol, kGeneral,
     "AT_GRXDATA_END AT_GRXDATA_ORIGIN AT_CURSOR_X_ORIGIN"},
    {"CursorYAfterSendBlockData", Symbol, kGeneral, "NO_MOVE AUTO_INCREMENT"},
    {"OutputDataFormat", Symbol, kGeneral, "H_BYTE V_BYTE"},
    {"DefaultQuality", Symbol, kGeneral, "DRAFTQUALITY BETTERQUALITY BESTQUALITY"},
    {"StripBlanks", List, kGeneral, "LEADING ENCLOSED TRAILING"},
    {"MemoryUsage TextCaps ReselectFont DeviceFonts BadCursorMoveInGrxMode YMoveAttributes "
     "DraftQualitySettings BetterQualitySettings BestQualitySettings",
     List, kGeneral},
    {"OEMCustomData", Text, kGeneral},

    {"ConcealFromUI? UpdateQualityMacro?", Boolean, kInFeature},
    {"ConflictPriority", Number, kInFeature},
    {"DefaultOption", Symbol, kInFeature},
    {"FeatureType", Symbol, kInFeature, "DOC_PROPERTY JOB_PROPERTY PRINTER_PROPERTY"},
    {"Installable?", Boolean, kInBoth},
    {"HelpIndex", Number, kInBoth},
    {"Name InstallableFeatureName PrintSchemaKeywordMap PrintSchemaNamespace", Text, kInBoth},
    {"rcNameID rcIconID rcInstallableFeatureNameID rcHelpTextID", Resource, kInBoth},

    {"Color? PaletteProgrammable? RequireUniDir? RotateSize? CenterPrintable?", Boolean, kInOption},
    {"OptionID DevBPP DevNumOfPlanes DrvBPP IPCallbackID PaletteSize HTCallbackID HTNumPatterns "
     "MinStripBlankPixels PinsPerLogPass PinsPerPhysPass SpotDiameter BottomMargin TopMargin "
     "MinLeftMargin MaxPrintableWidth PageProtectMem RedDeviceGamma GreenDeviceGamma "
     "BlueDeviceGamma",
     Number, kInOption},
    {"DPI TextDPI HTPatternSize MemoryConfigKB MemoryConfigMB CursorOrigin MinSize MaxSize "
     "PageDimensions PrintableArea PrintableOrigin",
     Pair, kInOption},
    {"rcHTPatternID", Resource, kInOption},
    {"RasterMode", Symbol, kInOption, "DIRECT INDEXED"},
    {"ColorPlaneOrder", List, kInOption, "YELLOW MAGENTA CYAN BLACK RED GREEN BLUE"},
    {"PaperFeed", Symbol, kOptionOrGeneral},
    {"OutputOrderReversed?", Boolean, kOptionOrGeneral},
    {"CustCursorOriginX CustCursorOriginY CustPrintableOriginX CustPrintableOriginY "
     "CustPrintableSizeX CustPrintableSizeY",
     Formula, kInOption},
});

}  // namespace rows

constexpr std::string_view kStructure =
    "Feature Option Command Switch Case Default Cmd Order CallbackID Params NoPageEject? Macros "
    "BlockMacro InsertBlock IgnoreBlock Include Constraints InvalidCombination DisabledFeatures "
    "InstalledConstraints NotInstalledConstraints InvalidInstallableCombination FontCartridge "
    "TTFS MemConfigKB MemConfigMB";

void appendNames(std::string_view text, std::vector<std::string_view>& names) {
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find(' ', start), text.size());
    names.push_back(text.substr(start, end - start));
    start = end + 1;
  }
}

std::unordered_map<std::string_view, Keyword> indexKeywords() {
  std::unordered_map<std::string_view, Keyword> index;
  for (const Keyword& row : rows::kKeywordRows) {
    std::vector<std::string_view> names;
    appendNames(row.name, names);
    for (const std::string_view name : names) {
      index.emplace(name, Keyword{name, row.type, row.places, row.constants});
    }
  }
  return index;
}

}  // namespace

const Keyword* findKeyword(std::string_view name) {
  static const auto index = indexKeywords();
  const auto found = index.find(name);
  return found == index.end() ? nullptr : &found->second;
}

std::vector<std::string_view> keywordNames() {
  std::vector<std::string_view> names;
  appendNames(kStructure, names);
  for (const Keyword& row : rows::kKeywordRows) appendNames(row.name, names);
  return names;
}

}  // namespace gpdconv::gpd
