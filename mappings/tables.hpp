#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "mappings/match.hpp"
#include "model/printer.hpp"

/// Knowledge about names, as docs/mappings.md describes it.
namespace gpdconv::mappings {

struct Paper {
  model::Size size;
  std::string schema;
  std::string label;
};

/// An option, a piece of hardware or a group. `#` stands for the number that a phrase matched.
struct Entry {
  std::string ppd;
  Match match;
  std::string ipp;
  std::string label;
  std::string tray;  ///< in IPP's tray descriptions: a source's type, or a bin's page delivery
  /// Of an option. On a feature's entry, it is what every option but the one for "off" means.
  std::optional<model::Meaning> means;
  std::string firstOf;  ///< the key of a numbered entry: beside its number 2, this is its number 1
  bool fromUser = false;
};

struct FeatureEntry : Entry {
  model::Role role = model::Role::Vendor;
  std::string group;
  std::optional<bool> printerProperty;  ///< true yields to the GPD's own *FeatureType
  std::string otherIpp;                 ///< the IPP value of options that match no entry
  std::vector<Entry> options;

  /// The label of the option with this PPD keyword.
  std::string labelOf(std::string_view keyword) const;
};

struct Vocabulary {
  std::vector<Phrase> off;        ///< an option at rest
  std::vector<Phrase> yes;        ///< what two-state hardware may say for "fitted"
  std::vector<Phrase> installed;  ///< what only hardware says
  std::vector<Phrase> notInstalled;
  std::string installedLabel;
  std::string notInstalledLabel;
  std::vector<Phrase> meaningless;     ///< keywords such as Option1
  std::vector<std::string> filler;     ///< words in macro names that are no part of a label
  std::vector<std::string> scopes;     ///< first words of keywords that are no part of a label
  std::vector<std::string> spellings;  ///< words whose case is fixed in labels
  std::vector<std::string> reserved;   ///< PPD keywords that a vendor option may not take
  std::vector<std::string> reservedPrefixes;
  std::vector<std::string> letterRegions;
  std::vector<Phrase> labels;      ///< papers that have a top and an end, though on a roll
  std::vector<Phrase> continuous;  ///< and those of a label printer that have neither
  std::vector<Phrase> color;       ///< Print Schema keywords of colour modes
  std::vector<Phrase> monochrome;
  std::vector<Phrase> faceUp;  ///< what the name of an output bin says about its pages
  std::vector<Phrase> faceDown;
  std::vector<Phrase> driverWords;  ///< at the end of a model's name, these name the driver
  std::vector<Phrase> driverKinds;  ///< and from one of these on, all words do
  /// The labels of options that have none, by their keyword's letters in lower case.
  std::map<std::string, std::string> keywordLabels;
};

struct ResourceString {
  std::string macro;
  std::uint32_t id = 0;
  std::string text;
};

struct Library {
  std::string option;  ///< of the RESDLL feature
  std::string file;
  std::vector<ResourceString> strings;
};

/// What an include that Windows supplies defines.
struct Include {
  std::vector<std::string> entries;
  bool declaresLocales = false;
  std::vector<Library> libraries;
  std::vector<std::pair<std::string, std::string>> macros;  ///< values in GPD notation
};

struct Locale {
  std::string option;  ///< of the Locale feature
  std::uint16_t id = 0;
  std::string tag;  ///< "de_DE"
};

struct Tables {
  std::map<std::string, Paper, std::less<>> papers;  ///< by GPD name
  std::vector<FeatureEntry> features;                ///< the user's first
  std::vector<Entry> hardware;
  std::vector<Entry> groups;
  std::vector<std::string> groupOrder;  ///< as in a PPD
  std::vector<Entry> manufacturers;
  Vocabulary words;
  std::map<std::string, Include, std::less<>> includes;  ///< by file name, in lower case
  std::vector<Locale> locales;

  const FeatureEntry* featureIn(model::Role role) const;
  const Entry* group(std::string_view keyword) const;

  /// The names that GPD itself defines.
  std::vector<std::string_view> standardFeatures() const;
  std::vector<std::string_view> standardOptions(std::string_view feature) const;

  /// A string of one of Windows' own DLLs, named by file or RESDLL option; "" if unknown.
  std::string windowsString(std::string_view library, std::uint32_t id) const;

  /// For "de_DE", "de-DE.UTF-8" or "de". An unknown region gets the language's first locale.
  const Locale* findLocale(std::string_view name) const;
  /// "de_DE" for 0x0407, just "de" for an unknown variant, and "" for an unknown language.
  std::string languageTag(std::uint16_t id) const;
  /// The GPD name of the usual paper size there.
  std::string localPaper(std::string_view locale) const;
};

/// The built-in tables with the user's files laid over them, in order.
/// Throws support::Failure, with the line, for a fault in one.
Tables loadTables(const std::vector<support::SourceFile>& overrides = {});

}  // namespace gpdconv::mappings
