import QtQuick 2.15
import QtQuick.Window 2.15
import Shopper.Probe 1.0

// Shows the page that BENCH_PAGE names, and counts its frames.
Loader {
    id: stage

    readonly property var app: item
    property int frames: 0

    function find(name: string, root: variant): variant {
        let found = root.objectName === name ? root : null;
        for (let i = 0; !found && i < root.children.length; i++)
            found = find(name, root.children[i]);
        return found;
    }

    source: Probe.setting("PAGE")

    Connections {
        target: stage.Window.window

        function onFrameSwapped() {
            stage.frames++;
        }
    }
}
