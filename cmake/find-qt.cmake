# Sets `qmake` and `lrelease`, from QMAKE and LRELEASE or else by looking. Qt 5 comes first,
# because the released AsteroidOS has it.

set(qmake "${QMAKE}")
if(NOT qmake)
    # Debian's plain `qmake` is a chooser, which is there even when no Qt is.
    find_program(FOUND_QMAKE qmake PATHS /usr/lib/qt5/bin NO_DEFAULT_PATH)
    find_program(FOUND_QMAKE NAMES qmake-qt5 qmake6 qmake)
    set(qmake "${FOUND_QMAKE}")
endif()

execute_process(COMMAND "${qmake}" -query QT_VERSION
    OUTPUT_VARIABLE qt_version OUTPUT_STRIP_TRAILING_WHITESPACE)
if(NOT qt_version VERSION_GREATER_EQUAL 5.15)
    message(FATAL_ERROR "${qmake} is no qmake of Qt 5.15 or Qt 6. Name one with -DQMAKE=PATH.")
endif()
message(STATUS "Building for Qt ${qt_version}, with ${qmake}")

set(lrelease "${LRELEASE}")
if(NOT lrelease)
    execute_process(COMMAND "${qmake}" -query QT_HOST_BINS
        OUTPUT_VARIABLE qt_tools OUTPUT_STRIP_TRAILING_WHITESPACE)
    # Not kept from one run to the next, so that it follows a change of QMAKE.
    unset(FOUND_LRELEASE CACHE)
    find_program(FOUND_LRELEASE lrelease HINTS "${qt_tools}" NO_CMAKE_FIND_ROOT_PATH)
    if(NOT FOUND_LRELEASE)
        message(FATAL_ERROR "No lrelease. Install Qt's Linguist tools, or give -DLRELEASE=PATH.")
    endif()
    set(lrelease "${FOUND_LRELEASE}")
endif()
