#pragma once

#include <compare>
#include <cstdint>

namespace gpdconv::model {

/// Two GPD numbers, across and down the page: master units, dots per inch or pixels.
struct Pair {
  std::int32_t x = 0;
  std::int32_t y = 0;
  auto operator<=>(const Pair&) const = default;
};

/// Rounds to the nearest whole number, halves away from zero. The divisor is positive.
constexpr std::int64_t roundedQuotient(std::int64_t dividend, std::int64_t divisor) {
  return (dividend + (dividend < 0 ? -divisor : divisor) / 2) / divisor;
}

/// A physical length.
class Length {
 public:
  constexpr Length() = default;
  static constexpr Length fromMicrons(std::int64_t microns) { return Length(microns); }
  static constexpr Length fromUnits(std::int64_t units, std::int32_t perInch) {
    return Length(roundedQuotient(units * kMicronsPerInch, perInch));
  }

  constexpr std::int64_t microns() const { return microns_; }
  constexpr std::int64_t units(std::int32_t perInch) const {
    return roundedQuotient(microns_ * perInch, kMicronsPerInch);
  }
  /// In hundredths of a millimetre, the unit of IPP.
  constexpr int pwg() const { return static_cast<int>(roundedQuotient(microns_, 10)); }
  constexpr double points() const { return static_cast<double>(microns_) * 72 / kMicronsPerInch; }

  constexpr Length operator+(Length other) const { return Length(microns_ + other.microns_); }
  constexpr Length operator-(Length other) const { return Length(microns_ - other.microns_); }
  auto operator<=>(const Length&) const = default;

 private:
  static constexpr std::int64_t kMicronsPerInch = 25400;
  constexpr explicit Length(std::int64_t microns) : microns_(microns) {}
  std::int64_t microns_ = 0;
};

/// A sheet as the printer feeds it: `length` runs along the paper path.
struct Size {
  Length width;
  Length length;
  auto operator<=>(const Size&) const = default;
};

struct Margins {
  Length left;
  Length top;
  Length right;
  Length bottom;
  auto operator<=>(const Margins&) const = default;
};

}  // namespace gpdconv::model
