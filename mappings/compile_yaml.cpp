// A program of the build: `compile_yaml OUTPUT FILE...` writes the C++ that defines builtInTree().

#include <fmt/core.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "mappings/yaml_tree.hpp"

namespace gpdconv::mappings {
namespace {

ParsedYaml parseTable(const std::string& path) try {
  std::ostringstream text;
  if (!(text << std::ifstream(path).rdbuf())) throw std::runtime_error("can't read it");
  ParsedYaml parsed = parseYaml(text.str());
  if (parsed.secondDocument) throw std::runtime_error("a table has one document");
  return parsed;
} catch (const std::exception& error) {
  throw std::runtime_error(path + ": " + error.what());
}

std::string arraysOf(const ParsedYaml& parsed, std::size_t number) {
  std::string code = fmt::format("constexpr YamlItem kItems{}[] = {{\n", number);
  for (const YamlItem& item : parsed.items) {
    code += fmt::format("{{YamlShape{{{}}}, {{{}, {}}}, {}, {}}},\n", static_cast<int>(item.shape),
                        item.place.line, item.place.offset, item.start, item.length);
  }
  return code + fmt::format("}};\nconstexpr std::string_view kTexts{} = R\"yaml({})yaml\";\n",
                            number, parsed.texts);
}

std::string sourceOf(const std::vector<std::string>& paths) {
  std::string arrays;
  std::string cases;
  for (std::size_t number = 0; number < paths.size(); ++number) {
    arrays += arraysOf(parseTable(paths[number]), number);
    cases += fmt::format("if (name == \"{0}\") return {{kItems{1}, kTexts{1}}};\n",
                         std::filesystem::path(paths[number]).stem().string(), number);
  }
  return fmt::format(R"(// Made by compile_yaml.
#include <stdexcept>
#include "mappings/builtin.hpp"
namespace gpdconv::mappings {{
{}YamlTree builtInTree(std::string_view name) {{
{}throw std::logic_error("no table is called " + std::string(name));
}}
}}
)",
                     arrays, cases);
}

}  // namespace
}  // namespace gpdconv::mappings

int main(int argc, char** argv) try {
  if (argc < 3) throw std::runtime_error("usage: compile_yaml OUTPUT FILE...");
  const std::string source = gpdconv::mappings::sourceOf({argv + 2, argv + argc});
  if (!(std::ofstream(argv[1]) << source << std::flush))
    throw std::runtime_error(std::string("can't write ") + argv[1]);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
