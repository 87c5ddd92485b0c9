#pragma once

#include "print/setup.hpp"

/// What the printer languages define and GPDs leave out or get wrong. A language is known by its
/// commands, never by the printer's name.
namespace gpdconv::print {

/// The Universal Exit Language command, which hands the printer to PJL.
inline constexpr std::string_view kExitLanguage = "\x1B%-12345X";

/// Whether there is a PJL command that enters a language, or one that starts with `language`.
bool entersLanguage(std::string_view bytes, std::string_view language = "");

bool speaksPclXl(const Setup& setup);
bool speaksPcl(const Setup& setup);

/// ESC/POS prints a raster image at once, feeds past it and returns to the left.
bool imageFeedsPaper(const Setup& setup);

/// *CursorOrigin; where the GPD has none, what its other entries imply.
model::Pair cursorOriginOf(const Setup& setup);

/// Joins the commands that open a PCL job. PJL counts only after a UEL and before the first PCL
/// command, and would else be printed as text, so PCL waits until PJL has entered it.
std::string joinPclSetup(const std::vector<std::string>& commands);

/// The command that sets PCL's raster resolution, if `sent` has set another than the page's.
std::string pclResolutionAfter(std::string_view sent, model::Pair dpi);

}  // namespace gpdconv::print
