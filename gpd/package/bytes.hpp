#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "support/descriptor.hpp"

namespace gpdconv::gpd::package {

/// A stretch of an open file or of memory, which is read piece by piece: an installer can be larger
/// than we would want to hold. Cheap to copy, and safe to read from several threads.
class Bytes {
 public:
  Bytes() = default;
  explicit Bytes(std::shared_ptr<const std::string> memory);
  explicit Bytes(support::Descriptor file);

  /// Throws support::Failure if the file can't be opened.
  static Bytes ofFile(const std::string& path);

  std::uint64_t size() const { return size_; }

  /// These two give less than `count` where the stretch ends, or the disk fails.
  std::string read(std::uint64_t offset, std::size_t count) const;
  Bytes slice(std::uint64_t offset, std::uint64_t count = UINT64_MAX) const;

  /// Throws std::system_error.
  void copyTo(int descriptor) const;

 private:
  friend class Spool;

  std::shared_ptr<const std::string> memory_;
  std::shared_ptr<const support::Descriptor> file_;
  std::uint64_t start_ = 0;
  std::uint64_t size_ = 0;
};

/// Keeps what came out of installers, in one file that has no name and so is never left behind.
/// The file is made when it is first needed. Throws std::system_error if it can't be written.
class Spool {
 public:
  enum class Place : std::uint8_t { Memory, TemporaryFolder };

  explicit Spool(Place place) : place_(place) {}

  std::uint64_t size() const { return size_; }
  void append(std::string_view bytes);
  Bytes keep(const Bytes& bytes);

  /// What was appended since size() was `mark`.
  Bytes since(std::uint64_t mark) const;
  void dropSince(std::uint64_t mark);

 private:
  Place place_;
  std::shared_ptr<const support::Descriptor> file_;
  std::uint64_t size_ = 0;
};

/// The number at `offset`, low byte first; 0 if it lies past the end.
std::uint64_t numberAt(std::string_view bytes, std::size_t offset, std::size_t length);

}  // namespace gpdconv::gpd::package
