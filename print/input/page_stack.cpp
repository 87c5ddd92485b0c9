#include "print/input/page_stack.hpp"

#include <algorithm>
#include <cerrno>
#include <deque>

#include "print/input/pixels.hpp"

namespace gpdconv::print {

PageStack::PageStack(RasterReader& reader)
    : writer_(cupsRasterOpenIO(collect, this, CUPS_RASTER_WRITE_COMPRESSED), cupsRasterClose) {
  if (!writer_) throw std::bad_alloc();
  opening_ = flushFrom(0);
  do {
    add(reader.header(), &reader);
  } while (reader.nextPage());
}

/// libcups calls this, so it must not throw. The spool, which can, is written by our own code.
ssize_t PageStack::collect(void* self, unsigned char* bytes, std::size_t count) {
  static_cast<PageStack*>(self)->pending_.append(reinterpret_cast<const char*>(bytes), count);
  return static_cast<ssize_t>(count);
}

PageStack::Range PageStack::flushFrom(std::uint64_t start) {
  spool_.append(pending_);
  pending_.clear();
  return {start, spool_.size()};
}

std::size_t PageStack::addBlank(std::size_t like) {
  add(header(like), nullptr);
  return size() - 1;
}

void PageStack::add(RasterHeader header, RasterReader* reader) {
  constexpr std::size_t kMostPending = 64 << 10;
  const std::uint64_t start = spool_.size();
  const std::uint8_t white = PixelUnpacker(header, 1).white();
  Buffer row(header.cupsBytesPerLine);
  cupsRasterWriteHeader2(writer_.get(), &header);
  for (std::uint32_t index = 0; index < header.cupsHeight; ++index) {
    const Bytes source = reader != nullptr ? reader->row(index) : Bytes();
    std::fill(std::copy(source.begin(), source.end(), row.begin()), row.end(), white);
    cupsRasterWritePixels(writer_.get(), row.data(), header.cupsBytesPerLine);
    if (pending_.size() > kMostPending) flushFrom(start);
  }
  headers_.push_back(header);
  pages_.push_back(flushFrom(start));
}

RasterReader::Source PageStack::inOrder(const std::vector<std::size_t>& order) const {
  std::deque<Range> left{opening_};
  for (const std::size_t page : order) left.push_back(pages_.at(page));
  return [this, left](void* bytes, std::size_t count) mutable -> ssize_t {
    if (left.empty()) return 0;
    Range& range = left.front();
    count = std::min<std::uint64_t>(count, range.end - range.start);
    try {
      spool_.read(range.start, bytes, count);
    } catch (const std::exception&) {
      errno = EIO;
      return -1;
    }
    range.start += count;
    if (range.start == range.end) left.pop_front();
    return static_cast<ssize_t>(count);
  };
}

}  // namespace gpdconv::print
