import QtQuick 2.15
// A plugin is set up by the UI thread, so the other thread would have to wait for this one.
import Qt.labs.qmlmodels 1.0
import org.asteroid.controls 1.0
import org.asteroid.shopper 1.0
import "."

// The pages are named by their files and not as types. So another thread can compile them while
// this one reads the list and loads the fonts, which takes longer.
Application {
    id: app

    readonly property var pages: navigation.item
    // Holding it keeps it compiled.
    property Component listPage: null

    function start() {
        listPage = Qt.createComponent("ShoppingListPage.qml", Component.Asynchronous);
        upgrade.active = Upgrader.isPending();
        for (const size of [AppStyle.rowFont, AppStyle.mediumFont, AppStyle.smallFont]) {
            fonts.font.pixelSize = size;
            // Taking any measure loads the font.
            fonts.advanceWidth("a");
        }
        navigation.setSource("parts/navigation/Navigator.qml", { stack: layerStack });
        layerStack.firstPage = firstPage;
    }

    centerColor: pages && pages.tint.a > 0 ? AppStyle.backdrop(pages.tint) : AppStyle.centerColor
    outerColor: AppStyle.outerColor
    rightIndicVisible: false
    leftIndicVisible: false
    Component.onCompleted: start()

    FontMetrics {
        id: fonts
    }

    Component {
        id: firstPage

        Loader {
            Component.onCompleted: setSource("ShoppingListPage.qml", { navigator: app.pages })
        }
    }

    LayerStack {
        id: layerStack
    }

    Loader {
        id: navigation

        anchors.fill: parent
    }

    Loader {
        id: upgrade

        active: false
        source: "parts/watch/Upgrade.qml"
    }
}
