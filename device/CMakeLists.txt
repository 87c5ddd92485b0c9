gpdconv_component(device
  SOURCES address.cpp agent.cpp answers.cpp hardware.cpp identity.cpp net_snmp.cpp oid.cpp
    queue.cpp reconcile.cpp scheduler.cpp schema.cpp sheet.cpp system_paper.cpp temporary_file.cpp
    test_page.cpp
  USES model
  LIBRARIES Cups::Cups ${GPDCONV_PUGIXML} Threads::Threads ${CMAKE_DL_LIBS})
target_include_directories(gpdconv_device SYSTEM PRIVATE
  ${GPDCONV_NETSNMP_INCLUDE} ${GPDCONV_PUGIXML_INCLUDE})
target_compile_definitions(gpdconv_device PRIVATE
  GPDCONV_NETSNMP="libnetsnmp.so.${GPDCONV_NETSNMP_ABI}")
