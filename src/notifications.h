// Asks the watch's launcher for the notifications that the phone has sent. Nothing here waits for
// an answer, and an answer is dropped if its inbox has gone.
#pragma once

#include <QtCore/QDateTime>
#include <QtCore/QFile>
#include <QtDBus/QDBusArgument>
#include <QtDBus/QDBusConnection>
#include <QtDBus/QDBusMessage>
#include <QtDBus/QDBusPendingCallWatcher>

namespace shopper {

// `answered` gets the reply's one value, or nothing unless that has this signature.
template<typename Answered>
void callNotifications(QObject &owner, const char *method, const QVariantList &arguments, const char *signature,
                       Answered answered)
{
    // With no bus to find, libdbus would start one.
    if (qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS")
        && !QFile::exists(qEnvironmentVariable("XDG_RUNTIME_DIR") + "/bus"))
        return answered(QVariant());

    const int patienceMs = 5000;
    const QString name = "org.freedesktop.Notifications";
    auto call = QDBusMessage::createMethodCall(name, "/org/freedesktop/Notifications", name, method);
    call.setArguments(arguments);
    call.setAutoStartService(false);
    auto *watcher = new QDBusPendingCallWatcher(QDBusConnection::sessionBus().asyncCall(call, patienceMs), &owner);
    QObject::connect(watcher, &QDBusPendingCallWatcher::finished, &owner, [=] {
        const QDBusMessage reply = watcher->reply();
        const bool fits = reply.type() == QDBusMessage::ReplyMessage && reply.signature() == signature;
        watcher->deleteLater();
        answered(fits ? reply.arguments().first() : QVariant());
    });
}

template<typename Inbox>
void askWhetherAvailable(Inbox &inbox)
{
    callNotifications(inbox, "GetCapabilities", {}, "as", [&inbox](const QVariant &capabilities) {
        inbox.noteAvailable(capabilities.toStringList().contains("x-nemo-get-notifications"));
    });
}

template<typename Inbox>
void askForMessages(Inbox &inbox)
{
    // The phone's notifications have no owner.
    callNotifications(inbox, "GetNotifications", {QString("")}, "a(susssasa{sv}i)", [&inbox](const QVariant &reply) {
        if (reply.isValid()) {
            const auto all = reply.value<QDBusArgument>();
            for (all.beginArray(); !all.atEnd(); all.endStructure()) {
                QString app, icon, title, body;
                QStringList actions;
                QVariantMap hints;
                uint id = 0;
                int timeout = 0;
                all.beginStructure();
                all >> app >> id >> icon >> title >> body >> actions >> hints >> timeout;
                const auto time = QDateTime::fromString(hints.value("x-nemo-timestamp").toString(), Qt::ISODate);
                inbox.noteMessage(title.isEmpty() ? app : title, body, time.isValid() ? time.toSecsSinceEpoch() : 0, id);
            }
            all.endArray();
        }
        inbox.noteEnd(reply.isValid());
    });
}

} // namespace shopper
