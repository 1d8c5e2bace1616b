// What the QML tests cannot do for themselves. They see it as `Fixture`, in `Shopper.Tests`.
#pragma once

#include <QtCore/QAbstractItemModel>
#include <QtCore/QProcess>
#include <QtCore/QSize>
#include <QtCore/QTemporaryDir>
#include <QtGui/QColor>
#include <QtQml/QQmlEngine>
#include <QtQuick/QQuickItem>
#include <memory>

#include "rust/cxx.h"
#include "sockets.h"

namespace shopper::tests {

int run(rust::Vec<rust::String> arguments);

class Fixture : public QObject
{
    Q_OBJECT
    Q_PROPERTY(QSize screen MEMBER m_screen CONSTANT)
    // The line of JSON that scripts/serve printed, or "" if no server is running.
    Q_PROPERTY(QString server READ server CONSTANT)
    // Whether SHOPPER_STRIPS asks for the compositor's strips in the pictures.
    Q_PROPERTY(bool drawsStrips READ drawsStrips CONSTANT)
    // The codes of the languages that SHOPPER_LANGUAGES asks to tour, or "" for all.
    Q_PROPERTY(QString languages READ languages CONSTANT)
    Q_PROPERTY(bool realControls MEMBER m_realControls CONSTANT)

public:
    ~Fixture() override { stopMessages(); }

    // Makes a new home folder. File names below are relative to the data folder in it.
    Q_INVOKABLE void reset();
    // `asUser` finds the data folder as a watch does, and otherwise it is given as by --data-dir.
    Q_INVOKABLE void start(const QString &language, bool asUser);
    Q_INVOKABLE void stop();
    Q_INVOKABLE void flush();
    // Makes a call that panics, and returns what the page would get.
    Q_INVOKABLE bool panic();

    Q_INVOKABLE QString read(const QString &name) const;
    Q_INVOKABLE bool write(const QString &name, const QString &text);
    // One byte for each character.
    Q_INVOKABLE QString readBytes(const QString &name) const;
    Q_INVOKABLE bool writeBytes(const QString &name, const QString &bytes);
    Q_INVOKABLE bool remove(const QString &name);
    Q_INVOKABLE bool link(const QString &name, const QString &secondName);
    Q_INVOKABLE QStringList files(const QString &folder) const;
    Q_INVOKABLE bool setWritable(const QString &name, bool writable);

    bool drawsStrips() const { return qEnvironmentVariableIsSet("SHOPPER_STRIPS"); }
    QString languages() const { return qEnvironmentVariable("SHOPPER_LANGUAGES"); }
    QString server() const { return qEnvironmentVariable("SHOPPER_TEST_SERVER"); }
    // Runs the shopper command on the data folder. Returns its errors, or "" if it succeeds.
    Q_INVOKABLE QString shopper(const QStringList &arguments, const QString &input) const;

    // Runs tests/notifications.py with these arguments until the next reset.
    Q_INVOKABLE bool serveMessages(const QStringList &arguments);
    // The calls that it has had since this was last asked.
    Q_INVOKABLE QStringList messageCalls();

    // The addresses that the app takes for the watch's until the next reset, which leaves it loopback.
    Q_INVOKABLE void setAddresses(const QString &addresses) { qputenv("SHOPPER_ADDRESS", addresses.toUtf8()); }

    // It lasts until the tests end.
    Q_INVOKABLE bool refuseSockets() const { return refuseIpSockets(); }

    Q_INVOKABLE void addImportPath(const QUrl &folder);
    // Every row, as an object of its roles.
    Q_INVOKABLE QVariantList rows(QAbstractItemModel *model) const;
    // From now on, the model's breaches of Qt's rules are warnings.
    Q_INVOKABLE void checkModel(QAbstractItemModel *model);
    Q_INVOKABLE QStringList takeWarnings();

    // Returns when a frame has been drawn, and so everything is laid out.
    Q_INVOKABLE void awaitFrame(QQuickItem *item) const;
    Q_INVOKABLE QColor colorAt(QQuickItem *item, int x, int y) const;
    // Saves the screen as `name`.png in the folder SHOPPER_PICTURES, if that is set.
    Q_INVOKABLE void photograph(QQuickItem *item, const QString &name) const;

public Q_SLOTS:
    void qmlEngineAvailable(QQmlEngine *engine);

private:
    void stopMessages();
    QString path(const QString &name) const;
    QByteArray load(const QString &name) const;
    bool save(const QString &name, const QByteArray &bytes);

    std::unique_ptr<QTemporaryDir> m_home;
    QProcess m_messages;
    QQmlEngine *m_engine = nullptr;
    QSize m_screen;
    bool m_round = true;
    bool m_realControls = false;
};

} // namespace shopper::tests
