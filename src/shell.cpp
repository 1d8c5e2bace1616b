#include "asteroid-shopper/shell.h"
#include "asteroid-shopper/booster.h"
#include "asteroid-shopper/src/shell.cxx.h"

#include <QtCore/QFileInfo>
#include <QtCore/QRegularExpression>
#include <QtCore/QSocketNotifier>
#include <QtCore/QTimer>
#include <QtCore/QTranslator>
#include <QtGui/QFont>
#include <QtGui/QFontDatabase>
#include <QtGui/QGuiApplication>
#include <QtGui/QScreen>
#include <QtQml/QQmlComponent>
#include <QtQml/QQmlEngine>
#include <QtQuick/QQuickItem>
#include <QtQuick/QQuickItemGrabResult>
#include <QtQuick/QQuickView>

#include <csignal>
#include <cstdio>
#include <malloc.h>
#include <sys/eventfd.h>

namespace shopper {
namespace {

const char appName[] = "asteroid-shopper";

int fail(const QString &message)
{
    std::fprintf(stderr, "%s: %s\n", appName, qUtf8Printable(message));
    return 1;
}

// Makes a signal end the event loop, so that the last changes are still saved.
void quitOnSignals(QCoreApplication &app)
{
    static const int raised = eventfd(0, EFD_CLOEXEC);
    auto *notifier = new QSocketNotifier(raised, QSocketNotifier::Read, &app);
    QObject::connect(notifier, &QSocketNotifier::activated, &app, [notifier] {
        notifier->setEnabled(false);
        QCoreApplication::exit(0);
    });
    for (const int number : {SIGHUP, SIGINT, SIGTERM})
        std::signal(number, [](int) { eventfd_write(raised, 1); });
    // Rust does this for a program, but not for a library.
    std::signal(SIGPIPE, SIG_IGN);
}

// The picture is settled when no frame has come for a while. The background of qml-asteroid
// never rests, so there is also a deadline.
void saveWhenSettled(QQuickView &view, const QString &file)
{
    constexpr int quietMs = 300;
    constexpr int deadlineMs = 2000;
    const auto save = [&view, file] {
        const bool saved = picture(view).save(file, "PNG");
        QCoreApplication::exit(saved ? 0 : fail(file + ": the picture could not be written"));
    };
    auto *quiet = new QTimer(&view);
    quiet->setSingleShot(true);
    QObject::connect(&view, &QQuickWindow::frameSwapped, quiet, [quiet] { quiet->start(quietMs); });
    QObject::connect(quiet, &QTimer::timeout, &view, save);
    QTimer::singleShot(deadlineMs, &view, save);
}

int showView(QQuickView &view, const Screen &screen, bool sizeGiven, const QString &qml,
             const QString &screenshot)
{
    view.setTitle(qtTrId("id-app-name"));
    view.setColor(Qt::black);
    view.setResizeMode(QQuickView::SizeRootObjectToView);
    // Queued, because a page may quit before the event loop has started.
    QObject::connect(view.engine(), &QQmlEngine::quit, qApp, [] { QCoreApplication::exit(0); },
                     Qt::QueuedConnection);
    QObject::connect(view.engine(), &QQmlEngine::exit, qApp, &QCoreApplication::exit,
                     Qt::QueuedConnection);

    const bool onDesktop = useStandIns(*view.engine());
    if (onDesktop)
        imitate(screen, *view.engine(), view.contentItem());
    if (onDesktop || sizeGiven) {
        view.setMinimumSize(screen.size);
        view.setMaximumSize(screen.size);
        view.resize(screen.size);
    } else {
        view.resize(view.screen()->size());
    }

    view.setSource(qml.isEmpty() ? QUrl("qrc:/qml/main.qml")
                                 : QUrl::fromLocalFile(QFileInfo(qml).absoluteFilePath()));
    if (!view.rootObject())
        return fail(view.source().toString() + " could not be loaded as an Item");
    if (!screenshot.isEmpty())
        saveWhenSettled(view, screenshot);
    view.show();
    return QCoreApplication::exec();
}

} // namespace

std::optional<Screen> Screen::parse(const QString &spec)
{
    if (spec.isEmpty())
        return Screen{};
    const auto match = QRegularExpression("^([1-9][0-9]{2,3})(?:x([1-9][0-9]{2,3})|-([0-9]{1,2}))?"
                                          "(?:@(0\\.[0-2][0-9]?))?$")
                           .match(spec);
    if (!match.hasMatch())
        return std::nullopt;
    const int width = match.captured(1).toInt();
    const int height = match.captured(2).toInt();
    const int flatTire = match.captured(3).toInt();
    Screen screen{{width, height > 0 ? height : width - flatTire}, height == 0, flatTire};
    if (match.capturedLength(4) > 0)
        screen.stripShare = match.captured(4).toDouble();
    return screen;
}

int show(const QString &running, const QString &language, const QString &spec, const QString &qml,
         const QString &screenshot)
{
    const auto screen = Screen::parse(spec);
    if (!screen)
        return fail("--screen takes a size from 100 to 9999 pixels, as in 400, 320x320 or 360-30, "
                    "and then perhaps the share of the edge strips, up to 0.29, as in 360-30@0.2");

    const auto run = [&](QQuickView &view) {
        quitOnSignals(*qApp);
        useLanguage(language);
        const int status = showView(view, *screen, !spec.isEmpty(), qml, screenshot);
        // The taps are saved first, in case closing goes wrong. The pages then say where they were.
        flush();
        view.hide();
        view.setSource({});
        stop();
        return status;
    };

    // Qt takes the application's folder from this path, and its name chooses the folder in which
    // Qt keeps compiled QML.
    static int argc = 1;
    static char *argv[] = {qstrdup(QFile::encodeName(running).constData()), nullptr};
    if (MDeclarativeCache::isPresent()) {
        MDeclarativeCache::qApplication(argc, argv);
        QCoreApplication::setApplicationName(appName);
        // Neither is deleted: the booster ends the process, and deleting its view can crash.
        return run(*MDeclarativeCache::qQuickView());
    }
    QCoreApplication::setApplicationName(appName);
    // Qt compiles a function to machine code at its third call, which a glance never earns back.
    if (!qEnvironmentVariableIsSet("QV4_JIT_CALL_THRESHOLD"))
        qputenv("QV4_JIT_CALL_THRESHOLD", "200");
#ifdef M_TOP_PAD
    // The heap of Qt's loading thread would otherwise grow by one system call for each page of it.
    mallopt(M_TOP_PAD, 2 << 20);
#endif
    QGuiApplication app(argc, argv);
    QQuickView view;
    return run(view);
}

void useLanguage(const QString &language)
{
    qDeleteAll(qApp->findChildren<QTranslator *>());
    // The last to be installed is asked first: an installed file, the same language as it is
    // built in, and English for whatever they lack.
    const QString name = QString("/translations/%1.%2.qm").arg(appName);
    QStringList files{":" + name.arg("en"), ":" + name.arg(language),
                      QCoreApplication::applicationDirPath() + "/../share" + name.arg(language)};
    files.removeDuplicates();
    for (const QString &file : files) {
        auto *translator = new QTranslator(qApp);
        if (QFileInfo::exists(file) && translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

QString translate(rust::Str id)
{
    return qtTrId(std::string(id).c_str());
}

bool useStandIns(QQmlEngine &engine)
{
    for (QString path : engine.importPathList()) {
        if (QFileInfo::exists(path.replace("qrc:", ":") + "/org/asteroid/controls/qmldir"))
            return false;
    }
    if (!QFileInfo::exists(":/qml/desktop"))
        return false;
    engine.addImportPath("qrc:/qml/desktop");
    QGuiApplication::setFont(QFont("Noto Sans"));
    return true;
}

void imitate(const Screen &screen, QQmlEngine &engine, QQuickItem *window)
{
    QQmlComponent component(&engine, QUrl("qrc:/qml/desktop/Bezel.qml"));
    QObject *bezel = component.createWithInitialProperties(
        {{"width", screen.size.width()}, {"height", screen.size.height()},
         {"round", screen.round}, {"flatTire", screen.flatTire}, {"stripShare", screen.stripShare}});
    if (auto *item = qobject_cast<QQuickItem *>(bezel)) {
        item->setParent(&engine);
        item->setParentItem(window);
    } else {
        fail(component.errorString());
    }
}

void findFonts()
{
#if QT_VERSION_MAJOR < 6
    QFontDatabase().families();
#else
    QFontDatabase::families();
#endif
}

void useFontSize(int pixels)
{
    QFont font = QGuiApplication::font();
    font.setPixelSize(pixels);
    QGuiApplication::setFont(font);
}

QImage picture(QQuickWindow &window)
{
    const QImage whole = window.grabWindow();
    if (!whole.isNull())
        return whole;
    // Qt 5 cannot grab a window that is on no display.
    const auto grab = window.contentItem()->grabToImage(window.size());
    if (!grab)
        return {};
    QEventLoop loop;
    QObject::connect(grab.data(), &QQuickItemGrabResult::ready, &loop, &QEventLoop::quit);
    loop.exec();
    return grab->image().convertToFormat(QImage::Format_RGB32);
}

void wake()
{
    QMetaObject::invokeMethod(qApp, [] { poll(); }, Qt::QueuedConnection);
}

} // namespace shopper
