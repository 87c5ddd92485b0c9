#pragma once

#include <cstddef>
#include <vector>

#include "print/request.hpp"
#include "print/setup.hpp"

/// How a job's pages become sides of sheets: their order, their copies, and which are backs.
namespace gpdconv::print {

/// Who makes a job's copies.
struct Copying {
  int byPrinter = 1;
  int byFilter = 1;
  bool collated = false;  ///< of the filter's copies
};

/// The printer makes them if a command carries the count and it can collate where that is wanted.
Copying copyingOf(const Setup& setup, int copies, bool collate);

/// What the filter must do to the order in which the pages arrive.
struct Reordering {
  Reordering(const Setup& setup, const Request& request);

  bool reverses = false;
  bool swapsSides = false;  ///< the last sheet comes first, but each with its front before its back
  bool twoSided = false;

  bool isNeeded() const { return reverses || swapsSides; }
  /// Whether a blank page must follow these, so that the sides stay together on their sheets.
  bool needsBlank(std::size_t pages) const { return reverses && twoSided && pages % 2 == 1; }
  std::vector<std::size_t> order(std::size_t pages) const;
};

/// The one place that knows whether the next page goes on the back of a sheet.
class Sides {
 public:
  bool onBack() const { return onBack_; }
  void pageSent(const Setup& setup) { onBack_ = setup.isDuplex() && !onBack_; }
  /// The printer has ejected the sheet by itself.
  void startSheet() { onBack_ = false; }

 private:
  bool onBack_ = false;
};

/// Whether a page under `back` can go on the sheet whose front was printed under `front`.
bool shareSheet(const Setup& front, const Setup& back);

/// Whether the printer waits for the back of a two-sided sheet, so that a blank one must be sent.
bool wantsBlankBack(const Setup& setup);

}  // namespace gpdconv::print
