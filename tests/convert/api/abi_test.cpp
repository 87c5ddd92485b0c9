// A program that was built against an earlier release must still load, and agree with the library
// on the layout of what they pass to each other.

#include <dlfcn.h>
#include <gtest/gtest.h>

#include <sstream>

#include "gpdconv/printer.hpp"
#include "gpdconv/query.hpp"
#include "tests/harness/files.hpp"

namespace gpdconv::test {
namespace {

template <typename... Handles>
constexpr bool kAreOnePointer = ((sizeof(Handles) == sizeof(std::shared_ptr<int>)) && ...);
static_assert(kAreOnePointer<Options, ConvertedPrinter, Query, Printer, Feature, Choice, Rule>);

struct ReleasedMessage {
  std::uint8_t level;
  std::string code, text, file;
  std::uint32_t line, column, repeats;
  std::string formatted;
};
static_assert(sizeof(Message) == sizeof(ReleasedMessage));
static_assert(std::variant_size_v<attribute::Value> == 10);

TEST(Library, ExportsEverySymbolThatItEverDid) {
#if !_GLIBCXX_USE_CXX11_ABI
  GTEST_SKIP() << "the list has the names of libstdc++";
#endif
  std::istringstream lines(readFile(sourcePath("tests/convert/api/symbols.txt")));
  int symbols = 0;
  for (std::string line; std::getline(lines, line);) {
    if (line.empty() || line.starts_with('#')) continue;
    EXPECT_NE(dlsym(RTLD_DEFAULT, line.c_str()), nullptr) << line;
    ++symbols;
  }
  EXPECT_GE(symbols, 45);
}

}  // namespace
}  // namespace gpdconv::test
