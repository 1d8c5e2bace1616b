import QtQuick 2.15
import org.asteroid.controls 1.0
import org.asteroid.shopper 1.0

// The root of the app. It names the pages by their file and not as a type, so that they are
// compiled and made while another thread finds the fonts.
Application {
    id: app

    readonly property var pages: loader.item

    centerColor: pages ? pages.centerColor : "black"
    outerColor: pages ? pages.outerColor : "black"
    rightIndicVisible: false
    leftIndicVisible: false
    Component.onCompleted: {
        Fonts.prepare();
        // The background is the child that is `animated`. Left so, it would redraw the screen for ever.
        for (let index = 0; index < children.length; index++) {
            if ("animated" in children[index])
                children[index]["animated"] = false;
        }
        loader.setSource("Pages.qml", { app: app });
    }

    Loader {
        id: loader

        anchors.fill: parent
    }
}
