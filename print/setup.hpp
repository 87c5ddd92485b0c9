#pragma once

#include <initializer_list>
#include <stdexcept>
#include <string>
#include <vector>

#include "model/paper.hpp"
#include "model/printer.hpp"

namespace gpdconv::print {

/// Why the filter can't print under a configuration.
struct Obstacle : std::runtime_error {
  Obstacle(const std::string& reason, std::vector<model::FeatureIndex> causes = {})
      : std::runtime_error(reason), features(std::move(causes)) {}
  /// It stands while all these keep their options. With none, nothing can be printed.
  std::vector<model::FeatureIndex> features;
};

/// Why a command can't be sent, to follow its name; empty if it can.
std::string fault(const model::Command& command);

/// Whether a choice prints all the same when its CmdSelect is unreadable. Windows drops such a
/// command, and for an optional feature's default that leaves the printer as it usually is.
bool printsWithoutCommand(const model::Printer& printer, model::Choice choice);

/// The finishers, output bins and duplexers that the GPD offers and has no command for. They keep
/// their standard names, so a user would otherwise expect them to work.
std::vector<model::FeatureIndex> featuresWithoutCommands(const model::Printer& printer);

/// A command that has its place in one of the job's sections.
struct Step {
  model::Order order;
  const model::Command* command = nullptr;
  std::optional<model::FeatureIndex> feature;  ///< whose option it selects
};

/// A printer under one configuration, with one size of paper.
class Setup {
 public:
  /// `custom` is the sheet, if the configuration has CUSTOMSIZE. Throws Obstacle.
  Setup(const model::Printer& model, model::Configuration chosen, model::Size custom);

  const model::Printer& printer;
  model::Configuration configuration;
  model::Size sheet;
  model::PageGeometry page;
  model::Pair dpi;
  model::Variables variables;
  std::vector<Step> steps;  ///< in the order of sending
  /// The first command of the sections that can't be sent. Driver throws it only once the back end
  /// is made, because a driver that can't draw the page at all has a better reason to give.
  std::optional<Obstacle> unsendable;

  /// A general attribute, or its default.
  template <typename T>
  T attribute(const model::PrintingKey<T>& key) const {
    return printer.attributes.value(key, configuration);
  }
  /// An attribute of the selected option in this role, or its default.
  template <typename T>
  T attribute(model::Role role, const model::PrintingKey<T>& key) const {
    return stated(role, key).value_or(key.byDefault());
  }
  /// The same without the default.
  template <typename T>
  std::optional<T> stated(model::Role role, const model::PrintingKey<T>& key) const {
    const model::Option* option = selected(role);
    const T* value = option != nullptr ? option->attributes.get(key, configuration) : nullptr;
    return value != nullptr ? std::optional(*value) : std::nullopt;
  }
  bool is(const model::PrintingKey<model::Symbol>& key, std::string_view constant) const {
    return attribute(key).name == constant;
  }
  bool lists(const model::PrintingKey<model::List>& key, std::string_view item) const;

  const model::Option* selected(model::Role role) const {
    return printer.selected(role, configuration);
  }
  /// Whether any selected option has this meaning.
  bool means(model::Meaning meaning) const { return meanings_.has(meaning); }
  /// Whether the selected option in this role has it.
  bool means(model::Role role, model::Meaning meaning) const;
  bool isDuplex() const;

  /// Null if the GPD has no such command. Throws Obstacle if it has one that can't be sent.
  const model::Command* command(std::string_view name) const;
  /// Null also if it can't be sent: for commands that printing can do without.
  const model::Command* optionalCommand(std::string_view name) const;
  /// Throws Obstacle also if it is missing or empty.
  const model::Command& requiredCommand(std::string_view name) const;

  /// Nothing for a null command.
  void append(std::string& out, const model::Command* command,
              const model::Variables& values) const;
  std::string bytes(const model::Command* command) const;
  std::string bytes(model::Section section) const;

  /// An obstacle that other options in these roles might avoid.
  Obstacle obstacle(const std::string& reason, std::initializer_list<model::Role> roles) const;

 private:
  void measure(model::Size custom);
  void collectSteps();

  model::Meanings meanings_;
};

}  // namespace gpdconv::print
