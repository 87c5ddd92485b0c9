#pragma once

#include <string>

#include "device/sheet.hpp"

namespace gpdconv::device {

/// A PDF of one page of this size. A frame runs along the edges of the printable area, with a ruler
/// in millimetres along its top and left side, and inside it are the names of the model and the
/// paper. On a roll the frame ends after a few centimetres, however long the page is.
std::string testPage(const std::string& model, const Sheet& sheet, Stock stock);

}  // namespace gpdconv::device
