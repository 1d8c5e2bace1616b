// The window, the translators and the choice of controls.
#pragma once

#include <QtCore/QSize>
#include <QtCore/QString>
#include <optional>

#include "rust/cxx.h"

class QImage;
class QQmlEngine;
class QQuickItem;
class QQuickWindow;

namespace shopper {

// A watch to imitate.
struct Screen
{
    QSize size{400, 400};
    bool round = true;
    int flatTire = 0;
    // How much of the width the compositor keeps, along the top and the left.
    double stripShare = 0.1;

    // Reads "400", "320x320" or "360-30", each perhaps followed by "@0.2". An empty text is the default.
    static std::optional<Screen> parse(const QString &spec);
};

// Shows the root item and runs until it quits. `running` is the program's or the library's file.
// Empty arguments are flags that were not given.
int show(const QString &running, const QString &language, const QString &screen,
         const QString &qml, const QString &screenshot);

void useLanguage(const QString &language);
QString translate(rust::Str id);

// Adds the stand-ins to the import path unless qml-asteroid is on it. Returns whether it did.
bool useStandIns(QQmlEngine &engine);
// Tells the stand-ins which watch they are on, and draws its outline over `window`, if any.
void imitate(const Screen &screen, QQmlEngine &engine, QQuickItem *window);

// Has Qt list the installed fonts, which it does only once. Safe to call from any thread.
void findFonts();

// Gives the application's font this size.
void useFontSize(int pixels);

QImage picture(QQuickWindow &window);

// Has the UI thread poll the session. Safe to call from any thread.
void wake();

} // namespace shopper
