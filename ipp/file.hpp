#pragma once

#include <string>

#include "ipp/attributes.hpp"

namespace gpdconv::ipp {

/// The attributes as a file for `ippeveprinter -a`.
std::string attributeFile(const Attributes& attributes);

}  // namespace gpdconv::ipp
