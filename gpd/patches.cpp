#include "gpd/patches.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "gpd/completion_codes.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd {
namespace {

bool givesLabel(const Entry& entry) {
  return std::ranges::any_of(entry.children, [](const Entry& child) {
    return child.keyword == "Name" || child.keyword == "rcNameID";
  });
}

/// Whether `entry` is where `item`, one of `siblings`, first appears. Warns if it has no label
/// then.
template <typename Named>
bool checkIfNew(const Entry& entry, const Named& item, const std::vector<Named>& siblings,
                support::Diagnostics& diagnostics) {
  if (item.location.file != entry.location.file || item.location.offset != entry.location.offset) {
    return false;
  }
  if (givesLabel(entry)) return true;
  std::vector<std::string_view> others;
  for (const Named& other : siblings) {
    if (&other != &item) others.push_back(other.name);
  }
  diagnostics.add(codes::kPatchAdds, entry.location,
                  fmt::format("the driver has no *{} {}, so the patch adds one without a *Name{}",
                              entry.keyword, item.name, support::suggestion(item.name, others)));
  return true;
}

void checkPatchedFeature(const Entry& entry, const model::Printer& printer,
                         support::Diagnostics& diagnostics) {
  const auto index = printer.findFeature(entry.word());
  if (!index) return;
  const model::Feature& feature = printer.features[*index];
  if (checkIfNew(entry, feature, printer.features, diagnostics)) return;
  for (const Entry& child : entry.children) {
    const auto option = child.keyword == "Option" ? feature.findOption(child.word()) : std::nullopt;
    if (option) checkIfNew(child, feature.options[*option], feature.options, diagnostics);
  }
}

}  // namespace

std::vector<Entry>::const_iterator firstPatchEntry(const std::vector<Entry>& entries,
                                                   const Source& source) {
  if (source.patchFiles.empty()) return entries.end();
  return std::ranges::find_if(entries, [&](const Entry& entry) {
    return std::ranges::count(source.patchFiles, entry.location.file) > 0;
  });
}

void checkPatchNames(const std::vector<Entry>& entries, const Source& source,
                     const model::Printer& printer, support::Diagnostics& diagnostics) {
  for (auto entry = firstPatchEntry(entries, source); entry != entries.end(); ++entry) {
    if (entry->keyword == "Feature") checkPatchedFeature(*entry, printer, diagnostics);
  }
}

}  // namespace gpdconv::gpd
