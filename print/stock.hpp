#pragma once

#include <cstdint>

#include "print/setup.hpp"

namespace gpdconv::print {

/// What a job prints on.
enum class Stock : std::uint8_t {
  Pages,   ///< sheets or forms
  Labels,  ///< they keep their geometry, even where the printer has no form feed
  Roll,    ///< there is no page: the paper is cut or torn where the print ends
};

Stock stockOf(const Setup& setup);

}  // namespace gpdconv::print
