# Makes the .qm files from translations/*.ts.
#
#     cmake -DLRELEASE=PATH -DGENERATED=DIR [-DTRANSLATIONS=DIR] -P translate.cmake
cmake_minimum_required(VERSION 3.20)

if(NOT LRELEASE OR NOT GENERATED)
    message(FATAL_ERROR "LRELEASE and GENERATED must be set.")
endif()
if(NOT TRANSLATIONS)
    set(TRANSLATIONS "${CMAKE_CURRENT_LIST_DIR}/../translations")
endif()

# A language that is gone leaves no file behind.
file(REMOVE_RECURSE "${GENERATED}/translations")
file(MAKE_DIRECTORY "${GENERATED}/translations")

file(GLOB sources "${TRANSLATIONS}/asteroid-shopper.*.ts")
foreach(source IN LISTS sources)
    string(REGEX REPLACE ".*\\.([^.]+)\\.ts$" "\\1" language "${source}")
    execute_process(
        COMMAND "${LRELEASE}" -silent -idbased "${source}"
                -qm "${GENERATED}/translations/asteroid-shopper.${language}.qm"
        COMMAND_ERROR_IS_FATAL ANY)
endforeach()
