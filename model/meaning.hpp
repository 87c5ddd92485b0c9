#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace gpdconv::model {

/// What choosing an option does to the job, whatever the driver calls it. mappings/ decides this
/// once, so no later code looks at a keyword to find out.
/// Generated PPDs store these numbers: add at the end only.
enum class Meaning : std::uint8_t {
  Off,        ///< none, off or not installed
  Automatic,  ///< the printer or the filter decides

  OneSided,
  LongEdge,
  ShortEdge,
  Uncollated,
  Collated,

  Black,  ///< one bit for each pixel
  Gray,
  Color,

  CustomSize,
  Roll,     ///< a paper or a source without pages: it is cut or torn where the print ends
  Tractor,  ///< a source of continuous forms
  Labels,   ///< a paper or a media type of labels, tags or tickets
  PlainPaper,

  Portrait,
  Landscape,
  ReverseLandscape,

  SuperCell,  ///< a halftone of large tiles
  Dither,     ///< a halftone of Option::screenSize
  Threshold,  ///< no halftone: each pixel is inked or not by its own shade

  TrimBlank,  ///< on a roll, the blank above the ink is left out
  KeepBlank,
  FullPage,  ///< on a roll, the blank below the ink is fed too

  PageProtection,
  Sideways,  ///< a paper that is offered upright, and fed long edge first
};

/// As mapping files and the JSON spell them, in the order of Meaning.
inline constexpr std::array<std::string_view, 26> kMeaningNames = {"off",
                                                                   "automatic",
                                                                   "one-sided",
                                                                   "long-edge",
                                                                   "short-edge",
                                                                   "uncollated",
                                                                   "collated",
                                                                   "black",
                                                                   "gray",
                                                                   "color",
                                                                   "custom-size",
                                                                   "roll",
                                                                   "tractor",
                                                                   "labels",
                                                                   "plain-paper",
                                                                   "portrait",
                                                                   "landscape",
                                                                   "reverse-landscape",
                                                                   "super-cell",
                                                                   "dither",
                                                                   "threshold",
                                                                   "trim-blank",
                                                                   "keep-blank",
                                                                   "full-page",
                                                                   "page-protection",
                                                                   "sideways"};
static_assert(kMeaningNames.size() == static_cast<std::size_t>(Meaning::Sideways) + 1);

/// A set of meanings.
struct Meanings {
  std::uint64_t bits = 0;

  bool has(Meaning meaning) const { return (bits & bitOf(meaning)) != 0; }
  void add(Meaning meaning) { bits |= bitOf(meaning); }
  void add(Meanings others) { bits |= others.bits; }
  void remove(Meaning meaning) { bits &= ~bitOf(meaning); }

 private:
  static std::uint64_t bitOf(Meaning meaning) {
    return std::uint64_t{1} << static_cast<unsigned>(meaning);
  }
};

}  // namespace gpdconv::model
