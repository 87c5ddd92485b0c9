#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "gpdconv/attribute.hpp"
#include "model/printer.hpp"

/// The attribute query that Windows offers to driver plug-ins (docs/library.md).
namespace gpdconv::ppd {

struct Attribute {
  std::string name;
  attribute::Value value;
};

/// Whatever has attributes: the printer as a whole, a feature or an option.
struct Subject {
  std::string keyword;  ///< the PPD's; empty for what only the GPD has
  std::string gpdKeyword;
  std::vector<std::string> aliases;
  std::vector<Attribute> attributes;
  std::vector<Subject> members;  ///< the printer's features, or a feature's options

  /// Names are case-sensitive, and a PPD name goes before a GPD name unless written "gpd:NAME".
  const Subject* member(std::string_view name) const;
  /// The members that the PPD has; for a feature that only the GPD has, its GPD options.
  std::vector<std::string> memberNames() const;
  /// "; did you mean 'A'?", or nothing.
  std::string suggestMember(std::string_view name) const;

  /// The final `?` of a GPD attribute may be left out.
  const attribute::Value* attribute(std::string_view name) const;
  std::vector<std::string> attributeNames() const;
};

/// Whether the file starts as a PPD does, gzipped or not.
bool isPpdFile(const std::string& path);

/// The printer that a PPD describes. Both throw support::Failure for a PPD that CUPS would refuse.
/// A file that gpdconv wrote answers to the GPD's names too.
Subject queryPpdFile(const std::string& path);
Subject queryPpd(const support::SourceFile& ppd);

/// The answers of the PPD that was written for `printer`, with the GPD's own names and attributes.
Subject queryPrinter(const model::Printer& printer, const support::SourceFile& ppd);

}  // namespace gpdconv::ppd
