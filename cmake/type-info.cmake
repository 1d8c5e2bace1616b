# Writes the module's qmldir and type information for qmllint and qmlls, with:
#
#     CARGO_TARGET_DIR  cargo's target folder, where cxx-qt leaves the type information
#     IMPORT_DIR        the import path to write below
cmake_minimum_required(VERSION 3.20)

set(module org/asteroid/shopper)
file(READ "${CARGO_TARGET_DIR}/cxxqt/qml_modules/${module}/plugin.qmltypes" types)

# The tools do not know cxx-qt's name for an int.
string(REGEX REPLACE "\"(::)?std::int32_t\"" "\"int\"" types "${types}")

# The base classes are left out.
if(NOT types MATCHES "prototype:")
    string(REGEX REPLACE "( +)exports: " "\\1prototype: \"QObject\"\n\\0" types "${types}")
    string(REGEX REPLACE "QObject(\"\n +exports: [^\n]*Model )" "QAbstractListModel\\1" types "${types}")
endif()

# Qt 5 writes older forms, which Qt 6's tools warn of.
string(REGEX REPLACE " +dependencies: [^\n]*\n" "" types "${types}")
string(REPLACE "Revisions: [0]" "Revisions: [256]" types "${types}")
string(REPLACE "type: \"string\"" "type: \"QString\"" types "${types}")

file(WRITE "${IMPORT_DIR}/${module}/plugin.qmltypes" "${types}")
# cxx-qt's own qmldir names a plugin that does not exist, in words that Qt 5 cannot read.
file(COPY "${CMAKE_CURRENT_LIST_DIR}/qmldir" DESTINATION "${IMPORT_DIR}/${module}")
