// `Probe`, in the module Shopper.Probe: clocks and counters for the benchmark's pages. It is a
// plugin, so that the program that is measured is the one that is shipped.

#include <QtCore/QCoreApplication>
#include <QtCore/QFile>
#include <QtCore/QThread>
#include <QtQml/QQmlExtensionPlugin>
#include <QtQml/qqml.h>

#include <cstdio>
#include <cstdlib>
#include <ctime>

class Probe : public QObject
{
    Q_OBJECT

public:
    Q_INVOKABLE double clockMs() const { return ms(CLOCK_MONOTONIC); }
    Q_INVOKABLE double threadMs() const { return ms(CLOCK_THREAD_CPUTIME_ID); }
    Q_INVOKABLE double processMs() const { return ms(CLOCK_PROCESS_CPUTIME_ID); }

    Q_INVOKABLE QString setting(const QString &name) const
    {
        return qEnvironmentVariable(qPrintable("BENCH_" + name));
    }

    Q_INVOKABLE void sleep(int ms) const { QThread::msleep(ms); }

    // Ends the process with no tidying up, so that a count of its instructions ends here.
    Q_INVOKABLE void halt() const { std::_Exit(0); }

    // Does what the writer thread has asked the UI thread to do.
    Q_INVOKABLE void serveWriter() const
    {
        QCoreApplication::sendPostedEvents(qApp, QEvent::MetaCall);
    }

    Q_INVOKABLE QString read(const QString &path) const
    {
        QFile file(path);
        return file.open(QFile::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }

    Q_INVOKABLE bool write(const QString &path, const QString &text) const
    {
        QFile file(path);
        return file.open(QFile::WriteOnly) && file.write(text.toUtf8()) >= 0;
    }

    Q_INVOKABLE void report(const QString &name, double value) const
    {
        std::printf("%s %f\n", qPrintable(name), value);
        std::fflush(stdout);
    }

private:
    static double ms(clockid_t clock)
    {
        timespec now{};
        clock_gettime(clock, &now);
        return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
    }
};

class ProbePlugin : public QQmlExtensionPlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QQmlExtensionInterface_iid)

public:
    void registerTypes(const char *uri) override
    {
        qmlRegisterSingletonType<Probe>(uri, 1, 0, "Probe",
                                        [](QQmlEngine *, QJSEngine *) -> QObject * { return new Probe; });
    }
};

#include "probe.moc"
