// A job on a PPD queue names its choices in two vocabularies at once. cupsd advertises IPP
// attributes for the queue, but turns only some of them into PPD options. So libcups marks what it
// understands, which is also what the earlier filters drew the page for, and the rest is read as
// IPP.
#include "print/cups/ppd_request.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "model/raster.hpp"
#include "print/cups/ipp_request.hpp"
#include "print/cups/scheduler.hpp"
#include "support/text.hpp"

namespace gpdconv::print {
namespace {

using model::Choice;
using model::Role;

/// libcups would mark the wrong choice for these: one with another name for the same resolution,
/// or a colour mode other than the queue's.
constexpr std::array<const char*, 3> kReadAsIpp = {"printer-resolution", "print-color-mode",
                                                   "output-mode"};

/// cupsd puts the options that it derives itself last, after the job's UUID.
bool wasAddedByCupsd(const std::string& options, const std::string& name) {
  const std::size_t uuid = options.rfind("job-uuid=");
  return uuid != std::string::npos && options.find(" " + name + "=", uuid) != std::string::npos;
}

bool isPicture(const std::string& type) {
  return type.starts_with("image/") && type != "image/pwg-raster" && type != "image/urf";
}

class PpdReader {
 public:
  PpdReader(Queue& queue, const FilterJob& job, const Warn& warn)
      : queue_(queue),
        printer_(queue.printer()),
        job_(job),
        warn_(warn),
        given_(job.options),
        request_(queue.defaults()),
        understood_(printer_.features.size()) {}

  Request read(const RasterHeader& header) {
    refusePin(given_["job-password"]);
    readMarked();
    readUnmarked();
    if (request_.quality == defaultQuality(printer_)) request_.quality = nullptr;
    followDrawnQuality();
    const auto attributes = [&](const std::string& name) { return attribute(name); };
    for (Wish& wish : readIppAttributes(printer_, attributes, request_, warn_))
      request_.wishes.push_back(std::move(wish));
    checkMedia();
    checkQuality();
    checkFinishings();
    checkResolution(header);
    readSheets();
    return request_;
  }

 private:
  void readMarked() {
    Options options(job_.options);
    for (const char* name : kReadAsIpp) options.remove(name);
    // The job's print-quality alone would make libcups apply the colour preset.
    const bool hasOwnColorModel =
        !given_["ColorModel"].empty() && !wasAddedByCupsd(job_.options, "ColorModel");
    for (const Choice choice : queue_.choicesOf(options, request_)) {
      const model::Feature& feature = printer_.features[choice.feature];
      if (feature.role != Role::ColorMode || hasOwnColorModel)
        take({choice.feature, {choice.option}});
    }
  }

  void take(const Wish& wish) {
    const model::Feature& feature = printer_.features[wish.feature];
    understood_[wish.feature] = true;
    if (feature.kind != model::Kind::Hardware) {
      request_.wishes.push_back(wish);
    } else if (wish.options.front() != printer_.defaults[wish.feature]) {
      warn_(fmt::format("a job can't set {}, which says what is fitted; use lpadmin -o",
                        feature.ppd.keyword));
    }
  }

  /// A client of the shared queue has a PPD of its own, whose choices are our IPP values respelt.
  void readUnmarked() {
    for (model::FeatureIndex index = 0; index < printer_.features.size(); ++index) {
      const model::Feature& feature = printer_.features[index];
      const std::string value = feature.ppd ? given_[feature.ppd.keyword] : "";
      if (value.empty() || understood_[index] || wasAddedByCupsd(job_.options, feature.ppd.keyword))
        continue;
      if (const Wish wish = optionsCalled(printer_, index, value); !wish.options.empty()) {
        take(wish);
      } else if (feature.role != Role::Quality || value != "Normal") {
        warn_(fmt::format("{} has no choice '{}'; using the default", feature.ppd.keyword, value));
      }
    }
  }

  /// In the PPD, a quality level sets the resolution after the Resolution option has, and so CUPS
  /// has drawn the page at the level's.
  void followDrawnQuality() {
    if (request_.quality == nullptr || job_.isFirstFilter || !request_.describedDefaults) return;
    for (const Choice drawn :
         qualityChoices(printer_, *request_.quality, *request_.describedDefaults)) {
      if (printer_.features[drawn.feature].role != Role::Resolution) continue;
      for (Wish& wish : request_.wishes) {
        const Choice asked{wish.feature, wish.options.front()};
        if (asked.feature != drawn.feature || asked == drawn) continue;
        if (asked.option != printer_.defaults[asked.feature]) {
          warn_(fmt::format("cupsPrintQuality={} sets the resolution to {}, and {} is ignored",
                            request_.quality->ppd, printer_.option(drawn).ppd.keyword,
                            printer_.option(asked).ppd.keyword));
        }
        wish.options = {drawn.option};
      }
    }
  }

  /// The IPP attributes that no PPD option has answered.
  std::string attribute(const std::string& name) const {
    if (name == "print-color-mode") return colorMode();
    if (name == "media" || name == "finishings" || name == "print-quality" || name == "copies")
      return "";
    for (model::FeatureIndex index = 0; index < printer_.features.size(); ++index) {
      if (understood_[index] && printer_.features[index].ipp.keyword == name) return "";
    }
    return given_[name];
  }

  /// cupsd gives every job print-color-mode=monochrome if the default of ColorModel has ever been
  /// anything but RGB. Where the PPD's default is colour, that is no wish of the user's.
  std::string colorMode() const {
    std::string mode = given_["print-color-mode"];
    if (mode.empty()) return given_["output-mode"];
    const auto feature = printer_.findFeature(Role::ColorMode);
    if (mode != "monochrome" || !feature || understood_[*feature] ||
        !queue_.mayHaveFalseMonochrome() || queueDefault("print-color-mode") != "monochrome") {
      return mode;
    }
    warn_(
        "the queue's default ColorModel is colour, but CUPS keeps monochrome as its default "
        "print-color-mode; printing in colour. Mend it with: lpadmin -p QUEUE -o "
        "print-color-mode-default=color");
    return "";
  }

  /// `media` may name a paper, a source or a type. libcups passes over a name that is none of them.
  void checkMedia() const {
    for (const Role role : {Role::PaperSize, Role::InputBin, Role::MediaType}) {
      const auto feature = printer_.findFeature(role);
      if (feature && understood_[*feature]) return;
    }
    if (!given_["media"].empty()) warnUnsupported("media", given_["media"], warn_);
  }

  /// cupsd advertises the normal quality for every queue, and the high one for every queue that has
  /// colour presets. It repeats print-quality as cupsPrintQuality, and libcups keeps only the
  /// later.
  void checkQuality() const {
    const std::string number = given_["print-quality"];
    const std::string keyword = number.empty()
                                    ? support::lowered(given_["cupsPrintQuality"])
                                    : ippEnumString("print-quality", std::atoi(number.c_str()));
    if (keyword.empty() || keyword == "normal" || printer_.findFeature(Role::Quality)) return;
    for (const model::QualityLevel* level : qualityLevels(printer_)) {
      if (level->ipp == keyword) return;
    }
    warnUnsupported("print-quality", number.empty() ? keyword : number, warn_);
  }

  /// cupsd advertises "none" for every queue.
  void checkFinishings() const {
    for (const std::string& number : support::split(given_["finishings"], ',')) {
      if (!number.empty() && number != "3" && !queue_.hasFinishing(number))
        warnUnsupported("finishings", number, warn_);
    }
  }

  /// CUPS' own filters don't understand printer-resolution, and draw at the queue's default.
  void checkResolution(const RasterHeader& header) const {
    const auto feature = printer_.findFeature(Role::Resolution);
    const std::string value = attribute("printer-resolution");
    if (!feature || value.empty() || job_.isFirstFilter) return;
    const Wish wish = optionsCalled(printer_, *feature, value);
    if (wish.options.empty()) return;
    const model::Option& option = printer_.option({*feature, wish.options.front()});
    const model::Pair dpi = model::dpiOf(option, printer_.defaults).value_or(model::Pair{});
    if (std::cmp_greater(dpi.x, header.HWResolution[0]) ||
        std::cmp_greater(dpi.y, header.HWResolution[1])) {
      warn_(
          fmt::format("CUPS drew the page at {} x {} dpi, whatever printer-resolution says; for "
                      "the full detail use {}={}",
                      header.HWResolution[0], header.HWResolution[1],
                      printer_.features[*feature].ppd.keyword, option.ppd.keyword));
    }
  }

  void readSheets() {
    const std::string collate = support::lowered(given_["Collate"]);
    if (!collate.empty()) request_.collate = collate == "true";
    const std::string order = support::lowered(given_["OutputOrder"]);
    if (!order.empty()) request_.reversed = order == "reverse";
    // An earlier filter may have made the copies. Then the raster's header says what is left to do.
    if (job_.isFirstFilter && job_.copies > 1) request_.copies = job_.copies;
    if (job_.isFirstFilter) request_.describedDefaults.reset();
    request_.sheetForEachPage = job_.copies > 1 && isPicture(job_.contentType);
  }

  Queue& queue_;
  const model::Printer& printer_;
  const FilterJob& job_;
  const Warn& warn_;
  Options given_;
  Request request_;
  std::vector<bool> understood_;
};

}  // namespace

Request ppdRequest(Queue& queue, const FilterJob& job, const RasterHeader& header,
                   const Warn& warn) {
  return PpdReader(queue, job, warn).read(header);
}

}  // namespace gpdconv::print
