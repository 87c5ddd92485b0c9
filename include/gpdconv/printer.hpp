#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "gpdconv/convert.hpp"
#include "gpdconv/export.h"

/// A driver's features, choices and rules, for a program that lets someone choose among them.
///
/// Each class here is a handle to a printer that never changes. A copy is cheap and keeps the
/// whole printer alive, and any thread may use it. A returned reference is valid for as long as
/// some handle to that printer exists. There are no moves, so that no handle is ever empty.
namespace gpdconv {

class Feature;

/// What a feature or a choice is called. The names are those of the outputs that convertDrivers()
/// makes with the same options.
class GPDCONV_EXPORT Named {
 public:
  const std::string& gpdName() const;  ///< "InputBin", "LOWER"; never empty
  const std::string& ppdName() const;  ///< "InputSlot", "Lower"; empty if the PPD leaves it out
  const std::string& ippName() const;  ///< "media-source", "bottom"; empty if IPP leaves it out

  /// For people: why that name is empty. Empty if it isn't.
  const std::string& whyNotInPpd() const;
  const std::string& whyNotInIpp() const;

  /// In a language such as "de" or "zh_TW", if the driver has it; else as in the PPD.
  const std::string& label(const std::string& language = {}) const;

 protected:
  struct Data;
  explicit Named(std::shared_ptr<const Data> data);
  Named(const Named&) = default;
  Named& operator=(const Named&) = default;
  ~Named() = default;

 private:
  friend struct PrinterAccess;
  std::shared_ptr<const Data> data_;
};

/// One of a feature's options, such as A4.
class GPDCONV_EXPORT Choice : public Named {
 public:
  Feature feature() const;

  /// Whether both are the same choice, and come from the same Printer::open().
  bool operator==(const Choice& other) const;

 private:
  friend struct PrinterAccess;
  using Named::Named;
};

/// Something with one choice at a time, such as the paper size or the duplex unit.
class GPDCONV_EXPORT Feature : public Named {
 public:
  std::vector<Choice> choices() const;  ///< in the driver's order; never empty
  Choice defaultChoice() const;

  /// False if nobody chooses it, since it keeps its default or follows from the other features.
  bool isSelectable() const;
  /// Whether it is a selectable feature that says what is fitted, and so is not for a job to
  /// choose.
  bool isHardware() const;
  /// Of hardware that is either fitted or not: the choice that says that it is.
  std::optional<Choice> installedChoice() const;

  bool operator==(const Feature& other) const;

 private:
  friend struct PrinterAccess;
  using Named::Named;
};

/// Choices that may not all hold together. A rule of one choice forbids that choice.
class GPDCONV_EXPORT Rule {
 public:
  Rule(const Rule&) = default;
  Rule& operator=(const Rule&) = default;

  std::vector<Choice> choices() const;  ///< each of another selectable feature

  /// Where the driver states the rule, or one of those from which it follows.
  const std::string& file() const;
  std::uint32_t line() const;

  bool operator==(const Rule& other) const;

 private:
  friend struct PrinterAccess;
  struct Data;
  explicit Rule(std::shared_ptr<const Data> data);
  std::shared_ptr<const Data> data_;
};

/// A feature that isn't in a selection has its default. Of two choices for one feature, the later
/// one counts.
using Selection = std::vector<Choice>;

class GPDCONV_EXPORT Printer {
 public:
  Printer(const Printer&) = default;
  Printer& operator=(const Printer&) = default;

  /// The printer in any input of convertDrivers() that has just one, or one that Options::model()
  /// singles out. Throws Error if it can't be converted.
  static Printer open(const std::string& path, const Options& options = {});

  const std::string& model() const;
  const std::vector<Message>& messages() const;

  std::vector<Feature> features() const;  ///< all of them, in the driver's order
  std::vector<Feature> hardware() const;  ///< those for which isHardware() is true
  std::vector<Rule> rules() const;

  /// By the PPD name, else the GPD name, else the IPP name; all are case-sensitive. "gpd:NAME" and
  /// "ipp:NAME" look only at those names. Throws Error with the nearest names if there is none.
  Feature feature(std::string_view name) const;
  Choice choice(std::string_view feature, std::string_view name) const;

  /// The rules that the selection breaks; none if it is valid. Like resolve(), it throws Error for
  /// a choice of another printer, or of a feature that isn't selectable.
  std::vector<Rule> check(const Selection& selection) const;

  /// The valid selection closest to `wanted`, with one choice for each selectable feature, in the
  /// order of features(). A feature that `wanted` lacks starts from its choice in `current`.
  /// In a conflict, the other features give way first, then those in `wanted`, and hardware last.
  Selection resolve(const Selection& wanted, const Selection& current = {}) const;

 private:
  friend struct PrinterAccess;
  struct Data;
  explicit Printer(std::shared_ptr<const Data> data);
  std::shared_ptr<const Data> data_;
};

}  // namespace gpdconv
