#pragma once

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "model/attributes.hpp"
#include "model/meaning.hpp"
#include "model/translations.hpp"

namespace gpdconv::model {

/// Printable UTF-8 text for people.
struct Label {
  std::string text;
  Translations translations;

  /// The translation, else that of the language without its region, else the text.
  const std::string& textIn(std::string_view language) const;
};

/// What a feature or option is called in one output. Empty, with a reason, where it has no place.
struct OutputName {
  std::string keyword;
  std::string reason;
  explicit operator bool() const { return !keyword.empty(); }
};

struct Option {
  std::string name;  ///< the GPD's keyword
  Label label;
  support::Location location;
  Attributes attributes;
  Conditional<Command> select;  ///< CmdSelect
  std::optional<Size> paper;    ///< of every paper size but CUSTOMSIZE
  OutputName ppd;               ///< unique in its feature; "Custom" for CUSTOMSIZE
  /// The attribute's value as IPP spells it: "tray-2", "staple-top-left", "360x180dpi"; "custom"
  /// for CUSTOMSIZE. Options that IPP can't tell apart share one.
  OutputName ipp;
  Meanings meanings;
  std::uint8_t screenSize = 0;  ///< under Meaning::Dither: the pixels along a side of its tile
  /// Why it is not offered as working, as a phrase: "the GPD has no command for it". Else empty.
  std::string withheld;
  std::string tray;  ///< in IPP's tray descriptions: a source's type, or a bin's page delivery
  /// Of a paper: another one of the same size, which the size's standard name must select.
  std::optional<OptionIndex> variantOf;

  bool means(Meaning meaning) const { return meanings.has(meaning); }
};

/// What a feature means to CUPS. Generated PPDs store these numbers: add at the end only.
enum class Role : std::uint8_t {
  Vendor,
  PaperSize,
  InputBin,
  MediaType,
  OutputBin,
  Duplex,
  ColorMode,
  Resolution,
  Collate,
  Quality,
  Finishing,
  Memory,
  Halftone,
  Orientation,
  Locale,
  Resources,
  Shading,  ///< this and the next are our filter's own options, which no GPD has
  Blank,
};

/// Who chooses a feature's option. Generated PPDs store these numbers too.
enum class Kind : std::uint8_t {
  Job,          ///< each job
  Setting,      ///< each job, though Windows keeps it with the printer: a cash drawer
  Hardware,     ///< the administrator, who says what is fitted
  WindowsOnly,  ///< each job, but only the vendor's Windows code would act on it
  Fixed,        ///< nobody: it keeps its default (Orientation, Locale, RESDLL)
};

/// Starts the name of a feature that is made up for an *Installable? one.
inline constexpr std::string_view kInstalledPrefix = "Installed.";

struct Feature {
  std::string name;  ///< the GPD's keyword, or "Installed.Feature.Option"
  Label label;
  support::Location location;
  Attributes attributes;
  std::vector<Option> options;  ///< never empty

  Role role = Role::Vendor;
  Kind kind = Kind::Job;
  bool concealed = false;    ///< not offered: it takes its default, or the first option allowed
  bool synthesized = false;  ///< made up for an *Installable? feature or option
  bool printerProperty = false;
  std::optional<std::int32_t> conflictPriority;
  OptionIndex resting = 0;               ///< its none or off option, else the GPD's default
  std::optional<OptionIndex> installed;  ///< of two-state hardware: the option that says "fitted"

  OutputName ppd;
  OutputName ipp;     ///< every Role::Finishing feature is "finishings"
  std::string group;  ///< keyword of its PPD group

  std::optional<OptionIndex> findOption(std::string_view optionName) const;
  /// The first option with this meaning.
  std::optional<OptionIndex> findOption(Meaning meaning) const;
  bool belongsToFilter() const { return role == Role::Shading || role == Role::Blank; }
  bool isOfferedHardware() const { return kind == Kind::Hardware && !concealed; }
  /// "InputBin.ENVFEED" for Installed.InputBin.ENVFEED; else its name.
  std::string_view installableName() const {
    return std::string_view(name).substr(synthesized ? kInstalledPrefix.size() : 0);
  }
};

/// Choices that may not hold together: one for each of its features, in the features' order.
struct Rule {
  std::vector<Choice> choices;
  support::Location location;

  bool brokenBy(const Configuration& configuration) const {
    return std::all_of(choices.begin(), choices.end(), [&](Choice choice) {
      return configuration[choice.feature] == choice.option;
    });
  }
};

struct Identity {
  std::string manufacturer;
  std::string model;                  ///< the full name, as Windows shows it
  std::vector<std::string> products;  ///< every model that uses this GPD
  std::string deviceId;               ///< IEEE 1284, where the INF allows deriving it
  std::string personality;            ///< the printer's language, as the GPD names it
  /// `model` and `products` without the words that name the driver, such as "v4 (PCL6)".
  std::string printerName;
  std::vector<std::string> productNames;
};

/// GPD text of ours that supplies what only the driver's Windows plug-in knew.
struct Completion {
  std::string name;                  ///< "escpos"
  std::string evidence;              ///< why it was chosen, as a phrase
  std::vector<std::string> omitted;  ///< commands that only the plug-in made, and no page needs
};

struct Printer {
  std::vector<std::shared_ptr<const support::SourceFile>> sources;  ///< the GPD, then its includes
  Identity identity;
  Pair masterUnits;  ///< per inch; positive

  /// The general attributes and every command but CmdSelect. One that the GPD writes inside an
  /// option (EXTERN_GLOBAL, or a *Command) is here too, with that option in its condition.
  Attributes attributes;
  Commands commands;

  std::vector<Feature> features;
  std::vector<Rule> rules;
  Configuration defaults;  ///< breaks no rule
  std::optional<Completion> completion;
  /// Why a completion that nearly fits was not used, as a phrase; mostly empty.
  std::string whyNotCompleted;

  std::set<std::string> languages;  ///< that labels have translations in
  std::string labelLanguage;        ///< of the labels' own text, by --locale; empty for English
  /// The choices of the user's settings that today's names don't find, by Setting::text().
  std::map<std::string, Choice> settingAliases;

  std::optional<FeatureIndex> findFeature(std::string_view name) const;
  std::optional<FeatureIndex> findFeature(Role role) const;
  /// The first option of the feature in this role that has this meaning.
  std::optional<Choice> findChoice(Role role, Meaning meaning) const;
  const Option& option(Choice choice) const {
    return features[choice.feature].options[choice.option];
  }
  /// The selected option of the feature in this role; null if the printer has no such feature.
  const Option* selected(Role role, const Configuration& configuration) const;

  /// The GPD as a whole, for a diagnostic that has no line.
  support::Location location() const { return {sources.empty() ? nullptr : sources.front().get()}; }
};

/// "InputBin.ENVFEED with PaperSize.A4".
std::string describe(const Printer& printer, const std::vector<Choice>& choices);

/// The option that a GPD reference such as "InputBin.ENVFEED" names.
std::optional<Choice> findChoice(const Printer& printer, std::string_view reference);

}  // namespace gpdconv::model
