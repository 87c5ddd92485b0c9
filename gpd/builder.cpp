// Walks the tree of entries once, and files each attribute and command with the printer, feature or
// option that it describes. A *Switch is not evaluated: its *Case becomes a term of the condition
// that is stored with each value inside it. Constraints are only collected here, because their
// meaning depends on attributes that may come later in the file.
#include "gpd/builder.hpp"

#include <fmt/core.h>

#include <map>
#include <utility>

#include "gpd/cases.hpp"
#include "gpd/codes.hpp"
#include "gpd/command_draft.hpp"
#include "gpd/values.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd {
namespace {

using model::Condition;

std::optional<ConstraintEntry::Kind> constraintKind(std::string_view keyword) {
  using enum ConstraintEntry::Kind;
  if (keyword == "Constraints" || keyword == "DisabledFeatures") return Each;
  if (keyword == "InvalidCombination") return Together;
  if (keyword == "InstalledConstraints") return Installed;
  if (keyword == "NotInstalledConstraints") return NotInstalled;
  if (keyword == "InvalidInstallableCombination") return InstalledTogether;
  return std::nullopt;
}

/// A driver may choose its resource DLL by the locale, although that is an attribute of the root.
bool mayDependOnLocale(const AttributeRow& keyword) {
  return keyword.name == attr::kResourceDLL.name;
}

class Builder {
 public:
  Builder(const Source& source, const Outline& outline, const mappings::Tables& tables,
          model::Printer& printer, support::Diagnostics& diagnostics)
      : source_(source),
        outline_(outline),
        printer_(printer),
        diagnostics_(diagnostics),
        values_(tables, diagnostics) {}

  std::vector<ConstraintEntry> run(const std::vector<Entry>& entries,
                                   const Overriding& overriding) {
    // The first *CodePage also holds for the text before it.
    const auto first = std::find_if(entries.begin(), entries.end(),
                                    [&](const Entry& entry) { return isOwnCodePage(entry); });
    if (first != entries.end()) visit(*first, {});
    for (const Entry& entry : entries) {
      overrides_ = std::ranges::count(overriding, entry.location.file) > 0;
      visit(entry, {});
    }
    for (const auto& [command, draft] : drafts_) *command = draft.finish(budget_);
    return std::move(constraints_);
  }

 private:
  /// What the braces around an entry stand for. Their *Switch terms are in `when_`.
  struct Context {
    std::optional<model::FeatureIndex> feature;
    std::optional<model::OptionIndex> option;
    const Entry* command = nullptr;
    CommandDraft::Part* part = nullptr;  ///< takes the attributes that stand directly in `command`
  };

  /// Whether this is a *CodePage in the driver's own files. The includes that Windows supplies
  /// always declare 1252, whatever the driver's text is in.
  bool isOwnCodePage(const Entry& entry) const {
    const auto& windows = source_.windowsFiles;
    return entry.keyword == "CodePage" &&
           std::find(windows.begin(), windows.end(), entry.location.file) == windows.end();
  }

  void walk(const std::vector<Entry>& entries, const Context& context) {
    for (const Entry& entry : entries) visit(entry, context);
  }

  void visit(const Entry& entry, const Context& context) {
    if (const AttributeRow* keyword = model::findAttributeRow(entry.keyword))
      return attribute(entry, *keyword, context);
    if (branching(entry) == Branching::Switch) return visitSwitch(entry, context);
    if (context.command != nullptr && commandAttribute(entry, *context.part)) return;
    if (entry.keyword == "Feature" && !context.feature && when_.empty()) return visitFeature(entry);
    if (entry.keyword == "Command" && context.command == nullptr && named(entry)) {
      return walkCommand(entry.children, {context.feature, context.option, &entry});
    }
    if (context.feature && !context.option && visitOption(entry, *context.feature)) return;
    if (const auto kind = constraintKind(entry.keyword)) return constraint(entry, *kind, context);
    if (entry.keyword == "FontCartridge" || entry.keyword == "TTFS") {
      return diagnostics_.add(
          codes::kDeviceFonts, printer_.location(),
          "font cartridges and substitutions are unused: pages print as raster");
    }
    unexpected(entry);
  }

  bool named(const Entry& entry) {
    return values_.readAs<model::Symbol>(entry, ValueType::Symbol).has_value();
  }

  void misplaced(const Entry& entry, std::string_view outcome = "is ignored") {
    diagnostics_.add(codes::kMisplaced, entry.location,
                     fmt::format("*{} doesn't belong here, and {}", entry.keyword, outcome));
  }

  void unexpected(const Entry& entry) {
    static const std::vector<std::string_view> known = keywordNames();
    if (branching(entry) != Branching::None ||
        std::find(known.begin(), known.end(), entry.keyword) != known.end()) {
      return misplaced(entry);
    }
    constexpr std::size_t kMostSuggestions = 200;
    const bool suggests = ++unknownKeywords_ <= kMostSuggestions;
    diagnostics_.add(codes::kUnknownKeyword, entry.location,
                     fmt::format("*{} is not a GPD keyword, and is ignored{}", entry.keyword,
                                 suggests ? support::suggestion(entry.keyword, known) : ""));
  }

  void visitFeature(const Entry& entry) {
    if (!named(entry)) return;
    if (const auto feature = outline_.feature(entry.word())) return walk(entry.children, {feature});
    diagnostics_.add(codes::kEmptyFeature, entry.location,
                     fmt::format("the feature {} has no options, and is ignored", entry.word()));
  }

  bool visitOption(const Entry& entry, model::FeatureIndex feature) {
    if (entry.keyword == "Option") {
      if (named(entry)) walk(entry.children, {feature, outline_.option(feature, entry.word())});
      return true;
    }
    const std::string memory = memoryOptionName(entry);
    if (memory.empty()) return false;
    attribute(
        entry,
        *model::findAttributeRow(memory.ends_with("KB") ? "MemoryConfigKB" : "MemoryConfigMB"),
        {feature, outline_.option(feature, memory)});
    return true;
  }

  void visitSwitch(const Entry& entry, const Context& context) {
    if (!named(entry)) return;
    const auto feature = outline_.feature(entry.word());
    if (!feature) {
      diagnostics_.add(codes::kDangling, entry.location,
                       fmt::format("*Switch on {}, which is not a feature: only its *Default "
                                   "applies{}",
                                   entry.word(), outline_.nearFeature(entry.word())));
    }
    std::vector<bool> cased(feature ? printer_.features[*feature].options.size() : 0);
    for (const Entry& child : entry.children) {
      const Branching kind = branching(child);
      if (kind == Branching::Case && feature) visitCase(child, *feature, context, cased);
      if (kind != Branching::Case && kind != Branching::Default) misplaced(child);
    }
    for (const Entry& child : entry.children) {
      if (branching(child) != Branching::Default) continue;
      if (!feature) {
        walk(child.children, context);
        continue;
      }
      model::Term rest{*feature};
      budget_.charge(cased.size(), child.location);
      for (model::OptionIndex option = 0; option < cased.size(); ++option) {
        if (!cased[option]) rest.options.push_back(option);
      }
      if (!rest.options.empty()) walkUnder(std::move(rest), child, context);
    }
  }

  void visitCase(const Entry& entry, model::FeatureIndex feature, const Context& context,
                 std::vector<bool>& cased) {
    if (!named(entry)) return;
    if (const auto option = outline_.option(feature, entry.word())) {
      cased[*option] = true;
      return walkUnder({feature, {*option}}, entry, context);
    }
    if (outline_.isFormSource(feature, entry.word())) return;
    diagnostics_.add(codes::kDangling, entry.location,
                     fmt::format("*Case for {}.{}, which doesn't exist, is ignored{}",
                                 printer_.features[feature].name, entry.word(),
                                 outline_.nearOption(feature, entry.word())));
  }

  void walkUnder(model::Term term, const Entry& entry, const Context& context) {
    when_.push_back(std::move(term));
    if (context.command != nullptr) {
      walkCommand(entry.children, context);
    } else {
      walk(entry.children, context);
    }
    when_.pop_back();
  }

  /// When the entry applies. An entry may stand in an option and yet describe the whole feature or
  /// printer, as `EXTERN_GLOBAL: *StripBlanks` does in a resolution. It then `leavesOption`, and
  /// applies only while that option is selected.
  Condition condition(const Entry& entry, const Context& context, bool leavesOption) {
    Condition result;
    if (leavesOption && context.option) result.push_back({*context.feature, {*context.option}});
    result.insert(result.end(), when_.begin(), when_.end());
    budget_.charge(result, entry.location);
    return result;
  }

  bool atRoot(const AttributeRow& keyword, const Context& context) const {
    return !context.feature && std::ranges::all_of(when_, [&](const model::Term& term) {
      return mayDependOnLocale(keyword) && printer_.features[term.feature].name == "Locale";
    });
  }

  /// Whose attribute this is. Null, with a warning, if the attribute has no meaning where it
  /// stands.
  model::Attributes* owner(const Entry& entry, const AttributeRow& keyword,
                           const Context& context) {
    const bool general = (keyword.places & (model::kGeneral | model::kRootOnly)) != 0;
    if (general && entry.scope == Entry::Scope::ExternGlobal) return &printer_.attributes;
    if (context.feature) {
      model::Feature& feature = printer_.features[*context.feature];
      const bool inOption = context.option && entry.scope != Entry::Scope::ExternFeature;
      if (inOption && (keyword.places & model::kInOption) != 0) {
        return &feature.options[*context.option].attributes;
      }
      if (!inOption && (keyword.places & model::kInFeature) != 0) return &feature.attributes;
    }
    if (keyword.places == model::kRootOnly && !atRoot(keyword, context)) {
      misplaced(entry, "should be at root level");
    }
    if (!general) misplaced(entry);
    return general ? &printer_.attributes : nullptr;
  }

  void attribute(const Entry& entry, const AttributeRow& keyword, const Context& context) {
    model::Attributes* target = owner(entry, keyword, context);
    auto value = target != nullptr ? values_.read(entry, keyword) : std::nullopt;
    if (!entry.children.empty()) misplaced(entry.children.front());
    if (!value) return;
    if (const auto* codePage = std::get_if<std::int32_t>(&*value);
        codePage && keyword.name == "CodePage") {
      if (isOwnCodePage(entry)) {
        values_.setCodePage(*codePage, entry.location);
      } else if (target->find(attr::kCodePage) != nullptr) {
        return;
      }
    }
    const bool staysInOption =
        context.option &&
        target == &printer_.features[*context.feature].options[*context.option].attributes;
    Condition when = condition(entry, context, !staysInOption);
    if (keyword.name == attr::kDefaultOption.name) {
      replaceFormSource(std::get<model::Symbol>(*value), *context.feature, entry.location);
    }
    store(target->entries[std::string(keyword.name)],
          {std::move(when), std::move(*value), entry.location});
  }

  /// Windows' FORMSOURCE picks a tray from a table that the user keeps. Without such a table, the
  /// printer's own automatic choice is the nearest thing.
  void replaceFormSource(model::Symbol& option, model::FeatureIndex feature,
                         const support::Location& location) {
    if (!outline_.isFormSource(feature, option.name)) return;
    option.name =
        printer_.features[feature].options[outline_.option(feature, "AUTO").value_or(0)].name;
    diagnostics_.add(
        codes::kFormSource, location,
        fmt::format("FORMSOURCE lets Windows pick the tray for each paper; here the default is {}",
                    option.name));
  }

  void store(model::Conditional<model::Value>& attribute,
             model::Conditional<model::Value>::Case stated) {
    auto& cases = attribute.cases;
    if (overrides_) {
      const auto partlyHidden = makeWay(cases, stated.when, stated.location, budget_, [](auto&) {});
      std::erase_if(cases, [&](const auto& one) {
        return one.location.file != stated.location.file && covers(stated.when, one.when);
      });
      for (const Condition& when : partlyHidden)
        cases.push_back({when, stated.value, stated.location});
    }
    if (!cases.empty() && cases.back().when == stated.when) cases.pop_back();
    cases.push_back(std::move(stated));
  }

  /// The entries in a *Command, or in a *Case within it.
  void walkCommand(const std::vector<Entry>& entries, Context context) {
    CommandDraft::Part part{.location = context.command->location};
    context.part = &part;
    walk(entries, context);
    if (part.statesNothing()) return;
    const bool selects = context.option && context.command->word() == "CmdSelect";
    part.when = condition(*context.command, context, !selects);
    CommandDraft& draft =
        draftOf(selects ? printer_.features[*context.feature].options[*context.option].select
                        : printer_.commands[std::string(context.command->word())]);
    if (overrides_) return draft.addOverriding(part, budget_);
    draft.add(std::move(part));
  }

  CommandDraft& draftOf(model::Conditional<model::Command>& command) {
    const auto [known, added] = draftIndex_.try_emplace(&command, drafts_.size());
    if (added) drafts_.emplace_back(&command, CommandDraft());
    return drafts_[known->second].second;
  }

  bool commandAttribute(const Entry& entry, CommandDraft::Part& part) {
    const auto body = [&]() -> model::Command& {
      return part.body ? *part.body : part.body.emplace();
    };
    if (entry.keyword == "Cmd") {
      values_.command(entry, body());
    } else if (entry.keyword == "Order") {
      if (const auto order = values_.order(entry)) part.order = order;
    } else if (entry.keyword == "CallbackID") {
      body().callback = values_.readAs<std::int32_t>(entry, ValueType::Number).value_or(0);
    } else if (entry.keyword == "Params") {
      part.parameters = values_.list(entry).value_or(model::List{});
    } else if (entry.keyword == "NoPageEject?") {
      part.noPageEject = values_.readAs<bool>(entry, ValueType::Boolean).value_or(false);
    } else {
      return false;
    }
    return true;
  }

  void constraint(const Entry& entry, ConstraintEntry::Kind kind, const Context& context) {
    using enum ConstraintEntry::Kind;
    const bool together = kind == Together || kind == InstalledTogether;
    if (!together && !context.feature) return misplaced(entry);
    auto names = values_.list(entry);
    if (!names) return;
    // If an undefined macro hides one member of a combination, the remaining members would be
    // forbidden together, which is more than was meant. So the whole rule is dropped.
    const auto undefined = [](const Item& item) { return item.kind == Item::Kind::Undefined; };
    for (const Item& item : entry.value) {
      if (together && std::any_of(item.items.begin(), item.items.end(), undefined)) return;
    }
    constraints_.push_back({kind, context.feature, context.option, condition(entry, context, false),
                            std::move(*names), entry.location});
  }

  const Source& source_;
  const Outline& outline_;
  model::Printer& printer_;
  support::Diagnostics& diagnostics_;
  ValueReader values_;
  Condition when_;
  bool overrides_ = false;  ///< the entry in hand is a patch's
  ConditionBudget budget_;
  std::map<model::Conditional<model::Command>*, std::size_t> draftIndex_;
  std::vector<std::pair<model::Conditional<model::Command>*, CommandDraft>> drafts_;
  std::size_t unknownKeywords_ = 0;
  std::vector<ConstraintEntry> constraints_;
};

}  // namespace

std::vector<ConstraintEntry> build(const std::vector<Entry>& entries, const Source& source,
                                   const Outline& outline, const mappings::Tables& tables,
                                   model::Printer& printer, support::Diagnostics& diagnostics,
                                   const Overriding& overriding) {
  return Builder(source, outline, tables, printer, diagnostics).run(entries, overriding);
}

}  // namespace gpdconv::gpd
