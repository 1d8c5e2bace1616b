import QtQuick 2.15
import org.asteroid.controls 1.0
import org.asteroid.shopper 1.0

// The root of the app. It names the pages by their file and not as a type, so that they are
// compiled and made while another thread finds the fonts.
Application {
    id: app

    readonly property var pages: loader.item
    property bool isComplete: false

    // The background is the child that is `animated`. Left so, it would redraw the screen for ever.
    function holdBackground() {
        for (let index = 0; index < children.length; index++) {
            const child = children[index];
            // Only the mesh of qml-asteroid 2.0 and 2.1 has `setColors`. Until its animation has
            // ticked, it takes its shape from uninitialised memory. That memory also decides whether
            // the animation has started, and the signal starts it if not.
            if ("setColors" in child) {
                child.opacity = 0;
                child.visibleChanged();
                firstTick.mesh = child;
            } else if ("animated" in child) {
                child["animated"] = false;
            }
        }
    }

    // The window gives the app its size only once it is complete. Pages that were made before
    // that would be laid out twice, the first time in font sizes that nothing uses.
    function showPages() {
        if (isComplete && width > 0 && height > 0 && loader.status === Loader.Null)
            loader.setSource("Pages.qml", { app: app });
    }

    centerColor: pages ? pages.centerColor : "black"
    outerColor: pages ? pages.outerColor : "black"
    rightIndicVisible: false
    leftIndicVisible: false
    onWidthChanged: showPages()
    onHeightChanged: showPages()
    Component.onCompleted: {
        isComplete = true;
        Fonts.prepare();
        holdBackground();
        showPages();
    }

    // A Timer runs on the same clock as that animation. If the clock was running already, the
    // animation can join it one tick later than the Timer, so this waits for the second.
    Timer {
        id: firstTick

        property var mesh: null
        property int ticks: 0

        interval: 1
        repeat: true
        running: mesh !== null && ticks < 2
        onTriggered: {
            if (++ticks < 2)
                return;
            mesh.animated = false;
            mesh.opacity = 1;
        }
    }

    Loader {
        id: loader

        anchors.fill: parent
    }
}
