#include "gpd/gdl.hpp"

#include <algorithm>
#include <unordered_map>

#include "gpd/encoding.hpp"
#include "gpd/parser.hpp"
#include "gpd/scanner.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd {
namespace {

/// GDL's `*BidiValue: BOOL(TRUE)` has no GPD syntax, but `BOOL TRUE` has. Blanking the two
/// parentheses leaves every line and column where it was.
void blankTypeParentheses(std::string& text, std::string_view keyword) {
  for (std::size_t at = text.find(keyword); at < text.size(); at = text.find(keyword, at)) {
    bool quoted = false;
    for (; at < text.size() && text[at] != '\n' && (quoted || text[at] != '}'); ++at) {
      if (text[at] == '"') quoted = !quoted;
      if (!quoted && (text[at] == '(' || text[at] == ')')) text[at] = ' ';
    }
  }
}

/// A driver's files, with GDL's typed values made fit for the GPD parser.
class GdlFiles : public DriverFiles {
 public:
  explicit GdlFiles(std::shared_ptr<const DriverFiles> files) : files_(std::move(files)) {}

  std::optional<support::SourceFile> read(std::string_view name) const override {
    auto file = files_->read(name);
    if (!file) return file;
    normalizeText(file->text);
    blankTypeParentheses(file->text, "*BidiValue");
    blankTypeParentheses(file->text, "*ResponseData");
    return file;
  }

  std::shared_ptr<const StringTable> strings(std::string_view library) const override {
    return files_->strings(library);
  }

 private:
  std::shared_ptr<const DriverFiles> files_;
};

std::string joinedText(const std::vector<Item>& items, std::size_t first) {
  std::string text;
  for (std::size_t i = first; i < items.size(); ++i) text += items[i].text;
  return text;
}

/// What `TYPE(value)` holds, spelt as a printer's answer would be.
std::string responseValue(const Entry& entry) {
  if (entry.value.size() < 2) return joinedText(entry.value, 0);
  std::string value = joinedText(entry.value, 1);
  if (entry.value[1].kind != Item::Kind::Word) return value;
  const auto number = parseNumber(value, entry.location);
  return number ? std::to_string(*number) : value;
}

void addToQuery(const Entry& feature, model::HardwareQuery& query) {
  for (const Entry& part : feature.children) {
    for (const Entry& entry : part.children) {
      if (entry.damaged) continue;
      if (part.keyword == "BidiQuery" && entry.keyword == "QueryString") {
        query.path = joinedText(entry.value, 0);
      } else if (part.keyword == "Option" && entry.keyword == "BidiValue") {
        query.responses.push_back({responseValue(entry), std::string(part.word())});
      }
    }
  }
}

}  // namespace

std::vector<model::HardwareQuery> readHardwareQueries(const Driver& driver, const std::string& file,
                                                      const std::vector<std::string>& symbols,
                                                      const mappings::Tables& tables,
                                                      support::Diagnostics& diagnostics) {
  const auto found = driver.files->read(file);
  const Driver gdl{found ? found->path : file, file, std::make_shared<GdlFiles>(driver.files)};
  const Source source = preprocess(gdl, symbols, tables, diagnostics);
  std::vector<model::HardwareQuery> queries;
  std::unordered_map<std::string, std::size_t> places;  // a feature may be written in several parts
  for (const Entry& entry : parse(source, diagnostics)) {
    if (entry.keyword != "Feature") continue;
    const auto [place, added] = places.try_emplace(std::string(entry.word()), queries.size());
    if (added) queries.push_back({.feature = place->first});
    addToQuery(entry, queries[place->second]);
  }
  std::erase_if(queries, [](const model::HardwareQuery& query) { return query.path.empty(); });
  return queries;
}

}  // namespace gpdconv::gpd
