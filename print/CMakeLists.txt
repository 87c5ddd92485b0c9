gpdconv_component(print
  SOURCES
    arguments.cpp
    backend.cpp
    block_writer.cpp
    canvas.cpp
    color.cpp
    compression.cpp
    cursor.cpp
    dialect.cpp
    halftone.cpp
    io.cpp
    ipp_request.cpp
    job.cpp
    page_image.cpp
    pixels.cpp
    printability.cpp
    program.cpp
    queue.cpp
    raster_backend.cpp
    raster_page.cpp
    raster_plan.cpp
    raster_reader.cpp
    selection.cpp
    setup.cpp
    xl_backend.cpp
    xl_frame.cpp
    xl_stream.cpp
  USES model
  LIBRARIES Cups::Cups)

foreach(program rastertogpd ippevegpd)
  add_executable(${program} ${program}.cpp)
  target_link_libraries(${program} PRIVATE gpdconv_print Cups::Cups)
endforeach()
