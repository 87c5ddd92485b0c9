find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)
find_package(LibArchive REQUIRED)
find_package(fmt REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
pkg_check_modules(MSPACK REQUIRED IMPORTED_TARGET libmspack)
find_package(Cups REQUIRED)

# CUPS marks its PPD functions as deprecated, and reading PPDs is our job.
set_property(TARGET Cups::Cups APPEND PROPERTY INTERFACE_COMPILE_DEFINITIONS _CUPS_SOURCE)
