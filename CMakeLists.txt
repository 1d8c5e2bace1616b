# Builds through cargo and installs. See docs/dev/packaging.md.
cmake_minimum_required(VERSION 3.20)
project(asteroid-shopper LANGUAGES NONE)

option(SHOPPER_DESKTOP "Build in the stand-ins for qml-asteroid, which a watch does not need" ON)
set(SHOPPER_QML_DIR "lib/qml" CACHE STRING "Where QML modules go: below the prefix, or absolute")
set(SHOPPER_CARGO_TARGET "" CACHE STRING "The Rust target to cross-build for")
set(SHOPPER_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Cargo's target folder")
set(SHOPPER_CARGO_FLAGS "" CACHE STRING "More flags for cargo build, such as --offline")
set(QMAKE "$ENV{QMAKE}" CACHE STRING "The qmake of the Qt to build for; empty looks for one")
set(LRELEASE "$ENV{LRELEASE}" CACHE STRING "Qt's lrelease; empty takes the one beside qmake")

find_program(CARGO cargo REQUIRED)
include(cmake/find-qt.cmake)

set(cargo_env "CARGO_TARGET_DIR=${SHOPPER_CARGO_TARGET_DIR}" "QMAKE=${qmake}")
if(LRELEASE)
    list(APPEND cargo_env "LRELEASE=${LRELEASE}")
endif()

separate_arguments(cargo_flags UNIX_COMMAND "${SHOPPER_CARGO_FLAGS}")
set(programs "${SHOPPER_CARGO_TARGET_DIR}")
if(SHOPPER_CARGO_TARGET)
    list(APPEND cargo_flags --target "${SHOPPER_CARGO_TARGET}")
    string(APPEND programs "/${SHOPPER_CARGO_TARGET}")
endif()
string(TOLOWER "${CMAKE_BUILD_TYPE}" build_type)
if(build_type STREQUAL "debug")
    string(APPEND programs "/debug")
else()
    list(APPEND cargo_flags --release)
    string(APPEND programs "/release")
endif()
if(NOT SHOPPER_DESKTOP)
    list(APPEND cargo_flags --no-default-features)
endif()

# Cargo knows what is out of date, so it is always asked.
add_custom_target(programs ALL
    COMMAND "${CMAKE_COMMAND}" -E env ${cargo_env}
            "${CARGO}" build --locked --package asteroid-shopper --package shopper
            --package shopper-warm ${cargo_flags}
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    USES_TERMINAL VERBATIM)

set(generated "${PROJECT_BINARY_DIR}/generated")
add_custom_target(translations ALL
    COMMAND "${CMAKE_COMMAND}" "-DLRELEASE=${lrelease}" "-DGENERATED=${generated}"
            -P "${PROJECT_SOURCE_DIR}/cmake/translate.cmake"
    VERBATIM)

install(CODE "
    set(PROGRAMS [[${programs}]])
    set(CARGO_TARGET_DIR [[${SHOPPER_CARGO_TARGET_DIR}]])
    set(GENERATED [[${generated}]])
    set(QML_DIR [[${SHOPPER_QML_DIR}]])
    set(STRIP [[${CMAKE_STRIP}]])")
install(SCRIPT cmake/install.cmake)
