# Installs the systemd user units that sync linked lists, and enables them for every user.
# install.cmake includes this, with CMAKE_INSTALL_PREFIX and GENERATED set.
set(units "${CMAKE_CURRENT_LIST_DIR}/../sync/systemd")
set(unit asteroid-shopper-sync)
set(PREFIX "${CMAKE_INSTALL_PREFIX}")
set(destination "${PREFIX}/lib/systemd/user")

configure_file("${units}/${unit}.service.in" "${GENERATED}/${unit}.service" @ONLY)
file(CREATE_LINK "../${unit}.path" "${GENERATED}/${unit}.path" SYMBOLIC)
file(INSTALL "${units}/${unit}.path" "${GENERATED}/${unit}.service" DESTINATION "${destination}")
file(INSTALL "${GENERATED}/${unit}.path" DESTINATION "${destination}/default.target.wants")
