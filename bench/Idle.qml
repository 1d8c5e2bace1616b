import QtQuick 2.15
import Shopper.Probe 1.0

// Leaves the page alone, and reports the frames of the last five seconds of eight.
Stage {
    id: stage

    Timer {
        interval: 3000
        running: true
        onTriggered: {
            stage.frames = 0;
            end.start();
            Probe.report("settled", 1);
        }
    }

    Timer {
        id: end

        interval: 5000
        onTriggered: {
            Probe.report("frames", stage.frames);
            Qt.quit();
        }
    }
}
