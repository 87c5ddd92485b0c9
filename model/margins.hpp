#pragma once

#include <optional>
#include <vector>

#include "model/printer.hpp"

namespace gpdconv::model {

/// From a millimetre to a kilometre each way.
bool isPlausible(Size size);

struct SizeRange {
  Size min;
  Size max;
  bool operator==(const SizeRange&) const = default;
};

/// The sheets that CUSTOMSIZE takes under any configuration that has the `given` choices; empty if
/// the GPD doesn't say.
std::optional<SizeRange> customRange(const Printer& printer, const Option& custom,
                                     const std::vector<Choice>& given = {});

/// False if the `given` choices, such as a narrow roll, make the paper's sheet another width.
bool canHaveItsWidth(const Printer& printer, const Option& paper, const std::vector<Choice>& given);

/// A paper's printable area may depend on other features, such as the tray, but a PPD has one area
/// for each paper. This finds the widest margin on each side over all options of those features.
class MarginFinder {
 public:
  /// Kind::Fixed features keep their defaults, and the features of `given` keep those options.
  MarginFinder(const Printer& printer, const std::vector<Choice>& given);

  /// For CUSTOMSIZE, the margins that the corners of its range share.
  Margins shared(Choice paper);
  /// The same with one more choice given.
  Margins shared(Choice paper, Choice also);

 private:
  void explore(const Option& paper, const std::vector<const Condition*>& conditions,
               std::optional<Margins>& widest);
  void measure(const Option& paper, std::optional<Margins>& widest) const;

  const Printer& printer_;
  Configuration configuration_;
  std::vector<bool> decided_;
  std::size_t casesLeft_;
};

}  // namespace gpdconv::model
