#include "print/cups/queue.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <cmath>

#include "model/embedded.hpp"
#include "print/codes.hpp"
#include "print/selection.hpp"
#include "support/limits.hpp"

namespace gpdconv::print {
namespace {

std::string readPpdText(const std::string& path) {
  const support::Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (file.number() < 0) failWithErrno(path, "open the PPD");
  std::string text;
  std::array<char, 16384> chunk{};
  while (const ssize_t got = read(file.number(), chunk.data(), chunk.size())) {
    if (got < 0) failWithErrno(path, "read the PPD");
    text.append(chunk.data(), static_cast<std::size_t>(got));
    if (text.size() > 4 * support::limits::kExpandedBytes) {
      throw support::Failure(codes::kPrintIo, path, "this file is too large for a PPD");
    }
  }
  return text;
}

model::Length lengthOfPoints(float points) {
  const double bounded = points > 0 ? std::min<double>(points, 1e7) : 0;
  return model::Length::fromMicrons(std::llround(bounded * 25400 / 72));
}

}  // namespace

Queue::Queue(const std::string& ppdPath, const Warn& warn)
    : ppd_(nullptr, ppdClose), printer_(model::readEmbedded(readPpdText(ppdPath), ppdPath)) {
  ppd_.reset(ppdOpenFile(ppdPath.c_str()));
  if (!ppd_) {
    int line = 0;
    const ppd_status_t status = ppdLastError(&line);
    throw support::Failure(
        codes::kPrintIo, ppdPath,
        fmt::format("line {} is not valid PPD: {}", line, ppdErrorString(status)));
  }
  const model::QualityLevel* usualQuality = defaultQuality(printer_);
  defaults_.describedDefaults = printer_.defaults;
  ppdMarkDefaults(ppd_.get());
  for (const model::Choice choice : marked(defaults_)) {
    printer_.defaults[choice.feature] = choice.option;
  }
  if (defaults_.quality == usualQuality) defaults_.quality = nullptr;
  mendDefaults(printer_, warn);
}

std::vector<model::Choice> Queue::marked(Request& request) const {
  std::vector<model::Choice> choices;
  const ppd_size_t* size = ppdPageSize(ppd_.get(), nullptr);
  for (model::FeatureIndex index = 0; index < printer_.features.size(); ++index) {
    const model::Feature& feature = printer_.features[index];
    if (!feature.ppd) continue;
    const ppd_choice_t* choice = ppdFindMarkedChoice(ppd_.get(), feature.ppd.keyword.c_str());
    std::string_view keyword = choice != nullptr ? choice->choice : "";
    if (feature.role == model::Role::PaperSize && size != nullptr) keyword = size->name;
    for (model::OptionIndex option = 0; !keyword.empty() && option < feature.options.size();
         ++option) {
      if (feature.options[option].ppd.keyword == keyword) choices.push_back({index, option});
    }
  }
  if (size != nullptr && std::string_view(size->name) == "Custom" && size->width > 0) {
    request.customSize = {lengthOfPoints(size->width), lengthOfPoints(size->length)};
  }
  const ppd_choice_t* quality = ppdFindMarkedChoice(ppd_.get(), "cupsPrintQuality");
  for (const model::QualityLevel* level : qualityLevels(printer_)) {
    if (quality != nullptr && level->ppd == quality->choice) request.quality = level;
  }
  return choices;
}

bool Queue::mayHaveFalseMonochrome() const {
  const model::Option* now = printer_.selected(model::Role::ColorMode, printer_.defaults);
  if (now == nullptr || !now->means(model::Meaning::Color)) return false;
  const model::Option* converted = printer_.selected(
      model::Role::ColorMode, defaults_.describedDefaults.value_or(printer_.defaults));
  return now->ppd.keyword != "RGB" || !converted->means(model::Meaning::Color);
}

bool Queue::hasFinishing(const std::string& number) const {
  return ppdFindAttr(ppd_.get(), "cupsIPPFinishings", number.c_str()) != nullptr;
}

std::vector<model::Choice> Queue::choicesOf(const Options& options, Request& request) {
  // With the defaults unmarked, whatever gets marked is the job's.
  for (void* mark = cupsArrayFirst(ppd_->marked); mark != nullptr;
       mark = cupsArrayNext(ppd_->marked)) {
    static_cast<ppd_choice_t*>(mark)->marked = 0;
  }
  cupsArrayClear(ppd_->marked);
  for (ppd_size_t& size : std::span(ppd_->sizes, static_cast<std::size_t>(ppd_->num_sizes))) {
    size.marked = 0;
  }
  cupsMarkOptions(ppd_.get(), static_cast<int>(options.all().size()), options.all().data());
  return marked(request);
}

}  // namespace gpdconv::print
