import QtQuick 2.15

// Tries each module that the app imports and compiles its pages. It prints a line for each fault, and quits.
Item {
    id: probe

    readonly property var needed: ["Qt.labs.qmlmodels 1.0", "org.asteroid.controls 1.0", "org.asteroid.utils 1.0"]
    readonly property var watchOnly: ["Nemo.Configuration 1.0", "Nemo.KeepAlive 1.1", "Nemo.Ngf 1.0"]

    function tryModule(kind: string, module: string) {
        try {
            Qt.createQmlObject("import QtQuick 2.15; import " + module + "; QtObject {}", probe);
        } catch (error) {
            console.warn("doctor " + kind + ": " + module + ": " + error.qmlErrors[0].message);
        }
    }

    Component.onCompleted: {
        needed.forEach(module => tryModule("needed", module));
        watchOnly.forEach(module => tryModule("watch", module));
        for (const page of ["main", "Pages"]) {
            const fault = Qt.createComponent("qrc:/qml/" + page + ".qml").errorString();
            if (fault)
                console.warn("doctor needed: " + fault.trim().split("\n").pop());
        }
        console.warn("doctor done");
        Qt.quit();
    }
}
