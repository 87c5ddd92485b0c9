#pragma once

#include "tests/print/pages.hpp"

namespace gpdconv::test {

/// Where boxPdf has its box, from the top left of the page.
inline constexpr Point kBoxTopLeft{1, 2};
inline constexpr Point kBoxBottomRight{1.25, 2.125};

/// A PDF of pages of this size in inches, with these content streams.
std::string pdfOf(const std::vector<std::string>& contents, Point size);

/// Letter pages with a black box.
std::string boxPdf(int pages);

}  // namespace gpdconv::test
