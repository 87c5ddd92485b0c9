#include "gpd/package/cache.hpp"

#include <gtest/gtest.h>

#include <atomic>
#include <thread>

namespace gpdconv::gpd::package {
namespace {

class Caching : public testing::Test {
 protected:
  std::size_t get(int key, std::size_t bytes = 30) {
    return cache.get(key, [&] { return ++made, std::make_shared<std::string>(bytes, 'x'); })
        ->size();
  }

  Cache<int, std::string> cache{90, [](const std::string& text) { return text.size(); }};
  std::atomic<int> made = 0;
};

TEST_F(Caching, DropsWhatWasUsedLongestAgo) {
  for (const int key : {1, 2, 3, 1, 4, 1, 3, 4}) get(key);
  EXPECT_EQ(made, 4);
  get(2);
  EXPECT_EQ(made, 5);
}

TEST_F(Caching, KeepsAFewValuesThatExceedTheBudget) {
  for (const int key : {1, 2, 1, 2}) EXPECT_EQ(get(key, 1000), 1000);
  EXPECT_EQ(made, 2);
}

TEST_F(Caching, MakesAValueOnceForManyThreads) {
  std::vector<std::thread> threads(8);
  for (std::thread& thread : threads) thread = std::thread([&] { EXPECT_EQ(get(1), 30); });
  for (std::thread& thread : threads) thread.join();
  EXPECT_EQ(made, 1);
}

TEST_F(Caching, RemembersAFailure) {
  EXPECT_THROW(get(1, std::string::npos), std::length_error);
  EXPECT_THROW(get(1), std::length_error);
  EXPECT_EQ(made, 1);
}

}  // namespace
}  // namespace gpdconv::gpd::package
