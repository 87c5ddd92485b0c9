#include "print/job.hpp"

#include <fmt/core.h>

#include "model/abilities.hpp"
#include "print/arguments.hpp"
#include "print/codes.hpp"
#include "print/selection.hpp"

namespace gpdconv::print {
namespace {

using model::Role;
using model::Variable;

/// Who makes a job's copies.
struct Copying {
  int byPrinter = 1;
  int byFilter = 1;
  bool collated = false;
};

Copying copyingOf(const Setup& setup, int copies, bool collate) {
  const auto feature = setup.printer.findFeature(Role::Collate);
  if (feature) collate = setup.means(model::Meaning::Collated);
  bool counts = false;
  bool collates = false;
  for (const Step& step : setup.steps) {
    counts |= uses(step.command->text, Variable::NumOfCopies);
    collates |= feature && step.feature == feature && !setup.bytes(step.command).empty();
  }
  if (counts && copies <= model::maxCopies(setup.printer) && (collates || !collate)) {
    return {.byPrinter = copies};
  }
  return {.byFilter = copies, .collated = collate};
}

class Job {
 public:
  Job(const model::Printer& printer, const Request& request, RasterReader& reader, Output& output,
      const JobListener& listener)
      : printer_(printer),
        request_(request),
        reader_(reader),
        output_(output),
        listener_(listener),
        firstSheet_(placementOf(reader.header()).sheet()),
        warn_([this](const std::string& text) { warnOnce(text); }) {}

  void run() {
    const RasterHeader& header = reader_.header();
    const auto inHeader =
        static_cast<int>(std::min<unsigned>(header.NumCopies, model::kMostCopies));
    const int copies = std::clamp(request_.copies.value_or(inHeader), 1, model::kMostCopies);
    driver_ = driverFor(firstSheet_);
    warnOfMissingCommands(driver_->setup, warn_);
    copying_ = copyingOf(driver_->setup, copies, request_.collate.value_or(header.Collate != 0));
    if (copying_.byPrinter > 1) driver_->setCopies(copying_.byPrinter);
    output_.pending += driver_->backend->startJob();
    do {
      printPage();
      if (!copying_.collated && !onBackSide()) repeatRecorded();
    } while (reader_.nextPage());
    repeatRecorded();
    output_.pending += driver_->backend->endJob();
    output_.flush();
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
    const model::Length slack = model::Length::fromMicrons(2000);
    if (sheet.width > used.width + slack || sheet.length > used.length + slack) {
      warn_(fmt::format("a page of {} x {} mm is cropped to paper of {} x {} mm",
                        sheet.width.pwg() / 100, sheet.length.pwg() / 100, used.width.pwg() / 100,
                        used.length.pwg() / 100));
    }
    if (copying_.byPrinter > 1) driver->setCopies(copying_.byPrinter);
    sheet_ = sheet;
    return driver;
  }

  bool onBackSide() const { return driver_->setup.isDuplex() && pages_ % 2 == 1; }

  void switchTo(const std::shared_ptr<Driver>& next) {
    if (next->setup.configuration == driver_->setup.configuration &&
        next->setup.sheet == driver_->setup.sheet) {
      return;
    }
    output_.pending += next->backend->continueJob(driver_->setup, onBackSide());
    driver_ = next;
  }

  void startPage() {
    driver_->setup.variables[Variable::PageNumber] = pages_ + 1;
    output_.pending += driver_->backend->startPage();
    feed_.cursor.reset();
  }

  void endPage() {
    output_.pending += driver_->backend->endPage(feed_);
    output_.flush();
    listener_.page(++pages_, copying_.byPrinter);
  }

  Flips flips() const {
    const Setup& setup = driver_->setup;
    // Such a duplexer feeds the sheet back foot first.
    const bool turned = onBackSide() && setup.means(model::Meaning::LongEdge) &&
                        setup.attribute(attr::kReverseBandOrderForEvenPages);
    return {.mirrored = turned != setup.attribute(attr::kMirrorRasterPage), .upsideDown = turned};
  }

  void printPage() {
    const model::Size sheet = placementOf(reader_.header()).sheet();
    if (!isSameSheet(sheet, sheet_)) switchTo(driverFor(sheet));
    const Setup& setup = driver_->setup;
    if (screen_.size == 0) screen_ = screenFor(setup);
    PageImage image(reader_, driver_->backend->canvas(), screen_, flips());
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
    for (int copy = 1; spool_ && copy < copying_.byFilter && !reader_.stopped(); ++copy) {
      if (onBackSide()) replay({driver_}, *spool_);
      for (const Recorded& page : recorded_) {
        if (!reader_.stopped()) replay(page, *spool_);
      }
    }
    recorded_.clear();
    spool_.reset();
  }

  const model::Printer& printer_;
  const Request& request_;
  RasterReader& reader_;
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
  int pages_ = 0;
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
