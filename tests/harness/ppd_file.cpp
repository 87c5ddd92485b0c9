#include "tests/harness/ppd_file.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "tests/harness/process.hpp"

namespace gpdconv::test {

PpdFile::PpdFile(const std::string& text)
    : path_(folder_.write("test.ppd", text)), ppd_(ppdOpenFile(path_.c_str()), ppdClose) {
  if (ppd_) return;
  int line = 0;
  const ppd_status_t status = ppdLastError(&line);
  throw std::runtime_error(std::string(ppdErrorString(status)) + " on line " +
                           std::to_string(line));
}

ppd_option_t& PpdFile::option(const std::string& keyword) const {
  ppd_option_t* found = ppdFindOption(get(), keyword.c_str());
  if (found == nullptr) throw std::runtime_error("the PPD has no option " + keyword);
  return *found;
}

std::vector<std::string> PpdFile::choices(const std::string& keyword) const {
  const ppd_option_t& found = option(keyword);
  std::vector<std::string> names(static_cast<std::size_t>(found.num_choices));
  for (std::size_t i = 0; i < names.size(); ++i) names[i] = found.choices[i].choice;
  return names;
}

std::string PpdFile::label(const std::string& keyword, const std::string& choice) const {
  const ppd_choice_t* found = ppdFindChoice(&option(keyword), choice.c_str());
  return found != nullptr ? found->text : "no such choice";
}

std::string PpdFile::group(const std::string& keyword) const {
  for (int g = 0; g < ppd_->num_groups; ++g) {
    const ppd_group_t& group = ppd_->groups[g];
    for (int o = 0; o < group.num_options; ++o) {
      if (keyword == group.options[o].keyword) return group.name;
    }
  }
  return {};
}

std::string PpdFile::attribute(const std::string& name, const std::string& spec) const {
  const ppd_attr_t* found = ppdFindAttr(get(), name.c_str(), spec.empty() ? nullptr : spec.c_str());
  return found != nullptr && found->value != nullptr ? found->value : "";
}

std::string PpdFile::dimension(const std::string& paper) const {
  const ppd_size_t* size = ppdPageSize(get(), paper.c_str());
  return size != nullptr ? fmt::format("{} {}", size->width, size->length) : "";
}

std::string PpdFile::area(const std::string& paper) const {
  const ppd_size_t* size = ppdPageSize(get(), paper.c_str());
  if (size == nullptr) return {};
  return fmt::format("{} {} {} {}", size->left, size->bottom, size->right, size->top);
}

void PpdFile::mark(const Marks& marks) const {
  ppdMarkDefaults(get());
  for (const auto& [option, choice] : marks) {
    ppdMarkOption(get(), option.c_str(),
                  option == "PageSize" && choice == "Custom" ? "Custom.200x300" : choice.c_str());
  }
}

bool PpdFile::conflicts(const Marks& marks) const {
  mark(marks);
  return ppdConflicts(get()) > 0;
}

std::optional<Marks> PpdFile::resolve(const Marks& marked, const std::string& option,
                                      const std::string& choice) const {
  mark(marked);
  int count = 0;
  cups_option_t* options = nullptr;
  if (cupsResolveConflicts(get(), option.c_str(), choice.c_str(), &count, &options) == 0)
    return std::nullopt;
  Marks changes;
  for (int i = 0; i < count; ++i) {
    if (option != options[i].name) changes[options[i].name] = options[i].value;
  }
  cupsFreeOptions(count, options);
  return changes;
}

std::optional<cups_page_header2_t> PpdFile::raster(const Marks& marks) const {
  mark(marks);
  cups_page_header2_t header;
  if (cupsRasterInterpretPPD(&header, get(), 0, nullptr, nullptr) != 0) return std::nullopt;
  return header;
}

std::string PpdFile::complaints() const {
  const RunResult result =
      run({"cupstestppd", "-I", "filters", path_}, {.environment = {{"LC_ALL", "C"}}});
  return result.status == 0 && result.out == path_.string() + ": PASS\n"
             ? ""
             : "cupstestppd: " + result.out + result.err;
}

}  // namespace gpdconv::test
