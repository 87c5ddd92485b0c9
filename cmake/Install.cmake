include(CMakePackageConfigHelpers)

set(GPDCONV_CUPS_SERVERBIN "" CACHE STRING
  "Folder with CUPS' filter and command folders; by default CUPS' own for the prefixes /usr and \
/usr/local, and else lib/cups under the prefix")

install(TARGETS gpdconv_cli)

# CUPS looks for programs in one folder only. `cmake --install --prefix` and CPack name the prefix
# after configuring, so the choice is made while installing.
find_program(GPDCONV_CUPS_CONFIG cups-config)
mark_as_advanced(GPDCONV_CUPS_CONFIG)
if(GPDCONV_CUPS_CONFIG)
  execute_process(COMMAND ${GPDCONV_CUPS_CONFIG} --serverbin
    OUTPUT_VARIABLE system_serverbin OUTPUT_STRIP_TRAILING_WHITESPACE)
else()
  pkg_get_variable(system_serverbin cups cups_serverbin)
endif()
install(CODE "
  set(serverbin [[${GPDCONV_CUPS_SERVERBIN}]])
  set(system_serverbin [[${system_serverbin}]])")
install(CODE [[
  if(NOT serverbin AND CMAKE_INSTALL_PREFIX MATCHES "^/usr(/local)?/*$")
    set(serverbin "${system_serverbin}")
  endif()
  if(NOT serverbin)
    set(serverbin lib/cups)
  endif()
  if(NOT IS_ABSOLUTE "${serverbin}")
    set(serverbin "${CMAKE_INSTALL_PREFIX}/${serverbin}")
  endif()
  set(gpdconv_prefix "${CMAKE_INSTALL_PREFIX}")
  set(CMAKE_INSTALL_PREFIX "${serverbin}")]])
install(TARGETS rastertogpd DESTINATION filter)
install(TARGETS ippevegpd DESTINATION command)
install(CODE [[set(CMAKE_INSTALL_PREFIX "${gpdconv_prefix}")]])

# The unit names ippevegpd, so it too is made while installing.
set(unit ${PROJECT_BINARY_DIR}/gpdconv-ipp@.service)
install(CODE "configure_file([[${PROJECT_SOURCE_DIR}/cmake/gpdconv-ipp.service.in]] [[${unit}]] @ONLY)")
install(FILES ${unit} DESTINATION lib/systemd/system)

install(FILES docs/man/gpdconv.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES docs/man/rastertogpd.8 docs/man/ippevegpd.8 DESTINATION ${CMAKE_INSTALL_MANDIR}/man8)
install(FILES convert/cli/completion.bash RENAME gpdconv
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(DIRECTORY mappings DESTINATION ${CMAKE_INSTALL_DATADIR}/gpdconv
  FILES_MATCHING PATTERN *.yaml)
# As in the source tree, so that the links between the pages hold.
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs TYPE DOC PATTERN man EXCLUDE)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/gpdconv)
install(TARGETS gpdconv EXPORT gpdconv)
install(DIRECTORY include/gpdconv TYPE INCLUDE)
install(EXPORT gpdconv NAMESPACE gpdconv:: FILE gpdconvConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(gpdconvConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/gpdconvConfigVersion.cmake DESTINATION ${package_folder})

# Relative to the file itself, so that it holds under any prefix.
cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_INCLUDEDIR
  BASE_DIRECTORY ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig OUTPUT_VARIABLE pc_includedir)
configure_file(cmake/gpdconv.pc.in gpdconv.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/gpdconv.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
