#pragma once

#include <cups/ppd.h>

#include <memory>

#include "print/cups/options.hpp"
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

  /// Whether the PPD has a default that cupsd mistakes for monochrome, or had one when converted.
  bool mayHaveFalseMonochrome() const;
  bool hasFinishing(const std::string& number) const;
  /// The choices that libcups makes of a job's options. Leaves the custom size and the quality
  /// level in `request`.
  std::vector<model::Choice> choicesOf(const Options& options, Request& request);

 private:
  /// What is marked in the PPD. Leaves the custom size and the quality in `request`.
  std::vector<model::Choice> marked(Request& request) const;

  std::unique_ptr<ppd_file_t, decltype(&ppdClose)> ppd_;
  model::Printer printer_;
  Request defaults_;
};

}  // namespace gpdconv::print
