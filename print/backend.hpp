#pragma once

#include <memory>

#include "print/input/page_image.hpp"
#include "print/io.hpp"
#include "print/printability.hpp"

namespace gpdconv::print {

/// How far the paper has moved, in master units.
struct Feed {
  std::optional<std::int64_t> cursor;  ///< at the end of the page's image; empty if it never moved
  std::int64_t owed = 0;  ///< what earlier forms were short by, as no move was that small
};

/// One family of printer languages, under one Setup, which must outlive it. A page's image depends
/// on no other page, so its bytes can be sent again for a copy.
class Backend {
 public:
  virtual ~Backend() = default;

  virtual const Canvas& canvas() const = 0;

  virtual std::string startJob() const = 0;
  /// What takes a job that began under `before` over to this setup.
  virtual std::string continueJob(const Setup& before, bool backSide) const = 0;
  virtual std::string startPage() const = 0;
  virtual void drawPage(PageImage& image, Output& output, Feed& feed) const = 0;
  virtual std::string endPage(Feed& feed) const = 0;
  virtual std::string endJob() const = 0;
};

/// For the table in languages.cpp. Each throws Obstacle.
std::unique_ptr<Backend> makeRasterBackend(const Setup& setup);
std::unique_ptr<Backend> makeXlBackend(const Setup& setup);

/// A printer that is ready to print under one configuration.
struct Driver {
  /// Throws Obstacle.
  Driver(const model::Printer& printer, model::Configuration configuration, model::Size custom);
  Driver(const Driver&) = delete;
  Driver& operator=(const Driver&) = delete;

  /// For the printer to make. The backend is replaced, as it holds commands that carry the count.
  void setCopies(int copies);

  Setup setup;
  std::unique_ptr<Backend> backend;
};

}  // namespace gpdconv::print
