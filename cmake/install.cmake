# The list of installed files. `cmake --install` and the Yocto recipe both run this script, with:
#
#     CMAKE_INSTALL_PREFIX  and DESTDIR in the environment, as usual
#     PROGRAMS              the folder that holds cargo's two programs, its library, and the share/
#                           that cli/build.rs fills with the man page, the completions and the launcher entry
#     CARGO_TARGET_DIR      cargo's target folder, where cxx-qt leaves the type information
#     GENERATED             the folder that translate.cmake filled
#     QML_DIR               where QML modules go: below the prefix, or absolute
cmake_minimum_required(VERSION 3.20)

foreach(needed PROGRAMS CARGO_TARGET_DIR GENERATED QML_DIR)
    if(NOT ${needed})
        message(FATAL_ERROR "${needed} must be set.")
    endif()
endforeach()

set(prefix "${CMAKE_INSTALL_PREFIX}")
if(NOT IS_ABSOLUTE "${QML_DIR}")
    set(QML_DIR "${prefix}/${QML_DIR}")
endif()

# These find one another and ../share/translations from where they stand, so the folders are fixed.
file(INSTALL "${PROGRAMS}/asteroid-shopper" "${PROGRAMS}/shopper"
    "${CMAKE_CURRENT_LIST_DIR}/../warm/asteroid-shopper-launch"
    TYPE PROGRAM DESTINATION "${prefix}/bin")
# A booster loads only a library that has its run bit.
file(INSTALL "${PROGRAMS}/libshopper_warm.so"
    TYPE PROGRAM DESTINATION "${prefix}/lib" RENAME asteroid-shopper.so)
file(INSTALL "${PROGRAMS}/share" DESTINATION "${prefix}")
file(INSTALL "${GENERATED}/translations" DESTINATION "${prefix}/share")
include("${CMAKE_CURRENT_LIST_DIR}/units.cmake")
set(IMPORT_DIR "${GENERATED}/qml")
include("${CMAKE_CURRENT_LIST_DIR}/type-info.cmake")
file(INSTALL "${IMPORT_DIR}/org" DESTINATION "${QML_DIR}")

if(CMAKE_INSTALL_DO_STRIP)
    if(NOT STRIP)
        set(STRIP strip)
    endif()
    execute_process(COMMAND "${STRIP}" asteroid-shopper shopper ../lib/asteroid-shopper.so
        WORKING_DIRECTORY "$ENV{DESTDIR}${prefix}/bin" COMMAND_ERROR_IS_FATAL ANY)
endif()
