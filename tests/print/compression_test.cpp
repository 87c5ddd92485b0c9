#include "print/compression.hpp"

#include <gtest/gtest.h>

#include <random>

#include "tests/print/decoders/stream.hpp"

namespace gpdconv::print {
namespace {

std::string textOf(Bytes bytes) { return {bytes.begin(), bytes.end()}; }

/// Runs and noise of lengths on both sides of every limit of the three methods.
Buffer mixedRow(std::minstd_rand& random, std::size_t size) {
  Buffer row;
  while (row.size() < size) {
    const std::size_t length = 1 + random() % (random() % 3 == 0 ? 600 : 10);
    const auto kind = random() % 3;
    for (std::size_t i = 0; i < length; ++i) {
      row.push_back(static_cast<std::uint8_t>(kind == 2 ? random() >> 8 : kind));
    }
  }
  return {row.begin(), row.begin() + static_cast<std::ptrdiff_t>(size)};
}

TEST(Compression, GivesTheBytesOfTheDefinition) {
  const Buffer row = {'U', 'U', 'U', 'U', 'A', 'T', 'T'};
  Compressor pairs, packets, deltas;
  pairs.addRunLength(row);
  packets.addPackBits(row);
  deltas.addDeltaRow(row, Buffer{'U', 'U', 'x', 'x', 'A', 'T', 'x'});
  EXPECT_EQ(textOf(pairs.bytes()), std::string("\3U\0A\1T", 6));
  EXPECT_EQ(textOf(packets.bytes()), "\xFDU\2ATT");
  EXPECT_EQ(textOf(deltas.bytes()), "\x22UU\2T");
}

TEST(Compression, RoundTripsRowsOfEverySize) {
  std::minstd_rand random(1);
  for (std::size_t size = 0; size < 1500; size += size < 300 ? 1 : 7) {
    const Buffer seed = mixedRow(random, size);
    const Buffer row = mixedRow(random, size);
    Compressor pairs, packets, deltas;
    pairs.addRunLength(row);
    packets.addPackBits(row);
    deltas.addDeltaRow(row, seed);
    ASSERT_EQ(test::unpackPairs(textOf(pairs.bytes())), textOf(row));
    ASSERT_LE(pairs.leastPackBits(row), packets.bytes().size());
    const std::string packed = textOf(packets.bytes());
    test::ByteStream in(packed);
    ASSERT_EQ(test::unpackBits(in), textOf(row));
    std::string changed = textOf(seed);
    test::applyDeltaRow(textOf(deltas.bytes()), changed);
    ASSERT_EQ(changed, textOf(row));
  }
}

}  // namespace
}  // namespace gpdconv::print
