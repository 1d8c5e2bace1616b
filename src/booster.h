// What a booster has ready for an app: the application, and a view whose engine has compiled the
// controls. This declares two functions of mapplauncherd-qt. They are weak, so that nothing is
// linked, and their addresses are null in a process that is not a booster.
#pragma once

class QGuiApplication;
class QQuickView;

struct MDeclarativeCache
{
    [[gnu::weak]] static QGuiApplication *qApplication(int &argc, char **argv);
    [[gnu::weak]] static QQuickView *qQuickView();

    static bool isPresent() { return &qApplication != nullptr && &qQuickView != nullptr; }
};
