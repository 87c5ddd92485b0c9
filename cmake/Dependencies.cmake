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

# Only the command asks printers, so a project that takes the library can do without these two.
# Neither may slow its start: pugixml is linked statically where that is possible, and Net-SNMP is
# loaded by its soname when a printer is first asked.
if(PROJECT_IS_TOP_LEVEL)
  set(required REQUIRED)
else()
  set(required "")
endif()
find_path(GPDCONV_PUGIXML_INCLUDE pugixml.hpp ${required})
find_library(GPDCONV_PUGIXML NAMES libpugixml.a pugixml ${required})
find_path(GPDCONV_NETSNMP_INCLUDE net-snmp/net-snmp-includes.h ${required})
find_library(GPDCONV_NETSNMP netsnmp ${required})
mark_as_advanced(GPDCONV_PUGIXML_INCLUDE GPDCONV_PUGIXML GPDCONV_NETSNMP_INCLUDE GPDCONV_NETSNMP)
set(GPDCONV_HAS_COMMAND OFF)
if(GPDCONV_PUGIXML_INCLUDE AND GPDCONV_PUGIXML AND GPDCONV_NETSNMP_INCLUDE AND GPDCONV_NETSNMP)
  set(GPDCONV_HAS_COMMAND ON)
  file(REAL_PATH ${GPDCONV_NETSNMP} netsnmp_file)
  string(REGEX REPLACE "^.*\\.so\\.([0-9]+).*$" "\\1" GPDCONV_NETSNMP_ABI ${netsnmp_file})
endif()
