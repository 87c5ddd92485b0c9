#include "gpd/builder.hpp"

#include <fmt/core.h>

#include <utility>

#include "gpd/codes.hpp"
#include "gpd/values.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd {
namespace {

using model::Command;
using model::Condition;
using model::Conditional;

std::optional<ConstraintEntry::Kind> constraintKind(std::string_view keyword) {
  using enum ConstraintEntry::Kind;
  if (keyword == "Constraints" || keyword == "DisabledFeatures") return Each;
  if (keyword == "InvalidCombination") return Together;
  if (keyword == "InstalledConstraints") return Installed;
  if (keyword == "NotInstalledConstraints") return NotInstalled;
  if (keyword == "InvalidInstallableCombination") return InstalledTogether;
  return std::nullopt;
}

/// A command that gives no *Order in one case has that of another.
void shareOrder(Conditional<Command>& command) {
  std::optional<model::Order> order;
  for (const auto& one : command.cases) order = order ? order : one.value.order;
  for (auto& one : command.cases) one.value.order = one.value.order ? one.value.order : order;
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

  std::vector<ConstraintEntry> run(const std::vector<Entry>& entries) {
    // The first *CodePage also holds for the text before it.
    const auto first = std::find_if(entries.begin(), entries.end(),
                                    [&](const Entry& entry) { return isOwnCodePage(entry); });
    if (first != entries.end()) visit(*first, {});
    walk(entries, {});
    for (auto& [name, command] : printer_.commands) shareOrder(command);
    for (model::Feature& feature : printer_.features) {
      for (model::Option& option : feature.options) shareOrder(option.select);
    }
    return std::move(constraints_);
  }

 private:
  /// What the braces around an entry stand for. Their *Switch terms are in `when_`.
  struct Context {
    std::optional<model::FeatureIndex> feature;
    std::optional<model::OptionIndex> option;
    const Entry* command = nullptr;
  };

  /// Windows' includes declare 1252, which says nothing about the driver's text.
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
    if (context.command != nullptr && commandAttribute(entry, context)) return;
    if (entry.keyword == "Feature" && !context.feature && when_.empty()) return visitFeature(entry);
    if (entry.keyword == "Command" && context.command == nullptr && named(entry)) {
      return walk(entry.children, {context.feature, context.option, &entry});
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
      chargeCondition(cased.size(), child.location);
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
    diagnostics_.add(codes::kDangling, entry.location,
                     fmt::format("*Case for {}.{}, which doesn't exist, is ignored{}",
                                 printer_.features[feature].name, entry.word(),
                                 outline_.nearOption(feature, entry.word())));
  }

  void walkUnder(model::Term term, const Entry& entry, const Context& context) {
    when_.push_back(std::move(term));
    walk(entry.children, context);
    when_.pop_back();
  }

  void chargeCondition(std::size_t options, const support::Location& location) {
    conditionSize_ += options;
    if (conditionSize_ <= support::limits::kConditionSize) return;
    throw support::Failure(support::codes::kLimit, location, "too many entries depend on *Switch");
  }

  /// What leaves its option for the feature or the printer takes the option along as a term.
  Condition condition(const Entry& entry, const Context& context, bool leavesOption) {
    Condition result;
    if (leavesOption && context.option) result.push_back({*context.feature, {*context.option}});
    result.insert(result.end(), when_.begin(), when_.end());
    constexpr std::size_t kTermOverhead = 8;
    for (const model::Term& term : result) {
      chargeCondition(term.options.size() + kTermOverhead, entry.location);
    }
    return result;
  }

  /// Null, with a warning, if the attribute has no meaning where it stands.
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
    if (keyword.places == model::kRootOnly && (context.feature || !when_.empty())) {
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
    auto& cases = target->entries[std::string(keyword.name)].cases;
    if (!cases.empty() && cases.back().when == when) cases.pop_back();
    cases.push_back({std::move(when), std::move(*value), entry.location});
  }

  /// The case that the entry belongs to: repeated *Command entries merge.
  Command& commandCase(const Entry& entry, const Context& context) {
    const bool selects = context.option && context.command->word() == "CmdSelect";
    auto& cases = (selects ? printer_.features[*context.feature].options[*context.option].select
                           : printer_.commands[std::string(context.command->word())])
                      .cases;
    Condition when = condition(entry, context, !selects);
    constexpr std::size_t kLookBack = 64;  // bounds the cost; a later case wins anyway
    for (std::size_t i = 1; i <= std::min(cases.size(), kLookBack); ++i) {
      if (cases[cases.size() - i].when == when) return cases[cases.size() - i].value;
    }
    cases.push_back({std::move(when), {}, context.command->location});
    return cases.back().value;
  }

  bool commandAttribute(const Entry& entry, const Context& context) {
    if (entry.keyword == "Cmd") {
      values_.command(entry, commandCase(entry, context));
    } else if (entry.keyword == "Order") {
      if (const auto order = values_.order(entry)) commandCase(entry, context).order = order;
    } else if (entry.keyword == "CallbackID") {
      commandCase(entry, context).callback =
          values_.readAs<std::int32_t>(entry, ValueType::Number).value_or(0);
    } else if (entry.keyword == "Params") {
      commandCase(entry, context).parameters = values_.list(entry).value_or(model::List{});
    } else if (entry.keyword == "NoPageEject?") {
      commandCase(entry, context).noPageEject =
          values_.readAs<bool>(entry, ValueType::Boolean).value_or(false);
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
    // Without one of its members, a combination would forbid more than was meant.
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
  std::size_t conditionSize_ = 0;
  std::size_t unknownKeywords_ = 0;
  std::vector<ConstraintEntry> constraints_;
};

}  // namespace

std::vector<ConstraintEntry> build(const std::vector<Entry>& entries, const Source& source,
                                   const Outline& outline, const mappings::Tables& tables,
                                   model::Printer& printer, support::Diagnostics& diagnostics) {
  return Builder(source, outline, tables, printer, diagnostics).run(entries);
}

}  // namespace gpdconv::gpd
