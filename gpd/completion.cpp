#include "gpd/completion.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "gpd/completion_codes.hpp"
#include "gpd/traits.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd {
namespace {

using mappings::Insertion;

struct StandardFeature {
  std::string_view name;
  model::Role role;
};
constexpr std::array<StandardFeature, 5> kCompletedFeatures = {{
    {"PaperSize", model::Role::PaperSize},
    {"InputBin", model::Role::InputBin},
    {"Duplex", model::Role::Duplex},
    {"ColorMode", model::Role::ColorMode},
    {"Resolution", model::Role::Resolution},
}};

bool isAmong(const std::vector<std::string>& names, std::string_view name) {
  return std::ranges::find(names, name) != names.end();
}

std::vector<std::string> lowerWords(std::string_view keyword) {
  std::vector<std::string> words = support::words(keyword);
  for (std::string& word : words) word = support::lowered(word);
  return words;
}

/// In English where there is a choice, so that --locale changes no command.
std::vector<std::string> labelWords(const model::Label& label) {
  return lowerWords(label.textIn("en"));
}

bool isTarget(const Insertion& insertion, const model::Feature& feature) {
  for (const auto& [name, role] : kCompletedFeatures) {
    if (name == insertion.feature) return feature.role == role;
  }
  const auto isWanted = [&](const std::string& word) {
    return isAmong(insertion.featureWords, word);
  };
  return std::ranges::any_of(lowerWords(feature.name), isWanted) ||
         std::ranges::any_of(labelWords(feature.label), isWanted);
}

std::optional<std::string> firstValue(const Insertion::Values& values,
                                      const std::vector<std::string>& names) {
  for (const auto& [key, text] : values) {
    if (isAmong(names, key)) return text.empty() ? std::nullopt : std::optional(text);
  }
  return std::nullopt;
}

/// The label speaks only where the keyword, such as Option1, says nothing.
std::vector<std::string> tellingWords(const Insertion::Values& values,
                                      const model::Option& option) {
  std::vector<std::string> words = lowerWords(option.name);
  const auto isThere = [&](const auto& value) { return isAmong(words, value.first); };
  return std::ranges::any_of(values, isThere) ? words : labelWords(option.label);
}

using CompletedCase = model::Conditional<model::Command>::Case;

/// Erases the cases that `unwanted` picks, and says whether there were any.
template <typename Test>
bool eraseCases(model::Conditional<model::Command>& command, Test unwanted) {
  return std::erase_if(command.cases, unwanted) > 0;
}

/// Takes the unwanted commands out of the job's sections, and lists them: by the feature's name if
/// all its options lose theirs, else by the option's.
template <typename Test>
void eraseFromSections(model::Printer& printer, std::vector<std::string>& erased, Test unwanted) {
  for (auto& [name, command] : printer.commands) {
    if (isSectionCommand(name) && eraseCases(command, unwanted)) erased.push_back(name);
  }
  for (model::Feature& feature : printer.features) {
    std::vector<std::string> names;
    for (model::Option& option : feature.options) {
      if (eraseCases(option.select, unwanted)) names.push_back(feature.name + "." + option.name);
    }
    if (names.size() == feature.options.size()) names = {feature.name};
    erased.insert(erased.end(), names.begin(), names.end());
  }
}

bool isCallback(const CompletedCase& one) { return one.value.callback.has_value(); }

bool sendsOneOf(const CompletedCase& one, const std::vector<mappings::BytePattern>& marks) {
  const std::string text = searchText(one.value);
  return std::ranges::any_of(marks, [&](const auto& mark) { return mark.isIn(text); });
}

bool isInOtherLanguage(const CompletedCase& one, const mappings::Completion& completion) {
  return sendsOneOf(one, completion.discards);
}

/// Takes out the commands for drawing and moving that the completion replaces.
template <typename Test>
void eraseReplaced(model::Printer& printer, const mappings::Completion& completion,
                   Test isDrivers) {
  for (auto& entry : printer.commands) {
    const std::string& name = entry.first;
    if (!completion.keeps || isSectionCommand(name)) continue;
    eraseCases(entry.second, [&](const CompletedCase& one) {
      const bool kept = isAmong(*completion.keeps, name) ||
                        (name == "CmdFF" && sendsOneOf(one, completion.keepsFormFeed));
      return isCallback(one) || (!kept && isDrivers(one));
    });
  }
}

/// Writes the entries that insert a completion's blocks into one driver.
class Inserter {
 public:
  Inserter(const model::Printer& printer, const Outline& outline)
      : printer_(printer), outline_(outline), sent_(printer) {}

  void insert(const Insertion& insertion) {
    if (insertion.feature.empty() && insertion.featureWords.empty()) {
      if (isDue(insertion, std::nullopt)) write(insertion, "*InsertBlock: =" + insertion.block);
      return;
    }
    for (model::FeatureIndex index = 0; index < printer_.features.size(); ++index) {
      const model::Feature& feature = printer_.features[index];
      const auto declared = outline_.feature(feature.name);
      if (!declared || !isTarget(insertion, feature) || !isDue(insertion, index)) continue;
      for (model::OptionIndex option = 0; option < feature.options.size(); ++option) {
        if (!outline_.option(*declared, feature.options[option].name)) continue;
        insertInto(insertion, {index, option});
      }
    }
  }

  const std::string& text() const { return text_; }

 private:
  bool isDue(const Insertion& insertion, std::optional<model::FeatureIndex> feature) const {
    const auto has = [&](const std::string& name) {
      const auto found = printer_.commands.find(name);
      return found != printer_.commands.end() && sendsBytes(found->second);
    };
    const auto used = [&](const std::string& block) { return used_.contains(block); };
    return sent_.count(insertion.ifSent) == insertion.ifSent.size() &&
           sent_.count(insertion.unlessSent, feature) == 0 &&
           std::ranges::none_of(insertion.unlessHas, has) &&
           std::ranges::none_of(insertion.unlessUsed, used);
  }

  static bool wants(const Insertion& insertion, const model::Option& option,
                    const model::Configuration& configuration) {
    switch (insertion.options) {
      case Insertion::Options::WithoutCommand:
        return !sendsBytes(option.select);
      case Insertion::Options::WithCallback:
        return std::ranges::any_of(option.select.cases, isCallback);
      case Insertion::Options::WithoutPixels:
        return !statesPixels(option, configuration);
      default:
        return true;
    }
  }

  /// The text of the macro `Value` for an option; empty if the option is to be passed over.
  std::optional<std::string> valueFor(const Insertion& insertion, model::Choice choice,
                                      const model::Configuration& configuration) const {
    const model::Option& option = printer_.option(choice);
    if (!insertion.valueOf.empty()) {
      const auto found = option.attributes.entries.find(insertion.valueOf);
      if (found == option.attributes.entries.end()) return std::nullopt;
      const auto* pair = std::get_if<model::Pair>(found->second.at(configuration));
      if (pair == nullptr) return std::nullopt;
      return fmt::format("PAIR({}, {})", pair->x, pair->y);
    }
    if (!insertion.byWord.empty())
      return firstValue(insertion.byWord, tellingWords(insertion.byWord, option));
    if (insertion.byName.empty()) return "\"\"";
    std::vector<std::string> names{option.name, option.ipp.keyword};
    for (std::size_t meaning = 0; meaning < model::kMeaningNames.size(); ++meaning) {
      if (option.means(static_cast<model::Meaning>(meaning))) {
        names.emplace_back(model::kMeaningNames.at(meaning));
      }
    }
    return firstValue(insertion.byName, names);
  }

  void insertInto(const Insertion& insertion, model::Choice choice) {
    model::Configuration configuration = printer_.defaults;
    configuration[choice.feature] = choice.option;
    if (!wants(insertion, printer_.option(choice), configuration)) return;
    const std::optional<std::string> value = valueFor(insertion, choice, configuration);
    if (!value) return;
    write(insertion, fmt::format("*Feature: {} {{ *Option: {} {{\n*Macros: {{ Value: {} }}\n"
                                 "*InsertBlock: ={}\n}} }}",
                                 printer_.features[choice.feature].name,
                                 printer_.option(choice).name, *value, insertion.block));
  }

  void write(const Insertion& insertion, const std::string& entry) {
    text_.append(entry).append("\n");
    used_.insert(insertion.block);
  }

  const model::Printer& printer_;
  const Outline& outline_;
  SentBytes sent_;
  std::set<std::string> used_;
  std::string text_;
};

/// The user can't mend our text, so notes on its style would be noise.
void dropNotesOn(const std::string& path, support::Diagnostics& diagnostics) {
  support::Diagnostics kept;
  for (const support::Diagnostic& one : diagnostics.all()) {
    if (one.code.level != support::Level::Note || one.file != path) kept.add(one);
  }
  diagnostics = std::move(kept);
}

std::string completionPath(const mappings::Completion& completion) {
  return "<built-in " + completion.name + ".gpd>";
}

}  // namespace

support::SourceFile completionText(const Verdict& verdict, const model::Printer& printer,
                                   const Outline& outline) {
  const mappings::Completion& completion = *verdict.completion;
  // What will be discarded must not pass for a command that the driver has.
  model::Printer kept = printer;
  std::vector<std::string> ignored;
  eraseFromSections(kept, ignored, [&](const CompletedCase& one) {
    return verdict.only.empty() && isInOtherLanguage(one, completion);
  });
  if (verdict.only.empty()) eraseReplaced(kept, completion, [](const auto&) { return true; });
  Inserter inserter(kept, outline);
  for (const Insertion& insertion : completion.insertions) {
    if (verdict.only.empty() || verdict.only == insertion.block) inserter.insert(insertion);
  }
  return {completionPath(completion), std::string(completion.gpd) + inserter.text()};
}

void finishCompletion(const Verdict& verdict, const Overriding& overriding,
                      model::Printer& printer) {
  const mappings::Completion& completion = *verdict.completion;
  model::Completion& record = printer.completion.emplace();
  record.name = completion.name;
  record.evidence = verdict.because;
  if (!verdict.only.empty()) return;
  const auto isDrivers = [&](const CompletedCase& one) {
    return std::ranges::count(overriding, one.location.file) == 0;
  };
  eraseFromSections(printer, record.omitted, [&](const CompletedCase& one) {
    return isCallback(one) || (isDrivers(one) && isInOtherLanguage(one, completion));
  });
  eraseReplaced(printer, completion, isDrivers);
  std::erase_if(printer.commands, [](const auto& entry) { return entry.second.cases.empty(); });
}

void reportVerdict(const Verdict& verdict, const std::string& language, model::Printer& printer,
                   support::Diagnostics& diagnostics) {
  if (!printer.completion) {
    printer.whyNotCompleted = verdict.because;
    if (language.empty() || verdict.because.empty()) return;
    return diagnostics.add(
        codes::kNotCompleted, printer.location(),
        fmt::format("'{}' is not used for this driver: {}", language, verdict.because));
  }
  const model::Completion& record = *printer.completion;
  dropNotesOn(completionPath(*verdict.completion), diagnostics);
  diagnostics.add(
      codes::kCompleted, printer.location(),
      fmt::format("the driver is completed with '{}', because {}", record.name, record.evidence));
  if (record.omitted.empty()) return;
  diagnostics.add(
      codes::kOmittedCommands, printer.location(),
      "pages print without the driver's commands for " + support::join(record.omitted, ", "));
}

}  // namespace gpdconv::gpd
