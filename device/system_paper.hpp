#pragma once

#include <string>

namespace gpdconv::device {

/// The paper that this machine is set up for, such as "a4" or "letter"; empty if nothing says.
/// As in libpaper, that is $PAPERSIZE, else the file $PAPERCONF or /etc/papersize. After those
/// comes the locale's LC_PAPER.
std::string systemPaper();

}  // namespace gpdconv::device
