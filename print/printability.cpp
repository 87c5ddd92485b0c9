#include "print/printability.hpp"

#include "print/codes.hpp"

namespace gpdconv::print {

std::string_view name(Language language) {
  if (language == Language::None) return "none";
  return language == Language::Raster ? "raster" : "pclxl";
}

Printability assess(const model::Printer& printer, model::Diagnostics& diagnostics) {
  if (printer.attributes.getOr("Personality", printer.defaults, std::string()) == "PCLXL") {
    return {Language::PclXl};
  }
  if (printer.commands.contains("CmdSendBlockData")) return {Language::Raster};
  const std::string reason = "the GPD has no CmdSendBlockData";
  diagnostics.add(codes::kCannotPrint, printer.location(), "this printer can't print: " + reason);
  return {Language::None, reason};
}

}  // namespace gpdconv::print
