# One target, since the job calls the languages and they share its setup.
gpdconv_component(print
  SOURCES arguments.cpp backend.cpp color.cpp compression.cpp dialect.cpp io.cpp job.cpp
    languages.cpp printability.cpp selection.cpp setup.cpp sheets.cpp stock.cpp input/canvas.cpp
    input/halftone.cpp input/page_image.cpp input/page_stack.cpp input/pixels.cpp
    input/quarter_turn.cpp input/raster_reader.cpp pclxl/backend.cpp pclxl/frame.cpp
    pclxl/stream.cpp unidrv/block_writer.cpp unidrv/cursor.cpp unidrv/raster_backend.cpp
    unidrv/raster_page.cpp unidrv/raster_plan.cpp
  USES model
  LIBRARIES Cups::Cups)
add_subdirectory(cups)
