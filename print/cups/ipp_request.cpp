#include "print/cups/ipp_request.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "model/abilities.hpp"
#include "model/raster.hpp"
#include "print/codes.hpp"
#include "print/selection.hpp"
#include "support/text.hpp"

namespace gpdconv::print {
namespace {

using model::Meaning;
using model::Role;

int numberIn(std::string_view text) {
  int number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

/// libcups puts a backslash before a backslash, a quote or a bracket.
std::string withoutEscapes(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    plain += text[text[at] == '\\' && at + 1 < text.size() ? ++at : at];
  }
  return plain;
}

/// "600x600dpi" and "600dpi" are one value.
std::string canonicalValue(Role role, const std::string& value) {
  const std::size_t by = value.find('x');
  if (role != Role::Resolution || by == std::string::npos || !value.ends_with("dpi")) return value;
  return model::resolutionKeyword({numberIn(value), numberIn(value.substr(by + 1))});
}

std::string lettersAndDigits(const std::string& text) {
  std::string plain = support::lowered(text);
  std::erase_if(plain, [](char c) { return !support::isAlphanumeric(c); });
  return plain;
}

/// Turns one set of attributes, a job's or the defaults, into wishes.
class IppReader {
 public:
  IppReader(const model::Printer& printer, IppAttributes attributes, Warn warn)
      : printer_(printer),
        attributes_(std::move(attributes)),
        warn_(std::move(warn)),
        mediaCol_(attributes_("media-col")) {}

  std::vector<Wish> read(Request& request) {
    for (model::FeatureIndex index = 0; index < printer_.features.size(); ++index) {
      const model::Feature& feature = printer_.features[index];
      if (!feature.ipp || feature.kind == model::Kind::Hardware) continue;
      if (feature.role == Role::PaperSize) {
        readMedia(index, request);
      } else if (feature.role != Role::Finishing && feature.role != Role::ColorMode) {
        readFeature(index);
      }
    }
    readColorMode(request);
    readFinishings();
    checkAbsentFeatures();
    readQualityLevel(request);
    if (const int copies = numberIn(attributes_("copies")); copies > 0) request.copies = copies;
    if (!collation().empty()) request.collate = collation() == "collated";
    return wishes_;
  }

 private:
  std::string collation() const {
    std::string sheets = attributes_("sheet-collate");
    const std::string documents = attributes_("multiple-document-handling");
    if (!sheets.empty() || documents.empty()) return sheets;
    return documents == "separate-documents-uncollated-copies" ? "uncollated" : "collated";
  }

  Wish matching(model::FeatureIndex index, const std::string& value) const {
    return optionsCalled(printer_, index, value);
  }

  bool add(const Wish& wish) {
    if (!wish.options.empty()) wishes_.push_back(wish);
    return !wish.options.empty();
  }

  void unsupported(std::string_view name, std::string_view value) const {
    warnUnsupported(name, value, warn_);
  }

  void readFeature(model::FeatureIndex index) {
    const model::Feature& feature = printer_.features[index];
    const std::string& name = feature.ipp.keyword;
    const bool inMediaCol = feature.role == Role::InputBin || feature.role == Role::MediaType;
    std::string value = inMediaCol ? mediaCol_[name] : "";
    if (value.empty()) value = feature.role == Role::Collate ? collation() : attributes_(name);
    if (value.empty() || add(matching(index, value)) || value == "auto") return;
    // The filter collates where the printer can't.
    if (feature.role != Role::Collate) unsupported(name, value);
  }

  void readQualityLevel(Request& request) const {
    const std::string quality = attributes_("print-quality");
    if (quality.empty() || printer_.findFeature(Role::Quality)) return;
    for (const model::QualityLevel* level : qualityLevels(printer_)) {
      if (level->ipp != quality) continue;
      request.quality = level;
      return;
    }
    if (quality != "normal") unsupported("print-quality", quality);
  }

  /// Any mode of the right kind will do, and the selection prefers the queue's default.
  void readColorMode(Request& request) {
    const std::string value = attributes_("print-color-mode");
    if (value.empty() || value == "auto") return;
    request.threshold = value.ends_with("bi-level");
    const bool color = value == "color";
    if (!color && !request.threshold && !value.ends_with("monochrome"))
      return unsupported("print-color-mode", value);
    const auto index = printer_.findFeature(Role::ColorMode);
    Wish wish{index.value_or(0)};
    const auto gather = [&](Meaning ink) {
      for (model::OptionIndex o = 0; index && o < printer_.features[*index].options.size(); ++o) {
        if (printer_.option({*index, o}).means(ink)) wish.options.push_back(o);
      }
    };
    gather(color ? Meaning::Color : request.threshold ? Meaning::Black : Meaning::Gray);
    if (!color) gather(request.threshold ? Meaning::Gray : Meaning::Black);
    if (!add(wish) && (color || index)) unsupported("print-color-mode", value);
  }

  /// A printer without a feature does one thing in its place, and only a job that asks for
  /// something else is warned.
  void checkAbsentFeatures() const {
    const auto check = [&](Role role, const std::string& name, const std::string& usual) {
      const auto index = printer_.findFeature(role);
      const std::string value = canonicalValue(role, attributes_(name));
      if ((!index || !printer_.features[*index].ipp) && !value.empty() && value != usual)
        unsupported(name, value);
    };
    if (!printer_.findFeature(Role::Duplex)) check(Role::Duplex, "sides", "one-sided");
    check(Role::Resolution, "printer-resolution",
          model::resolutionKeyword(model::defaultDpi(printer_)));
  }

  void readMedia(model::FeatureIndex index, Request& request) {
    const Options dimensions(mediaCol_["media-size"]);
    int width = numberIn(dimensions["x-dimension"]);
    int length = numberIn(dimensions["y-dimension"]);
    std::string name = mediaCol_["media-size-name"];
    if (name.empty()) name = attributes_("media");
    if (width <= 0 || length <= 0) {
      if (name.empty() || (name != "custom" && add(matching(index, name)))) return;
      const pwg_media_t* media = pwgMediaForPWG(name.c_str());
      if (media == nullptr) return unsupported("media", name);
      width = media->width;
      length = media->length;
    }
    const model::Size size{model::Length::fromUnits(width, 2540),
                           model::Length::fromUnits(length, 2540)};
    const std::optional<Wish> paper = paperOfSize(printer_, size);
    if (!paper) return unsupported("media-size", fmt::format("{}x{}", width, length));
    add(*paper);
    request.customSize = size;
  }

  std::vector<std::string> finishings() const {
    std::vector<std::string> names;
    for (const std::string& name : support::split(attributes_("finishings"), ',')) {
      if (!name.empty()) names.push_back(name);
    }
    constexpr std::string_view kMember = "finishing-template=";
    const std::string collections = attributes_("finishings-col");
    for (std::size_t at = 0; (at = collections.find(kMember, at)) != std::string::npos;) {
      at += kMember.size();
      names.push_back(collections.substr(at, collections.find_first_of(" }", at) - at));
    }
    return names;
  }

  /// The list is complete: a finisher that it doesn't name is off.
  void readFinishings() {
    std::vector<std::string> names = finishings();
    if (names.empty()) return;
    std::erase(names, "none");
    std::vector<model::FeatureIndex> idle;
    for (model::FeatureIndex index = 0; index < printer_.features.size(); ++index) {
      const model::Feature& feature = printer_.features[index];
      if (feature.role == Role::Finishing && feature.ipp) idle.push_back(index);
    }
    for (const std::string& name : names) {
      const auto taken = std::find_if(idle.begin(), idle.end(),
                                      [&](auto index) { return add(matching(index, name)); });
      if (taken == idle.end()) {
        unsupported("finishings", name);
      } else {
        idle.erase(taken);
      }
    }
    for (const model::FeatureIndex index : idle) add(matching(index, "none"));
  }

  const model::Printer& printer_;
  IppAttributes attributes_;
  Warn warn_;
  Options mediaCol_;
  std::vector<Wish> wishes_;
};

/// What the client drew the page for, as attributes.
std::string suggestedByHeader(const RasterHeader& header, const std::string& name) {
  if (name == "printer-resolution") {
    return model::resolutionKeyword(
        {static_cast<int>(header.HWResolution[0]), static_cast<int>(header.HWResolution[1])});
  }
  if (name == "sides" && header.Duplex != 0) {
    return header.Tumble != 0 ? "two-sided-short-edge" : "two-sided-long-edge";
  }
  return "";
}

}  // namespace

void refusePin(const std::string& password) {
  if (password.empty()) return;
  throw support::Failure(codes::kJobRefused, std::string(),
                         "the job has a PIN (job-password), which this driver can't pass on to the "
                         "printer; send it without one if it may print at once");
}

void warnUnsupported(std::string_view name, std::string_view value, const Warn& warn) {
  warn(fmt::format("{}={} is not supported, and is ignored", name, value));
}

Wish optionsCalled(const model::Printer& printer, model::FeatureIndex index,
                   const std::string& value) {
  const model::Feature& feature = printer.features[index];
  Wish wish{index};
  const auto gather = [&](model::OutputName model::Option::*name, const auto& simplified) {
    const std::string wanted = simplified(canonicalValue(feature.role, value));
    for (model::OptionIndex option = 0; option < feature.options.size(); ++option) {
      const std::string& keyword = (feature.options[option].*name).keyword;
      if (!wanted.empty() && simplified(canonicalValue(feature.role, keyword)) == wanted)
        wish.options.push_back(option);
    }
  };
  gather(&model::Option::ipp, support::lowered);
  // Without their dots, two papers could have one name.
  if (feature.role == Role::PaperSize) return wish;
  if (wish.options.empty()) gather(&model::Option::ipp, lettersAndDigits);
  if (wish.options.empty()) gather(&model::Option::ppd, lettersAndDigits);
  return wish;
}

std::vector<Wish> readIppAttributes(const model::Printer& printer, const IppAttributes& attributes,
                                    Request& request, const Warn& warn) {
  return IppReader(printer, attributes, warn).read(request);
}

std::string ippAttributeFromEnvironment(const std::string& name) {
  std::string variable = "IPP_";
  for (const char c : name) variable += c == '-' ? '_' : support::toUpper(c);
  const char* value = std::getenv(variable.c_str());
  if (value == nullptr) return "";
  return *value == '{' ? value : withoutEscapes(value);
}

Request ippRequest(const Queue& queue, const IppAttributes& attributes, const RasterHeader& header,
                   const Warn& warn) {
  const model::Printer& printer = queue.printer();
  const Warn quiet = [](const std::string&) {};
  Request request = queue.defaults();
  refusePin(attributes("job-password"));
  if (!printer.findFeature(Role::Collate)) request.collate = true;
  const auto defaults = [&](const std::string& name) { return attributes(name + "-default"); };
  request.hints = IppReader(printer, defaults, quiet).read(request);
  if (header.NumCopies > 1) request.copies.reset();
  const auto suggested = [&](const std::string& name) { return suggestedByHeader(header, name); };
  for (const Wish& hint : IppReader(printer, suggested, quiet).read(request)) {
    request.hints.push_back(hint);
  }
  request.wishes = IppReader(printer, attributes, warn).read(request);
  if (request.quality == defaultQuality(printer)) request.quality = nullptr;
  return request;
}

}  // namespace gpdconv::print
