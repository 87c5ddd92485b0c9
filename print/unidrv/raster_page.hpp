#pragma once

#include "print/input/page_image.hpp"
#include "print/unidrv/raster_plan.hpp"

namespace gpdconv::print {

/// How far down rows are sent.
enum class Extent : std::uint8_t { LastInk, WholePage };

/// Sends a page's image in rows or passes of pins, without its blanks. Returns the cursor's y.
std::optional<std::int64_t> drawRaster(const Setup& setup, const RasterPlan& plan, Extent extent,
                                       PageImage& image, Output& output);

}  // namespace gpdconv::print
