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

Options::Options(const std::string& text) : count_(cupsParseOptions(text.c_str(), 0, &options_)) {}

std::string Options::operator[](const std::string& name) const {
  const char* value = cupsGetOption(name.c_str(), count_, options_);
  return value != nullptr ? value : "";
}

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

Request Queue::request(const std::string& options, const Warn& warn) {
  // With the defaults unmarked, whatever gets marked is the job's.
  for (void* mark = cupsArrayFirst(ppd_->marked); mark != nullptr;
       mark = cupsArrayNext(ppd_->marked)) {
    static_cast<ppd_choice_t*>(mark)->marked = 0;
  }
  cupsArrayClear(ppd_->marked);
  for (ppd_size_t& size : std::span(ppd_->sizes, static_cast<std::size_t>(ppd_->num_sizes))) {
    size.marked = 0;
  }
  const Options given(options);
  given.mark(*ppd_);

  Request request = defaults_;
  std::vector<bool> understood(printer_.features.size());
  for (const model::Choice choice : marked(request)) {
    const model::Feature& feature = printer_.features[choice.feature];
    understood[choice.feature] = true;
    if (feature.kind != model::Kind::Hardware) {
      request.wishes.push_back({choice.feature, {choice.option}});
    } else if (choice.option != printer_.defaults[choice.feature]) {
      warn(fmt::format("a job can't set {}, which says what is fitted; use lpadmin -o",
                       feature.ppd.keyword));
    }
  }
  for (model::FeatureIndex index = 0; index < printer_.features.size(); ++index) {
    const std::string& keyword = printer_.features[index].ppd.keyword;
    if (keyword.empty() || understood[index] || given[keyword].empty()) continue;
    warn(fmt::format("{} has no choice '{}'; using the default", keyword, given[keyword]));
  }
  return request;
}

}  // namespace gpdconv::print
