#pragma once

#include <cstddef>
#include <functional>
#include <optional>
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

/// The pages that go on one sheet, by their numbers in the order of arrival.
struct SheetPages {
  std::size_t first = 0;
  std::optional<std::size_t> second;
  bool twoSided = false;
};

/// What the filter must do to the order in which the pages arrive.
class Reordering {
 public:
  /// Makes a blank page of the size of the given one, and returns its number.
  using AddBlank = std::function<std::size_t(std::size_t like)>;

  Reordering(const Setup& setup, const Request& request);

  bool isNeeded() const { return reverses_ || (swapsSides_ && twoSided_); }
  /// The pages in the order of sending. Those that shared a sheet still do.
  std::vector<std::size_t> order(std::vector<SheetPages> sheets, const AddBlank& addBlank) const;

 private:
  bool reverses_ = false;
  bool swapsSides_ = false;  ///< the last sheet comes first, but its front before its back
  bool twoSided_ = false;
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
