#include "gpd/package/rendering.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "gpd/encoding.hpp"
#include "gpd/package/codes.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd::package {
namespace {

constexpr std::size_t kMostPrograms = 64;
constexpr std::size_t kLongestProgramName = 255;

std::string bareFileName(std::string_view path) {
  const std::string_view name = support::trimmed(path.substr(path.find_last_of("/\\") + 1));
  return support::printable(support::truncateUtf8(name, kLongestProgramName));
}

/// Removes text from the front up to and including `end`, and returns what came before `end`.
std::string_view takeUpTo(std::string_view& text, std::string_view end) {
  const std::string_view taken = text.substr(0, text.find(end));
  text.remove_prefix(std::min(text.size(), taken.size() + end.size()));
  return taken;
}

}  // namespace

void Rendering::addProgram(std::string_view name) {
  std::string program = support::lowered(bareFileName(name));
  if (!program.empty() && programs_.size() < kMostPrograms &&
      std::find(programs_.begin(), programs_.end(), program) == programs_.end()) {
    programs_.push_back(std::move(program));
  }
}

void Rendering::addDriverFile(std::string_view name, const std::string& path) {
  addProgram(name);
  const std::string program = support::lowered(bareFileName(name));
  if (!program.empty() && program != "unidrv.dll" && program != "mxdwdrv.dll") {
    ownRenderer_ = {bareFileName(name), path};
  }
}

void Rendering::addManifest(const Inf& manifest) {
  addDriverFile(manifest.value("DriverConfig", "DriverFile"), manifest.path());
  for (const InfLine& line : manifest.section("DriverConfig")) {
    if (support::equalIgnoringCase(line.key, "ConstraintScript")) {
      script_ = {bareFileName(line.values[0]), manifest.path()};
    }
    if (!support::equalIgnoringCase(line.key, "RequiredFiles")) continue;
    for (const std::string& name : line.values) {
      if (support::lowered(name).ends_with(".dll")) addProgram(name);
    }
  }
}

// Only the dll attributes are wanted, which is not worth loading an XML library at every start.
void Rendering::addPipeline(std::string xml) {
  normalizeText(xml);
  for (std::string_view rest = xml; !rest.empty();) {
    takeUpTo(rest, "<");
    const bool comment = rest.starts_with("!--");
    std::string_view tag = takeUpTo(rest, comment ? "-->" : ">");
    while (!comment && !tag.empty()) {
      const std::string_view name = support::trimmed(takeUpTo(tag, "="));
      tag = support::trimmed(tag);
      if (tag.empty()) break;
      const std::string quote(1, tag.front());
      tag.remove_prefix(1);
      const std::string_view value = takeUpTo(tag, quote);
      if (name.substr(name.find_last_of(" \t\n") + 1) == "dll") addProgram(value);
    }
  }
}

std::vector<support::Diagnostic> Rendering::unreadParts() const {
  std::vector<support::Diagnostic> all;
  if (!ownRenderer_.name.empty()) {
    all.push_back(support::diagnose(
        codes::kOwnRenderer, ownRenderer_.path,
        fmt::format("Windows prints with the vendor's own {} and not with Unidrv, so the printer "
                    "may not understand the GPD's commands; try a test page",
                    ownRenderer_.name)));
  }
  if (!script_.name.empty()) {
    all.push_back(support::diagnose(
        codes::kUnreadScript, script_.path,
        fmt::format("the script {} is not run, so any options and rules that it adds to the "
                    "GPD's are missing",
                    script_.name)));
  }
  return all;
}

}  // namespace gpdconv::gpd::package
