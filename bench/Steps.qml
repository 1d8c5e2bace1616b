import QtQuick 2.15
import Shopper.Probe 1.0

// Calls the functions in `steps` one by one, with a pause before each, and then quits.
Stage {
    id: stage

    property var steps: []

    // The time includes the view's new layout, and what the save then asks of the UI thread.
    function measure(name: string, action: variant) {
        const list = find("list", app);
        const start = Probe.threadMs();
        action();
        list.forceLayout();
        const acted = Probe.threadMs();
        Probe.sleep(100);
        const woke = Probe.threadMs();
        Probe.serveWriter();
        Probe.report(name, acted - start + Probe.threadMs() - woke);
    }

    // Slow enough that each save starts at once.
    Timer {
        interval: 600
        running: true
        repeat: true
        onTriggered: stage.steps.length > 0 ? stage.steps.shift()() : Qt.quit()
    }
}
