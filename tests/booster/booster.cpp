// Stands in for a watch's booster, and treats the library as that does. It starts Qt, compiles the
// controls, prints "ready" and waits for a line. Then it loads the library and calls its `main`.
//
//     booster LIBRARY [FLAG...]

#include <QtCore/QFile>
#include <QtGui/QGuiApplication>
#include <QtQml/QQmlComponent>
#include <QtQml/QQmlEngine>
#include <QtQuick/QQuickView>

#include <algorithm>
#include <cstdio>
#include <dlfcn.h>
#include <unistd.h>

namespace {
QQuickView *readyView = nullptr;
}

struct MDeclarativeCache
{
    static QGuiApplication *qApplication(int &argc, char **argv);
    static QQuickView *qQuickView();
};

QGuiApplication *MDeclarativeCache::qApplication(int &, char **)
{
    return qGuiApp;
}

QQuickView *MDeclarativeCache::qQuickView()
{
    std::fputs("booster: the view was taken\n", stderr);
    QObject::connect(readyView, &QObject::destroyed, [] { qFatal("booster: the view was deleted"); });
    return readyView;
}

int main(int argc, char **argv)
{
    int ownCount = 1;
    new QGuiApplication(ownCount, argv);
    readyView = new QQuickView;
    // Without controls on the import path the app brings its own, and Qt 6 would remember a miss.
    const QStringList paths = readyView->engine()->importPathList();
    const auto hasControls = [](const QString &path) {
        return QFile::exists(path + "/org/asteroid/controls/qmldir");
    };
    if (std::any_of(paths.begin(), paths.end(), hasControls)) {
        QQmlComponent controls(readyView->engine());
        controls.setData("import QtQuick 2.15; import org.asteroid.controls 1.0\n"
                         "Application { BorderGestureArea {} Indicator {} Label {} }",
                         {});
        delete controls.create();
    }
    std::puts("ready");
    std::fflush(stdout);
    std::getchar();

    void *library = argc > 1 && access(argv[1], X_OK) == 0 ? dlopen(argv[1], RTLD_LAZY) : nullptr;
    void *entry = library ? dlsym(library, "main") : nullptr;
    if (!entry)
        qFatal("booster: no library with a run bit and a main: %s", dlerror());
    // No destructor, exit handler or flush of stdio follows.
    _exit(reinterpret_cast<int (*)(int, char **)>(entry)(argc - 1, argv + 1));
}
