#include "gpd/package/twins.hpp"

#include <algorithm>
#include <tuple>

#include "gpd/package/file_kind.hpp"
#include "gpd/package/folder_names.hpp"
#include "gpd/package/outline.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd::package {
namespace {

constexpr LanguageId kEnglish = 0x0409;

bool sameLanguage(LanguageId a, LanguageId b) {
  constexpr LanguageId kWithoutRegion = 0x3FF;
  return (a & kWithoutRegion) == (b & kWithoutRegion);
}

/// Vendors ship Windows' own StdNames.gpd, and another release of it for each architecture.
bool isVendorsOwn(const ModelCopy::Part& part) {
  return lookupKey(part.file->name) != "stdnames.gpd";
}

std::string exactContent(const ModelCopy& copy) {
  std::string key;
  for (const ModelCopy::Part& part : copy.parts) {
    if (isVendorsOwn(part)) key += '\n' + std::to_string(part.digest);
  }
  return key;
}

/// One GPD may serve other printers in another folder. Hardware IDs aren't translated as names are.
std::string printersListed(const ModelCopy& copy) {
  if (copy.listing == nullptr) return {};
  std::set<std::string> printers;
  for (const InfModel& model : copy.listing->models) {
    const bool hasId = !model.hardwareIds.empty() && !model.hardwareIds.front().empty();
    printers.insert(hasId ? model.hardwareIds.front() : model.name);
  }
  return '\n' + support::join({printers.begin(), printers.end()}, "\n");
}

bool isInInstaller(const File& file) {
  const File* archive = file.folder->archive;
  return archive != nullptr && (file.content || isInInstaller(*archive));
}

}  // namespace

struct Twins::Ranked {
  const ModelCopy* copy;
  std::string plainPath;  ///< without platforms and languages
  std::optional<LanguageId> language;
  std::tuple<int, bool, int> order;  ///< the least is preferred
};

const Twins::FolderName& Twins::readFolderName(const std::string& name) {
  const auto [known, added] = folderNames_.try_emplace(name);
  FolderName& meaning = known->second;
  if (!added) return meaning;
  meaning = {withoutPlatform(name), languageOfFolder(name)};
  if (!meaning.language) meaning.language = languageOfFolder(meaning.plain);
  return meaning;
}

Twins::Ranked Twins::rank(const ModelCopy& copy) {
  Ranked ranked{&copy};
  std::vector<std::string> folders = support::split(copy.identity, '/');
  std::string name = lookupKey(folders.back());
  folders.pop_back();
  std::string languageWord;
  for (const std::string& folder : folders) {
    const auto& [plain, language] = readFolderName(folder);
    if (language) {
      ranked.language = language;
      languageWord = plain;
    } else if (!plain.empty()) {
      ranked.plainPath += plain + '/';
    }
  }
  // "ENG/SLIPENG.GPD" and "CHN/SLIPCHN.GPD".
  if (const std::size_t at = name.rfind(languageWord); at != std::string::npos) {
    name.erase(at, languageWord.size());
  }
  ranked.plainPath += withoutArchitecture(name);
  const LanguageId wanted = language_.value_or(kEnglish);
  const LanguageId own = ranked.language.value_or(kEnglish);
  const int distance = own == wanted                 ? 0
                       : sameLanguage(own, wanted)   ? 1
                       : sameLanguage(own, kEnglish) ? 2
                                                     : 3;
  // A cabinet beside an MSI has the same files as that, but under made-up names.
  const int packaging = copy.gpd->folder->archive == nullptr ? 0 : isInInstaller(*copy.gpd) ? 1 : 2;
  ranked.order = {distance, copy.listing == nullptr, packaging};
  return ranked;
}

std::string Twins::neutralContent(const ModelCopy& copy) {
  std::string key;
  for (const ModelCopy::Part& part : copy.parts) {
    if (!isVendorsOwn(part)) continue;
    const auto [known, added] = neutralDigests_.try_emplace(part.file, part.digest);
    try {
      if (added) known->second = neutralDigest(*store_.text(*part.file));
    } catch (const support::Failure&) {
      // It was read a moment ago. If it is gone now, the conversion will say so.
    }
    key += '\n' + std::to_string(known->second);
  }
  return key;
}

const File* Twins::claim(Likeness likeness, std::string key, const ModelCopy& copy) {
  const File* owner = owners_.try_emplace({likeness, std::move(key)}, copy.gpd).first->second;
  return owner == copy.gpd ? nullptr : owner;
}

void Twins::place(const Ranked& ranked) {
  const ModelCopy& copy = *ranked.copy;
  const std::string content = exactContent(copy);
  const std::string printers = printersListed(copy);
  const auto yieldTo = [&](const File* owner, const char* reason) {
    if (owner == nullptr || copy.named) return;
    reasons_.try_emplace(copy.gpd, "it is the same as " + owner->path + reason);
  };
  yieldTo(claim(Likeness::Architecture, withoutArchitecture(copy.identity) + content, copy),
          ", for another architecture");
  const std::string language = std::to_string(ranked.language.value_or(0)) + '/';
  yieldTo(claim(Likeness::Windows, language + ranked.plainPath + content + printers, copy),
          ", for another Windows");
  if (languages_.at(ranked.plainPath).size() > 1) {
    yieldTo(claim(Likeness::Language, ranked.plainPath + neutralContent(copy) + printers, copy),
            ", for another language; --locale chooses");
  }
  // Within one input, an installer may repeat what lies beside it, or its own files under other
  // names.
  const File* same = claim(Likeness::Content, copy.input + content + printers, copy);
  if (same != nullptr && (isInInstaller(*copy.gpd) || isInInstaller(*same))) yieldTo(same, "");
  // A copy that no INF lists adds nothing to one that is listed, so that takes its key too.
  claim(Likeness::Content, copy.input + content, copy);
}

void Twins::choose(const std::vector<ModelCopy>& copies) {
  if (copies.size() < 2) return;
  std::vector<Ranked> all;
  all.reserve(copies.size());
  for (const ModelCopy& copy : copies) all.push_back(rank(copy));
  std::stable_sort(all.begin(), all.end(),
                   [](const Ranked& a, const Ranked& b) { return a.order < b.order; });
  for (const Ranked& ranked : all) languages_[ranked.plainPath].insert(ranked.language);
  for (const Ranked& ranked : all) place(ranked);
}

std::string Twins::whySkipped(const File& gpd) const {
  const auto found = reasons_.find(&gpd);
  return found == reasons_.end() ? "" : found->second;
}

}  // namespace gpdconv::gpd::package
