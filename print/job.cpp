#include "print/job.hpp"

#include <fmt/core.h>

#include "model/abilities.hpp"
#include "print/codes.hpp"
#include "print/input/page_stack.hpp"
#include "print/selection.hpp"
#include "print/sheets.hpp"
#include "print/stock.hpp"

namespace gpdconv::print {
namespace {

using model::Meaning;
using model::Role;
using model::Variable;

constexpr model::Length kCropSlack = model::Length::fromMicrons(2000);

/// A driver that centres its printable area says that the paper runs through the middle.
model::Length centringShift(const Setup& setup, model::Size page) {
  const auto custom = setup.printer.findChoice(Role::PaperSize, Meaning::CustomSize);
  const bool centres = custom && setup.printer.option(*custom).attributes.value(
                                     attr::kCenterPrintable, setup.configuration);
  if (!centres || page.width <= setup.sheet.width + kCropSlack) return {};
  return model::Length::fromMicrons((setup.sheet.width - page.width).microns() / 2);
}

/// The size of a page as it goes onto the paper.
model::Size asFed(const Setup& setup, model::Size page) {
  const bool turns = setup.means(Meaning::Sideways) && page.length > page.width;
  return turns ? model::Size{page.length, page.width} : page;
}

class Job {
 public:
  Job(const model::Printer& printer, const Request& request, RasterReader& reader, Output& output,
      const JobListener& listener)
      : printer_(printer),
        request_(request),
        reader_(&reader),
        output_(output),
        listener_(listener),
        firstSheet_(placementOf(reader.header()).sheet()),
        warn_([this](const std::string& text) { warnOnce(text); }) {}

  void run() {
    driver_ = driverFor(firstSheet_);
    sheet_ = firstSheet_;
    warnOfIdleChoices(driver_->setup, warn_);
    warnOfRaster(reader_->header());
    planCopies(reader_->header());
    screen_ = screenFor(driver_->setup);
    const Reordering reordering(driver_->setup, request_);
    if (reordering.isNeeded()) return printReordered(reordering);
    printPages();
  }

 private:
  /// A page's image in the spool.
  struct Recorded {
    std::shared_ptr<Driver> driver;
    std::uint64_t start = 0;
    std::uint64_t end = 0;
    std::optional<std::int64_t> cursor;
  };

  void warnOnce(const std::string& text) {
    if (std::find(warned_.begin(), warned_.end(), text) != warned_.end()) return;
    warned_.push_back(text);
    listener_.warn(text);
  }

  /// The paper that the job names holds for pages of the first one's size. Else the page decides.
  std::shared_ptr<Driver> driverFor(model::Size sheet) {
    Request request = request_;
    const std::optional<Wish> paper = paperOfSize(printer_, sheet);
    const auto isPaper = [&](const Wish& wish) { return paper && wish.feature == paper->feature; };
    if (!isSameSheet(sheet, firstSheet_)) std::erase_if(request.wishes, isPaper);
    if (paper && std::none_of(request.wishes.begin(), request.wishes.end(), isPaper)) {
      request.hints.push_back(*paper);
      request.customSize = sheet;
    }
    if (!request.customSize) request.customSize = sheet;
    std::shared_ptr<Driver> driver = selectDriver(printer_, request, warn_);
    const model::Size used = driver->setup.sheet;
    const model::Size fed = asFed(driver->setup, sheet);
    if (fed.width > used.width + kCropSlack || fed.length > used.length + kCropSlack) {
      warn_(fmt::format("a page of {} x {} mm is cropped to paper of {} x {} mm",
                        sheet.width.pwg() / 100, sheet.length.pwg() / 100, used.width.pwg() / 100,
                        used.length.pwg() / 100));
    }
    if (copying_.byPrinter > 1) driver->setCopies(copying_.byPrinter);
    return driver;
  }

  bool thresholds() const { return request_.threshold || driver_->setup.means(Meaning::Threshold); }

  void warnOfRaster(const RasterHeader& header) const {
    if (thresholds() && header.cupsBitsPerColor == 1) {
      warn_(
          "the page arrives halftoned already, so bi-level printing changes nothing; "
          "use gpdconvShading=Threshold, or send the page in grey");
    }
  }

  void planCopies(const RasterHeader& header) {
    const Setup& setup = driver_->setup;
    const auto inHeader =
        static_cast<int>(std::min<unsigned>(header.NumCopies, model::kMostCopies));
    const int copies = std::clamp(request_.copies.value_or(inHeader), 1, model::kMostCopies);
    const bool usually = !printer_.findFeature(Role::Collate) && header.Collate != 0;
    copying_ = copyingOf(setup, copies,
                         setup.means(Meaning::Collated) || request_.collate.value_or(usually));
    if (copying_.byPrinter > 1) driver_->setCopies(copying_.byPrinter);
  }

  void printPages() {
    output_.pending += driver_->backend->startJob();
    do {
      printPage();
      if (request_.sheetForEachPage) printBlankBack();
      if (!copying_.collated && !sides_.onBack()) repeatRecorded();
    } while (reader_->nextPage());
    repeatRecorded();
    finishSheet();
    output_.pending += driver_->backend->endJob();
    output_.flush();
  }

  /// The sheets that the pages would make in the order in which they arrived.
  std::vector<SheetPages> sheetsOf(const PageStack& stack) {
    std::vector<SheetPages> sheets;
    std::shared_ptr<Driver> driver = driver_;
    model::Size size = firstSheet_;
    for (std::size_t page = 0; page < stack.size(); ++page) {
      const std::shared_ptr<Driver> before = driver;
      const model::Size next = placementOf(stack.header(page)).sheet();
      if (!isSameSheet(next, size)) driver = driverFor(size = next);
      const bool backIsFree = page > 0 && sheets.back().twoSided && !sheets.back().second;
      if (backIsFree && shareSheet(before->setup, driver->setup)) {
        sheets.back().second = page;
      } else {
        sheets.push_back({.first = page, .twoSided = driver->setup.isDuplex()});
      }
    }
    return sheets;
  }

  void printReordered(const Reordering& reordering) {
    RasterReader& original = *reader_;
    PageStack stack(original);
    const std::vector<std::size_t> order =
        reordering.order(sheetsOf(stack), [&](std::size_t like) { return stack.addBlank(like); });
    RasterReader reordered(stack.inOrder(order), original.name(), original.cancelFlag());
    reader_ = &reordered;
    if (reordered.nextPage()) printPages();
    reader_ = &original;
    if (!reordered.fault().empty())
      throw support::Failure(codes::kPrintIo, original.name(), reordered.fault());
  }

  /// It is no page of the document, so it isn't counted as one.
  void printBlankBack() {
    if (!sides_.onBack()) return;
    startPage();
    closeSide();
  }

  void finishSheet() {
    if (wantsBlankBack(driver_->setup) && !reader_->stopped()) printBlankBack();
    sides_.startSheet();
  }

  void switchTo(const std::shared_ptr<Driver>& next) {
    if (next->setup.configuration == driver_->setup.configuration &&
        next->setup.sheet == driver_->setup.sheet) {
      return;
    }
    if (!shareSheet(driver_->setup, next->setup)) finishSheet();
    output_.pending += next->backend->continueJob(driver_->setup, sides_.onBack());
    driver_ = next;
  }

  void startPage() {
    driver_->setup.variables[Variable::PageNumber] = sidesSent_ + 1;
    output_.pending += driver_->backend->startPage();
    feed_.cursor.reset();
  }

  void closeSide() {
    output_.pending += driver_->backend->endPage(feed_);
    output_.flush();
    sides_.pageSent(driver_->setup);
    ++sidesSent_;
  }

  void endPage() {
    closeSide();
    listener_.page(++pages_, copying_.byPrinter);
  }

  Layout layoutOf(model::Size page) const {
    const Setup& setup = driver_->setup;
    // Such a duplexer feeds the sheet back foot first.
    const bool turnedBack = sides_.onBack() && setup.means(Meaning::LongEdge) &&
                            setup.attribute(attr::kReverseBandOrderForEvenPages);
    const bool turned = turnedBack != setup.attribute(attr::kReverseBandOrder);
    const bool keepsBlank = setup.means(Meaning::KeepBlank) || setup.means(Meaning::FullPage);
    return {.mirrored = turned != setup.attribute(attr::kMirrorRasterPage),
            .upsideDown = turned,
            .shift = centringShift(setup, page),
            .trimsTop = !keepsBlank && stockOf(setup) == Stock::Roll,
            .threshold = thresholds()};
  }

  /// Uncollated copies of a sheet are due as soon as it is clear that its back stays blank.
  void changePaper(model::Size sheet) {
    const std::shared_ptr<Driver> next = driverFor(sheet);
    if (!copying_.collated && !shareSheet(driver_->setup, next->setup)) repeatRecorded();
    switchTo(next);
    sheet_ = sheet;
  }

  void printPage() {
    const model::Size sheet = placementOf(reader_->header()).sheet();
    if (!isSameSheet(sheet, sheet_)) changePaper(sheet);
    const model::Size fed = asFed(driver_->setup, sheet);
    if (fed != sheet) reader_->turnClockwise();
    PageImage image(*reader_, driver_->backend->canvas(), screen_, layoutOf(fed));
    startPage();
    if (copying_.byFilter == 1) {
      driver_->backend->drawPage(image, output_, feed_);
    } else {
      drawAndRecord(image);
    }
    endPage();
  }

  void drawAndRecord(PageImage& image) {
    Spool& spool = spool_ ? *spool_ : spool_.emplace();
    const std::uint64_t start = spool.size();
    Output both([&](std::string_view bytes) {
      spool.append(bytes);
      output_.pending += bytes;
      output_.flush();
    });
    driver_->backend->drawPage(image, both, feed_);
    both.flush();
    recorded_.push_back({driver_, start, spool.size(), feed_.cursor});
  }

  void replay(const Recorded& page, const Spool& spool) {
    constexpr std::uint64_t kChunk = 64 << 10;
    switchTo(page.driver);
    startPage();
    for (std::uint64_t at = page.start; at < page.end; at += kChunk) {
      output_.flush();
      output_.pending.resize(std::min(kChunk, page.end - at));
      spool.read(at, output_.pending.data(), output_.pending.size());
    }
    feed_.cursor = page.cursor;
    endPage();
  }

  /// Makes the other copies of a sheet or of the document. Each starts on a sheet of its own.
  void repeatRecorded() {
    for (int copy = 1; spool_ && copy < copying_.byFilter && !reader_->stopped(); ++copy) {
      printBlankBack();
      for (const Recorded& page : recorded_) {
        if (!reader_->stopped()) replay(page, *spool_);
      }
    }
    recorded_.clear();
    spool_.reset();
  }

  const model::Printer& printer_;
  const Request& request_;
  RasterReader* reader_;
  Output& output_;
  const JobListener& listener_;
  model::Size firstSheet_;
  Warn warn_;
  std::vector<std::string> warned_;

  std::shared_ptr<Driver> driver_;
  model::Size sheet_;  ///< of the raster that the last driver was made for
  Screen screen_;
  Copying copying_;
  Feed feed_;
  Sides sides_;
  int sidesSent_ = 0;
  int pages_ = 0;  ///< the sides, but for blank backs
  std::optional<Spool> spool_;
  std::vector<Recorded> recorded_;
};

}  // namespace

void printJob(const model::Printer& printer, const Request& request, RasterReader& reader,
              Output& output, const JobListener& listener) {
  Job(printer, request, reader, output, listener).run();
  if (!reader.fault().empty())
    throw support::Failure(codes::kBadRaster, reader.name(), reader.fault());
}

}  // namespace gpdconv::print
