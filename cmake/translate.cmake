# Makes the .qm files and the launcher entry from translations/*.ts.
#
#     cmake -DLRELEASE=PATH -DGENERATED=DIR [-DTRANSLATIONS=DIR] -P translate.cmake
cmake_minimum_required(VERSION 3.20)

if(NOT LRELEASE OR NOT GENERATED)
    message(FATAL_ERROR "LRELEASE and GENERATED must be set.")
endif()
if(NOT TRANSLATIONS)
    set(TRANSLATIONS "${CMAKE_CURRENT_LIST_DIR}/../translations")
endif()

# Sets `name` to the translation of id-app-name, as a launcher entry spells it, or to "".
function(read_app_name source)
    file(READ "${source}" xml)
    string(REGEX MATCH "<message[^>]* id=\"id-app-name\".*" xml "${xml}")
    string(FIND "${xml}" "</message>" end)
    string(SUBSTRING "${xml}" 0 ${end} xml)
    set(text "")
    if(xml MATCHES "<translation[^>/]*>([^<]*)<")
        set(text "${CMAKE_MATCH_1}")
    endif()
    if(text MATCHES "&#")
        message(FATAL_ERROR "${source}: write id-app-name in plain characters, not with &#.")
    endif()
    string(REPLACE "&apos;" "'" text "${text}")
    string(REPLACE "&quot;" "\"" text "${text}")
    string(REPLACE "&lt;" "<" text "${text}")
    string(REPLACE "&gt;" ">" text "${text}")
    string(REPLACE "&amp;" "&" text "${text}")
    string(REPLACE "\\" "\\\\" text "${text}")
    string(REGEX REPLACE "[\t\r\n ]+" " " text "${text}")
    string(STRIP "${text}" text)
    set(name "${text}" PARENT_SCOPE)
endfunction()

# A language that is gone leaves no file behind.
file(REMOVE_RECURSE "${GENERATED}/translations")
file(MAKE_DIRECTORY "${GENERATED}/translations")

file(READ "${CMAKE_CURRENT_LIST_DIR}/../recipe/asteroid-shopper.desktop.in" entry)
file(GLOB sources "${TRANSLATIONS}/asteroid-shopper.*.ts")
foreach(source IN LISTS sources)
    string(REGEX REPLACE ".*\\.([^.]+)\\.ts$" "\\1" language "${source}")
    execute_process(
        COMMAND "${LRELEASE}" -silent -idbased "${source}"
                -qm "${GENERATED}/translations/asteroid-shopper.${language}.qm"
        COMMAND_ERROR_IS_FATAL ANY)
    read_app_name("${source}")
    if(language STREQUAL "en")
        string(APPEND entry "Name=${name}\n")
    elseif(NOT name STREQUAL "")
        string(APPEND entry "Name[${language}]=${name}\n")
    endif()
endforeach()
file(WRITE "${GENERATED}/asteroid-shopper.desktop" "${entry}")
