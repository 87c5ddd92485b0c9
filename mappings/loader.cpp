#include <cups/ipp.h>
#include <fmt/core.h>

#include <charconv>
#include <cmath>
#include <utility>

#include "mappings/builtin.hpp"
#include "mappings/keywords.hpp"
#include "mappings/naming.hpp"
#include "mappings/tables.hpp"
#include "mappings/windows.hpp"
#include "mappings/yaml.hpp"
#include "model/margins.hpp"
#include "model/role_names.hpp"
#include "support/text.hpp"

namespace gpdconv::mappings {
namespace {

using model::kRoleNames;
using model::Role;

constexpr std::uint32_t kFormatVersion = 1;

/// "8.5x11in" or "210x297mm".
model::Size readSize(const Node& node) {
  const std::string text = node.text();
  const double unit = text.ends_with("in") ? 25400 : text.ends_with("mm") ? 1000 : 0;
  const std::vector<std::string> sides = support::split(text.substr(0, text.size() - 2), 'x');
  const auto length = [&](std::size_t index) {
    double value = 0;
    if (sides.size() != 2) return model::Length();
    const char* end = sides[index].data() + sides[index].size();
    const bool whole = std::from_chars(sides[index].data(), end, value).ptr == end;
    return model::Length::fromMicrons(whole && std::abs(value) < 1e9 ? std::llround(value * unit)
                                                                     : 0);
  };
  const model::Size size{length(0), length(1)};
  if (!model::isPlausible(size)) node.fail("expected a size such as 210x297mm or 8.5x11in");
  return size;
}

void readPapers(const Node& node, Tables& tables) {
  node.forEach([&](const Node& name, const Node& fields) {
    Paper& paper = tables.papers[name.text()];
    fields.forFields({"size", "schema", "label"}, [&](const std::string& field, const Node& value) {
      if (field == "size") {
        paper.size = readSize(value);
      } else {
        (field == "schema" ? paper.schema : paper.label) = value.text();
      }
    });
    if (paper.size == model::Size{}) name.fail("a paper needs a size");
  });
}

template <typename T>
void prepend(std::vector<T>& list, std::vector<T> front) {
  list.insert(list.begin(), std::make_move_iterator(front.begin()),
              std::make_move_iterator(front.end()));
}

std::vector<Phrase> readPhrases(const Node& node) {
  std::vector<Phrase> phrases;
  for (const Node& item : node.items()) {
    if (phrases.emplace_back(Phrase::ofTable(item.text())).words.empty())
      item.fail("a phrase needs ASCII words");
  }
  return phrases;
}

std::vector<std::string> loweredTexts(const Node& node) {
  std::vector<std::string> texts = node.texts();
  for (std::string& text : texts) text = support::lowered(text);
  return texts;
}

void refuseNumberSign(const Node& node, std::string_view text) {
  if (text.find('#') != std::string_view::npos)
    node.fail("only options and hardware take a number for '#'");
}

std::string readPpdKeyword(const Node& node, std::size_t longest) {
  std::string keyword = node.text();
  if (!isPlainKeyword(numbered(keyword, {}), longest)) {
    node.fail(fmt::format("a PPD keyword here is a letter, then up to {} letters and digits",
                          longest - 1));
  }
  return keyword;
}

model::Meaning readMeaning(const Node& node) {
  const auto& names = model::kMeaningNames;
  const auto* found = std::find(names.begin(), names.end(), node.text());
  if (found == names.end())
    node.fail("unknown meaning" + support::suggestion(node.text(), {names.begin(), names.end()}));
  return static_cast<model::Meaning>(found - names.begin());
}

void readEntryField(const std::string& field, const Node& value, Entry& entry) {
  if (field == "gpd") prepend(entry.match.gpd, value.texts());
  if (field == "schema") prepend(entry.match.schema, value.texts());
  if (field == "phrases") prepend(entry.match.phrases, readPhrases(value));
  if (field == "certain") prepend(entry.match.certain, readPhrases(value));
  if (field == "first-of") entry.firstOf = value.text();
  if (field == "added-phrases") {
    for (Phrase& phrase : readPhrases(value))
      entry.match.phrases.emplace_back(std::move(phrase)).since = Edition::Current;
  }
  if (field == "value") entry.match.value = value.text();
  if (field == "label") entry.label = value.text();
  if (field == "tray") entry.tray = readPpdKeyword(value, kLongestChoiceKeyword);
  if (field == "means") entry.means = readMeaning(value);
  if (field != "ipp") return;
  entry.ipp = value.text();
  if (!isIppKeyword(numbered(entry.ipp, {}))) {
    value.fail("an IPP keyword is a lower-case letter, then such letters, digits and '-'");
  }
}

void checkEnum(const Node& node, const FeatureEntry& feature, const std::string& value) {
  const bool isEnum = feature.role == Role::Finishing || feature.role == Role::Quality;
  if (isEnum && (value.empty() || ippEnumValue(feature.ipp.c_str(), value.c_str()) < 0)) {
    node.fail(fmt::format("'{}' is not a value of {}", value, feature.ipp));
  }
}

void readKeywordLabels(const Node& node, Vocabulary& words) {
  node.forEach([&](const Node& keyword, const Node& label) {
    words.keywordLabels[Phrase(keyword.text()).joined] = label.text();
  });
}

void readWords(const Node& node, Vocabulary& words) {
  const std::map<std::string_view, std::vector<Phrase>*> phrases = {
      {"off", &words.off},
      {"yes", &words.yes},
      {"installed", &words.installed},
      {"not-installed", &words.notInstalled},
      {"meaningless", &words.meaningless},
      {"labels", &words.labels},
      {"continuous", &words.continuous},
      {"color", &words.color},
      {"monochrome", &words.monochrome},
      {"face-up", &words.faceUp},
      {"face-down", &words.faceDown},
      {"driver-words", &words.driverWords},
      {"driver-kinds", &words.driverKinds}};
  const auto read = [&](const std::string& field, const Node& value) {
    if (phrases.contains(field)) prepend(*phrases.at(field), readPhrases(value));
    if (field == "installed-label") words.installedLabel = value.text();
    if (field == "not-installed-label") words.notInstalledLabel = value.text();
    if (field == "filler") prepend(words.filler, loweredTexts(value));
    if (field == "scopes") prepend(words.scopes, value.texts());
    if (field == "spellings") prepend(words.spellings, value.texts());
    if (field == "reserved") prepend(words.reserved, value.texts());
    if (field == "reserved-prefixes") prepend(words.reservedPrefixes, value.texts());
    if (field == "letter-regions") prepend(words.letterRegions, value.texts());
    if (field == "keyword-labels") readKeywordLabels(value, words);
  };
  node.forFields({"off",
                  "yes",
                  "installed",
                  "not-installed",
                  "installed-label",
                  "not-installed-label",
                  "meaningless",
                  "filler",
                  "scopes",
                  "spellings",
                  "reserved",
                  "reserved-prefixes",
                  "letter-regions",
                  "labels",
                  "continuous",
                  "color",
                  "monochrome",
                  "face-up",
                  "face-down",
                  "driver-words",
                  "driver-kinds",
                  "keyword-labels"},
                 read);
}

class Loader {
 public:
  Tables tables;

  void read(const Node& root, bool isUsers) {
    isUsers_ = isUsers;
    // The version comes first: a later format's sections would be unknown here.
    root.forEach([&](const Node& key, const Node& value) {
      if (key.text() != "version" || value.number(UINT32_MAX) == kFormatVersion) return;
      value.fail(fmt::format("this gpdconv reads mapping files of version {}", kFormatVersion));
    });
    root.forFields({"version", "papers", "features", "hardware", "groups", "manufacturers", "words",
                    "includes", "locales"},
                   [&](const std::string& field, const Node& value) { readSection(field, value); });
    for (const Node& group : std::exchange(groupsUsed_, {})) {
      if (tables.group(group.text()) == nullptr)
        group.fail("there is no such entry under 'groups'");
    }
  }

 private:
  void readSection(const std::string& section, const Node& node) {
    if (section == "papers") readPapers(node, tables);
    if (section == "features") readFeatures(node);
    if (section == "hardware")
      readEntries(node, tables.hardware, kLongestOptionKeyword,
                  {"gpd", "schema", "phrases", "label"});
    if (section == "groups") readGroups(node);
    if (section == "manufacturers") readManufacturers(node);
    if (section == "words") readWords(node, tables.words);
    if (section == "includes") readIncludes(node, tables);
    if (section == "locales") readLocales(node, tables);
  }

  /// A user's entry, new or changed, moves to the front, where it wins ties.
  template <typename E>
  E& entryFor(std::vector<E>& entries, const std::string& keyword, bool leads) {
    auto found = std::find_if(entries.begin(), entries.end(),
                              [&](const E& entry) { return entry.ppd == keyword; });
    if (found == entries.end()) {
      entries.emplace_back().ppd = keyword;
      found = entries.end() - 1;
    }
    if (!leads) return *found;
    std::rotate(entries.begin(), found, found + 1);
    return entries.front();
  }

  void readEntries(const Node& node, std::vector<Entry>& entries, std::size_t longest,
                   std::initializer_list<std::string_view> allowed) {
    node.forEach([&](const Node& key, const Node& fields) {
      Entry& entry = entryFor(entries, readPpdKeyword(key, longest), isUsers_);
      entry.fromUser = isUsers_;
      fields.forFields(allowed, [&](const std::string& field, const Node& value) {
        readEntryField(field, value, entry);
      });
    });
  }

  /// A user's new group goes after the other groups of job options.
  void readGroups(const Node& node) {
    readEntries(node, tables.groups, kLongestOptionKeyword, {"gpd", "schema", "phrases", "label"});
    std::vector<std::string>& order = tables.groupOrder;
    node.forEach([&](const Node& key, const Node&) {
      refuseNumberSign(key, key.text());
      const auto isSame = [&](const std::string& known) {
        return support::equalIgnoringCase(known, key.text());
      };
      const auto known = std::find_if(order.begin(), order.end(), isSame);
      if (known == order.end()) {
        order.insert(isUsers_ ? std::find(order.begin(), order.end(), kSettingsGroup) : order.end(),
                     key.text());
      } else if (*known != key.text()) {
        key.fail(fmt::format("this differs from the group {} only in case", *known));
      }
    });
  }

  void readManufacturers(const Node& node) {
    node.forEach([&](const Node& key, const Node& phrases) {
      prepend(entryFor(tables.manufacturers, key.text(), isUsers_).match.phrases,
              readPhrases(phrases));
    });
  }

  void readFeatures(const Node& node) {
    node.forEach([&](const Node& key, const Node& fields) {
      FeatureEntry& entry =
          entryFor(tables.features, readPpdKeyword(key, kLongestOptionKeyword), isUsers_);
      const FeatureEntry before = entry;
      fields.forFields({"gpd", "schema", "phrases", "ipp", "label", "role", "group",
                        "printer-property", "other", "options", "means"},
                       [&](const std::string& field, const Node& value) {
                         readFeatureField(field, value, entry);
                       });
      if (entry.role == Role::Finishing) entry.ipp = "finishings";
      if (isUsers_) checkUsersFeature(key, before, entry);
      for (const Entry& option : entry.options) checkEnum(key, entry, option.ipp);
      if (!entry.otherIpp.empty()) checkEnum(key, entry, entry.otherIpp);
    });
  }

  void checkUsersFeature(const Node& key, const FeatureEntry& before,
                         const FeatureEntry& entry) const {
    if (before.role != Role::Vendor && (entry.role != before.role || entry.ipp != before.ipp)) {
      key.fail(fmt::format("the role and the IPP attribute of {} can't be changed", entry.ppd));
    }
    refuseNumberSign(key, entry.ppd + entry.ipp);
    if (entry.role == Role::Vendor && !entry.ipp.empty() && !entry.ipp.starts_with("vendor-")) {
      key.fail("the IPP attribute of a vendor's feature starts with 'vendor-'");
    }
    const auto sameValue = [](const Entry& a, const Entry& b) {
      return a.ppd == b.ppd && a.ipp == b.ipp;
    };
    if ((entry.role == Role::Duplex || entry.role == Role::Collate) &&
        !std::is_permutation(entry.options.begin(), entry.options.end(), before.options.begin(),
                             before.options.end(), sameValue)) {
      key.fail(fmt::format("CUPS fixes the choices of {}; add your names to those", entry.ppd));
    }
    if (before.role == Role::Vendor && entry.role != Role::Vendor &&
        entry.role != Role::Finishing) {
      key.fail(
          "only the role 'finishing' can be given to a new entry; add your names to the "
          "built-in entry that has this role");
    }
  }

  void readFeatureField(const std::string& field, const Node& value, FeatureEntry& entry) {
    readEntryField(field, value, entry);
    if (field == "printer-property") entry.printerProperty = value.boolean();
    if (field == "other") entry.otherIpp = value.text();
    if (field == "options") {
      readEntries(value, entry.options, kLongestChoiceKeyword,
                  {"gpd", "schema", "phrases", "value", "ipp", "label", "tray", "means", "certain",
                   "added-phrases", "first-of"});
    }
    if (field == "group") {
      entry.group = value.text();
      groupsUsed_.push_back(value);
    }
    if (field != "role") return;
    const auto* role = std::find(kRoleNames.begin(), kRoleNames.end(), value.text());
    if (role == kRoleNames.end()) {
      value.fail("unknown role" +
                 support::suggestion(value.text(), {kRoleNames.begin(), kRoleNames.end()}));
    }
    entry.role = static_cast<Role>(role - kRoleNames.begin());
  }

  bool isUsers_ = false;
  std::vector<Node> groupsUsed_;
};

}  // namespace

Tables loadTables(const std::vector<support::SourceFile>& overrides) {
  Loader loader;
  for (const std::string_view name : builtInTables()) {
    loader.read({builtInTree(name), builtInFile(name)}, false);
  }
  for (const support::SourceFile& file : overrides) {
    loader.read({parseMappingFile(file).tree(), file}, true);
  }
  return std::move(loader.tables);
}

}  // namespace gpdconv::mappings
