set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_PACKAGE_CONTACT "The gpdconv project")
set(CPACK_PACKAGE_DESCRIPTION
  "gpdconv reads a Windows Unidrv printer driver and writes a PPD file for CUPS
and the attributes of a driverless IPP printer. The package also has the CUPS
filter and the ippeveprinter command that print with them, and the library.")
set(CPACK_STRIP_FILES ON)

# Staged with DESTDIR, so that the install rules see the real prefix.
set(CPACK_SET_DESTDIR ON)
set(CPACK_INSTALL_PREFIX /usr)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/DebianPolicy.cmake)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION text)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
# Converting needs only libraries. The first line is for printing, the second for detection, which
# loads its library when it is needed, and the third for installers.
string(JOIN ", " CPACK_DEBIAN_PACKAGE_RECOMMENDS
  cups cups-filters ghostscript
  libsnmp${GPDCONV_NETSNMP_ABI}
  innoextract p7zip-full msitools unar)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cups-ipp-utils, bash-completion")
include(CPack)
