import QtQuick 2.15
import org.asteroid.controls 1.0
import "../.."
import ".."

// Opens and closes pages. A page's file is loaded when it is first opened. Pages also find the
// Notices and the Countdown here, because those are drawn above them all.
//
//     navigator.open("EditDialog", { itemId: 7 })
Item {
    id: navigator

    required property LayerStack stack
    readonly property var page: stack.currentLayer
    readonly property bool atList: !page
    // For what must be clear of LayerStack, which takes every press near the left edge.
    readonly property Item overlay: Item { parent: navigator; anchors.fill: parent; z: -1 }
    readonly property Notices notices: Notices { parent: navigator; anchors.fill: parent; overList: navigator.atList }
    readonly property Countdown countdown: Countdown {
        parent: navigator
        anchors.fill: parent
        z: 1
        onPendingChanged: navigator.shield.raise()
    }
    readonly property Shield shield: Shield { parent: navigator; anchors.fill: parent; z: 2 }

    property bool closing: false
    property bool returning: false

    // Pushes the page in the file `name`.qml.
    function open(name: string, properties: variant) {
        if (closing)
            return;
        const component = Qt.createComponent(Qt.resolvedUrl("../../" + name + ".qml"));
        if (component.status !== Component.Ready) {
            console.error(component.errorString());
            return;
        }
        notices.dismiss();
        shield.raise();
        stack.push(component, Object.assign({ navigator: navigator }, properties));
    }

    // Cancels a countdown, or else closes the top page.
    function back() {
        if (countdown.pending) {
            countdown.end(false);
        } else if (!atList && !closing) {
            closing = true;
            shield.raise();
            page.pop();
        }
    }

    function returnToList() {
        returning = true;
        back();
    }

    objectName: "navigator"
    onPageChanged: {
        if (closing)
            Taps.noteArrival(navigator, 0);
        closing = false;
        returning = returning && stack.currentLayer !== null;
        if (returning)
            next.start();
        else if (page)
            page.forceActiveFocus();
    }

    // LayerStack is still finishing one pop when it reports it.
    Timer {
        id: next

        interval: 0
        onTriggered: navigator.back()
    }
}
