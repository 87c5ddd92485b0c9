# Run by CPack on the staged files: Debian wants man pages compressed and the licence as `copyright`.
if(CPACK_GENERATOR STREQUAL "DEB")
  set(share ${CPACK_TEMPORARY_DIRECTORY}/usr/share)
  file(GLOB pages ${share}/man/man?/*.[1-8])
  execute_process(COMMAND gzip -9n ${pages} COMMAND_ERROR_IS_FATAL ANY)
  file(COPY_FILE ${share}/doc/gpdconv/LICENSE ${share}/doc/gpdconv/copyright)
endif()
