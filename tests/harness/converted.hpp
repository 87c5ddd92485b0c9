#pragma once

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "convert/conversion.hpp"
#include "ipp/description.hpp"
#include "tests/harness/drivers.hpp"
#include "tests/harness/ppd_file.hpp"

namespace gpdconv::test {

using Strings = std::vector<std::string>;

const mappings::Tables& builtInTables();

/// `body`, then all that a GPD needs to convert and print without a warning: LETTER and A4, 600
/// master units and one resolution. Line numbers in diagnostics are those of `body`.
std::string withBasics(const std::string& body);

/// A feature whose options each send a command. An option may have entries after a space.
std::string feature(const std::string& name, const Strings& options,
                    const std::string& entries = "");

/// A driver converted in memory, as libcups sees the results.
class Converted {
 public:
  explicit Converted(const gpd::Driver& driver, const gpd::ReadOptions& options = {},
                     const mappings::Tables& tables = builtInTables());
  /// Of withBasics(body).
  explicit Converted(const std::string& body, const gpd::ReadOptions& options = {})
      : Converted(driverOf(withBasics(body)), options) {}

  bool failed() const { return !result.printer; }
  /// Each throws, with the errors, if the conversion failed or the name is unknown.
  const model::Printer& printer() const;
  const model::Feature& feature(const std::string& name) const;
  const model::Option& option(const std::string& reference) const;
  std::string defaultOf(const std::string& feature) const;
  PpdFile& ppd();
  ipp_t* ipp();

  /// The attribute's values as libcups prints them; "" if it is absent.
  std::string ipp(const std::string& name);
  /// The bytes of a command under the defaults, in GPD notation.
  std::string command(const std::string& name) const;
  /// Each rule as "A.x with B.y".
  Strings rules() const;

  /// Formatted, without the source line.
  Strings diagnostics(support::Level least = support::Level::Warning) const;
  Strings codes(support::Level least = support::Level::Warning) const;

  convert::Conversion result;

 private:
  const mappings::Tables& tables_;
  std::optional<PpdFile> ppd_;
  std::optional<ipp::Description> description_;
};

std::string attributeText(ipp_attribute_t* attribute);

}  // namespace gpdconv::test
