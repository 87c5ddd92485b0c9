#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/printer.hpp"

/// Our own translations, from translations.txt. It is read when a label first needs it.
namespace gpdconv::mappings {

/// An English label in a language such as "de" or "pt_BR". Empty if we don't have it.
std::optional<std::string> translated(std::string_view english, std::string_view language);

/// One of our English labels as this printer shows it: in the language of its other labels, and
/// with the translations that they have.
model::Label labelFor(const model::Printer& printer, std::string english);

/// Whether --languages asks for the language with this tag. "pt" asks for "pt_BR" too, and "de_AT"
/// for the "de" that serves it.
bool asksFor(const std::vector<std::string>& languages, std::string_view tag);

/// Decides the printer's languages: `wanted`, else all that the driver has. Then it drops the other
/// translations, and fills the gaps that we can. `locale` is a tag, or empty for English.
void translateLabels(model::Printer& printer, const std::string& locale,
                     const std::optional<std::vector<std::string>>& wanted,
                     support::Diagnostics& diagnostics);

}  // namespace gpdconv::mappings
