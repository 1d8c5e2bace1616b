#include "shopper-ui-tests/fixture.h"
#include "shopper-ui-tests/src/main.cxx.h"

#include "shell.h"

#include <QtCore/QDir>
#include <QtCore/QMutex>
#include <QtCore/QLocale>
#include <QtCore/QProcess>
#include <QtGui/QPainter>
#include <QtGui/QPainterPath>
#include <QtQuick/QQuickWindow>
#include <QtQuickTest/quicktest.h>
#include <QtTest/QAbstractItemModelTester>

#include <linux/capability.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

namespace shopper::tests {
namespace {

QMutex warningsLock;
QStringList warnings;
QtMessageHandler nextHandler = nullptr;

void noteWarning(QtMsgType type, const QMessageLogContext &context, const QString &message)
{
    if (type == QtWarningMsg || type == QtCriticalMsg) {
        const QMutexLocker locked(&warningsLock);
        warnings << message;
    }
    nextHandler(type, context, message);
}

// Root could otherwise write to a read-only folder, and the tests of failed saves would not fail.
void obeyFileModes()
{
    __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
    __user_cap_data_struct sets[2]{};
    if (syscall(SYS_capget, &header, sets) == 0) {
        sets[0].effective &= ~CAP_TO_MASK(CAP_DAC_OVERRIDE);
        syscall(SYS_capset, &header, sets);
    }
}

} // namespace

int run(rust::Vec<rust::String> arguments)
{
    obeyFileModes();
    std::vector<char *> argv;
    for (rust::String &argument : arguments)
        argv.push_back(const_cast<char *>(argument.c_str()));
    const int argc = int(argv.size());
    argv.push_back(nullptr);
    Fixture fixture;
    return quick_test_main_with_setup(argc, argv.data(), "shopper", nullptr, &fixture);
}

void Fixture::qmlEngineAvailable(QQmlEngine *engine)
{
    const auto screen = Screen::parse(qEnvironmentVariable("SHOPPER_SCREEN"));
    if (!screen)
        qFatal("SHOPPER_SCREEN takes a size such as 400, 320x320 or 360-30");
    if (m_engine)
        qFatal("Give -input one file: each needs a process of its own");
    m_engine = engine;
    m_screen = screen->size;
    m_round = screen->round;
    m_realControls = !useStandIns(*engine);
    if (!m_realControls)
        imitate(*screen, *engine, nullptr);
    qmlRegisterSingletonInstance("Shopper.Tests", 1, 0, "Fixture", this);
}

void Fixture::reset()
{
    // Qt Test installs a handler of its own when the first test starts.
    if (const auto previous = qInstallMessageHandler(noteWarning); previous != noteWarning)
        nextHandler = previous;
    stop();
    stopMessages();
    // The app leaves its last sync running, which may still write to the folder that is to go.
    while (waitpid(-1, nullptr, 0) > 0) {}
    if (m_home)
        setWritable({}, true);
    m_home = std::make_unique<QTemporaryDir>();
    setAddresses("127.0.0.1");
    qputenv("HOME", m_home->path().toUtf8());
    qputenv("XDG_DATA_HOME", m_home->filePath("data").toUtf8());
    qputenv("XDG_RUNTIME_DIR", m_home->path().toUtf8());
}

void Fixture::start(const QString &language, bool asUser)
{
    useLanguage(language);
    QLocale::setDefault(QLocale(language));
    start_session(asUser ? "" : path({}).toStdString(), language.toStdString());
}

void Fixture::stop()
{
    stop_session();
}

bool Fixture::panic()
{
    return panic_in_call();
}

QString Fixture::shopper(const QStringList &arguments, const QString &input) const
{
    QProcess process;
    process.start(QCoreApplication::applicationDirPath() + "/shopper",
                  QStringList{"--data-dir", path({})} + arguments);
    process.write(input.toUtf8());
    process.closeWriteChannel();
    if (!process.waitForFinished(60000))
        return process.errorString();
    return process.exitCode() == 0 ? QString() : "failed: " + process.readAllStandardError();
}

bool Fixture::serveMessages(const QStringList &arguments)
{
    stopMessages();
    // Only scripts/test-ui sets this, so the service never appears on a developer's own bus.
    m_messages.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    m_messages.start(qEnvironmentVariable("SHOPPER_TEST_MESSAGES"), arguments);
    while (!m_messages.canReadLine() && m_messages.waitForReadyRead(60000)) {}
    return m_messages.readLine() == "ready\n";
}

QStringList Fixture::messageCalls()
{
    return QString(m_messages.readAll()).split('\n', Qt::SkipEmptyParts);
}

void Fixture::stopMessages()
{
    m_messages.kill();
    m_messages.waitForFinished();
}

void Fixture::flush()
{
    flush_session();
}

QString Fixture::path(const QString &name) const
{
    return QDir::cleanPath(m_home->filePath("data/asteroid-shopper/" + name));
}

QByteArray Fixture::load(const QString &name) const
{
    QFile file(path(name));
    return file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
}

bool Fixture::save(const QString &name, const QByteArray &bytes)
{
    QFile file(path(name));
    return QFileInfo(file).dir().mkpath(".") && file.open(QFile::WriteOnly)
        && file.write(bytes) == bytes.size();
}

QString Fixture::read(const QString &name) const
{
    return QString::fromUtf8(load(name));
}

bool Fixture::write(const QString &name, const QString &text)
{
    return save(name, text.toUtf8());
}

QString Fixture::readBytes(const QString &name) const
{
    const QByteArray bytes = load(name);
    return QString::fromLatin1(bytes.constData(), bytes.size());
}

bool Fixture::writeBytes(const QString &name, const QString &bytes)
{
    return save(name, bytes.toLatin1());
}

bool Fixture::remove(const QString &name)
{
    return QFile::remove(path(name));
}

bool Fixture::link(const QString &name, const QString &secondName)
{
    return ::link(qUtf8Printable(path(name)), qUtf8Printable(path(secondName))) == 0;
}

QStringList Fixture::files(const QString &folder) const
{
    return QDir(path(folder)).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                                        QDir::Name);
}

bool Fixture::setWritable(const QString &name, bool writable)
{
    QFile::Permissions mode = QFile::ReadOwner | QFile::ExeOwner;
    return QFile::setPermissions(path(name), mode.setFlag(QFile::WriteOwner, writable));
}

void Fixture::addImportPath(const QUrl &folder)
{
    m_engine->addImportPath(folder.toLocalFile());
}

QVariantList Fixture::rows(QAbstractItemModel *model) const
{
    const auto roles = model->roleNames();
    QVariantList all;
    for (int row = 0; row < model->rowCount(); ++row) {
        QVariantMap values;
        for (auto role = roles.begin(); role != roles.end(); ++role)
            values[role.value()] = model->index(row, 0).data(role.key());
        all << values;
    }
    return all;
}

void Fixture::checkModel(QAbstractItemModel *model)
{
    new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::Warning,
                                 model);
}

QStringList Fixture::takeWarnings()
{
    const QMutexLocker locked(&warningsLock);
    return std::exchange(warnings, {});
}

void Fixture::awaitFrame(QQuickItem *item) const
{
    QEventLoop loop;
    connect(item->window(), &QQuickWindow::afterAnimating, &loop, &QEventLoop::quit);
    item->window()->update();
    loop.exec();
}

QColor Fixture::colorAt(QQuickItem *item, int x, int y) const
{
    return picture(*item->window()).pixelColor(item->mapToScene({qreal(x), qreal(y)}).toPoint());
}

void Fixture::photograph(QQuickItem *item, const QString &name) const
{
    const QString folder = qEnvironmentVariable("SHOPPER_PICTURES");
    if (folder.isEmpty())
        return;
    QImage photo(m_screen, QImage::Format_ARGB32_Premultiplied);
    photo.fill(Qt::transparent);
    QPainterPath glass;
    if (m_round)
        glass.addEllipse(0, 0, photo.width(), photo.width());
    else
        glass.addRect(photo.rect());
    QPainter painter(&photo);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillPath(glass, picture(*item->window()));
    painter.end();
    if (!QDir().mkpath(folder) || !photo.save(folder + "/" + name + ".png"))
        qWarning() << "no picture could be saved in" << folder;
}

} // namespace shopper::tests
