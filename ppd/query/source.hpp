#pragma once

#include <cups/ppd.h>

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/diagnostics.hpp"

namespace gpdconv::ppd {

/// `*keyword option/translation: value`, as written but for the value's quotes.
struct Statement {
  std::string_view keyword;
  std::string_view option;
  std::string_view translation;
  std::string_view value;
  bool installable = false;  ///< inside the group InstallableOptions
};

/// Where an *OrderDependency puts a feature's or an option's code.
struct Order {
  double value = 0;
  std::string_view section;
};

/// A PPD as libcups reads it, beside its statements. Those have what libcups drops or alters: the
/// version, which orders were given, the group of a JCL option, long labels and absent ones.
class QuerySource {
 public:
  /// The file must outlive this. Throws support::Failure if libcups refuses it.
  explicit QuerySource(const support::SourceFile& file);

  /// The UI options, in the file's order.
  std::vector<const ppd_option_t*> options() const;

  /// The first such statement, which is the one that counts; null if there is none.
  const Statement* find(std::string_view keyword, std::string_view option = {}) const;
  std::vector<const Statement*> all(std::string_view keyword) const;
  /// Its *OpenUI or *JCLOpenUI.
  const Statement* opening(std::string_view feature) const;
  std::optional<Order> order(std::string_view feature, std::string_view option = {}) const;

  /// The first such statement's value; empty if there is none.
  std::string_view value(std::string_view keyword, std::string_view option = {}) const;

  /// *LanguageEncoding, or what *LanguageVersion implies.
  std::string_view encoding() const;
  /// A translation or quoted value as UTF-8.
  std::string text(std::string_view written) const;

 private:
  using Key = std::pair<std::string_view, std::string_view>;

  void index(const Statement& statement);

  std::unique_ptr<ppd_file_t, void (*)(ppd_file_t*)> ppd_;
  std::vector<Statement> statements_;
  std::map<Key, const Statement*> first_;
  std::map<std::string_view, const Statement*> openings_;
  std::map<Key, Order> orders_;
};

/// The words of a value, which blanks and line ends separate.
std::vector<std::string_view> fieldsOf(std::string_view value);
std::optional<double> realNumber(std::string_view field);
/// Turns each `<1B>` into its bytes.
std::string withoutHex(std::string_view written);

}  // namespace gpdconv::ppd
