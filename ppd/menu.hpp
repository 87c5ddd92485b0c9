#pragma once

#include <string>
#include <vector>

#include "mappings/tables.hpp"
#include "model/printer.hpp"
#include "ppd/lines.hpp"

namespace gpdconv::ppd {

struct MenuChoice {
  std::string keyword;
  model::Label label;
  std::string code;
  support::Location location;
  std::size_t place = 0;  ///< choices are written in this order
};

/// One OpenUI.
struct MenuOption {
  std::string keyword;
  model::Label label;
  std::string group;
  int order = 0;
  std::string byDefault;
  std::vector<MenuChoice> choices;
  support::Location location;
};

/// What a PPD offers.
struct Menu {
  std::vector<MenuOption> options;
  std::optional<MenuChoice> customSize;
  std::map<std::string, model::Label> groups;  ///< those that have options, by keyword
};

Menu menuOf(const model::Printer& printer, const mappings::Tables& tables);

/// The options in their groups.
void writeMenu(const Menu& menu, const mappings::Tables& tables, bool utf8, Lines& out,
               support::Diagnostics& diagnostics);

}  // namespace gpdconv::ppd
