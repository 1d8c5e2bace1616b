import QtQuick 2.15
import org.asteroid.controls 1.0
import org.asteroid.shopper 1.0
import ".."

// Opens and closes pages, and holds what is drawn above them all. A page's file is loaded when
// it is first opened.
//
//     navigator.open("EditDialog", { itemId: 7 })
Item {
    id: navigator

    required property LayerStack stack
    readonly property var page: stack.currentLayer
    readonly property bool atList: !page
    readonly property color tint: page ? page.tint : "transparent"
    // For what must be clear of LayerStack, which takes every press near the left edge.
    readonly property alias overlay: overlay
    // Whether touches are being ignored while a page slides.
    readonly property bool busy: shield.running
    readonly property bool hasNotice: notice.active
    // What a running countdown will call, or null.
    property var pending: null

    property bool closing: false
    property bool returning: false

    // The page that was last prepared. Holding it keeps it compiled.
    property Component prepared: null
    // A DialogFace that waits for the next dialog, or null.
    property Item spareFace: null

    function urlOf(name: string): url {
        return Qt.resolvedUrl("../../" + name + ".qml");
    }

    // Has another thread compile a page that is about to be opened.
    function prepare(name: string) {
        prepared = Qt.createComponent(urlOf(name), Component.Asynchronous);
    }

    function prepareFace() {
        if (spareFace)
            return;
        spareFace = Qt.createComponent(urlOf("parts/dialog/DialogFace")).createObject(navigator, {
            width: Qt.binding(() => navigator.width),
            height: Qt.binding(() => navigator.height)
        });
    }

    // The caller destroys it.
    function takeFace(): Item {
        prepareFace();
        const face = spareFace;
        spareFace = null;
        return face;
    }

    // Pushes the page in the file `name`.qml.
    function open(name: string, properties: variant) {
        if (closing)
            return;
        const component = Qt.createComponent(urlOf(name));
        if (component.status !== Component.Ready) {
            console.error(component.errorString());
            return;
        }
        notice.active = false;
        block(300);
        stack.push(component, Object.assign({ navigator: navigator }, properties));
    }

    // Cancels a countdown, or else closes the top page.
    function back() {
        if (pending) {
            endCountdown(false);
            return;
        }
        if (atList || closing)
            return;
        closing = true;
        block(450);
        page.pop();
    }

    function returnToList() {
        returning = true;
        back();
    }

    // Calls `then` after the remorse timer, unless the user cancels. `action` is drawn as markup.
    function countDown(action: string, then: variant) {
        pending = then;
        countdown.setSource("Remorse.qml", { action: action });
    }

    function endCountdown(ranOut: bool) {
        const then = pending;
        pending = null;
        countdown.source = "";
        if (ranOut)
            then();
    }

    // Shows a sentence for a few seconds, with an Undo button if `undoable`.
    function notify(text: string, undoable: bool) {
        showNotice({ text: text, undoable: undoable });
    }

    // The same with a button of its own, which calls `accept`.
    function offer(text: string, button: string, accept: variant) {
        showNotice({ text: text, button: button, accept: accept });
    }

    function showNotice(properties: variant) {
        notice.active = false;
        notice.setSource("Notice.qml", properties);
        notice.active = true;
    }

    // Passes on the result of a call, and shows the reason if it was refused.
    function report(done: bool): bool {
        if (!done)
            notify(Status.refusal, false);
        return done;
    }

    function offerUndo(done: bool): bool {
        if (report(done))
            notify(CurrentList.lastChange, true);
        return done;
    }

    function block(ms: int) {
        shield.interval = ms;
        shield.restart();
    }

    objectName: "navigator"
    onPageChanged: {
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

    Item {
        id: overlay

        anchors.fill: parent
    }

    Loader {
        id: notice

        anchors.fill: parent
        active: false
    }

    Connections {
        target: CurrentList

        function onUndoOffered() {
            navigator.offerUndo(true);
        }
    }

    Connections {
        target: notice.item

        function onFinished() {
            notice.active = false;
        }
    }

    OnDemand {
        anchors.fill: parent
        part: "navigation/ProblemCard"
        active: Status.saveProblem !== "" || Status.settingsProblem !== ""
    }

    Loader {
        id: countdown

        anchors.fill: parent
    }

    Connections {
        target: countdown.item

        function onEnded(ranOut: bool) {
            navigator.endCountdown(ranOut);
        }
    }

    // The second half of a double tap would land on whichever page slides under the finger.
    MouseArea {
        anchors.fill: parent
        visible: shield.running

        Timer {
            id: shield
        }
    }
}
