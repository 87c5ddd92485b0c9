#pragma once

#include <cups/ppd.h>

#include <memory>

#include "print/request.hpp"

namespace gpdconv::print {

/// The printer that a generated PPD describes, with the hardware and defaults of its *Default
/// lines.
class Queue {
 public:
  /// Throws Failure, which names the file, or Obstacle.
  Queue(const std::string& ppdPath, const Warn& warn);

  const model::Printer& printer() const { return printer_; }

  /// A job that asks for nothing.
  const Request& defaults() const { return defaults_; }

  /// The job of a CUPS filter, from its options argument. It has no say about hardware.
  Request request(const std::string& options, const Warn& warn);

 private:
  /// What is marked in the PPD. Leaves the custom size and the quality in `request`.
  std::vector<model::Choice> marked(Request& request) const;

  std::unique_ptr<ppd_file_t, decltype(&ppdClose)> ppd_;
  model::Printer printer_;
  Request defaults_;
};

/// Owns what cupsParseOptions makes of "name=value ..." or of a collection.
class Options {
 public:
  explicit Options(const std::string& text);
  Options(const Options&) = delete;
  Options& operator=(const Options&) = delete;
  ~Options() { cupsFreeOptions(count_, options_); }

  /// Empty if it is absent.
  std::string operator[](const std::string& name) const;
  void mark(ppd_file_t& ppd) const { cupsMarkOptions(&ppd, count_, options_); }

 private:
  cups_option_t* options_ = nullptr;
  int count_;
};

}  // namespace gpdconv::print
