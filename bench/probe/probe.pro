TEMPLATE = lib
CONFIG += plugin release c++17
QT = core qml
TARGET = probe
SOURCES = probe.cpp
DESTDIR = Shopper/Probe

QMLDIR = "module Shopper.Probe" "plugin probe"
write_file($$OUT_PWD/$$DESTDIR/qmldir, QMLDIR)
