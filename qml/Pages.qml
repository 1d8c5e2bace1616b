import QtQuick 2.15
import org.asteroid.controls 1.0
import org.asteroid.shopper 1.0
import "."
import "parts"

// The stack of pages, with the open list as the first, and the colours that they want behind them.
Item {
    id: pages

    required property Item app
    readonly property color tint: navigation.page ? navigation.page.tint : "transparent"
    readonly property color centerColor: tint.a > 0 ? AppStyle.backdrop(tint) : AppStyle.centerColor
    readonly property color outerColor: AppStyle.outerColor

    Component.onCompleted: {
        Fonts.useSize(AppStyle.rowFont);
        // The upgrade comes before the list, because it can change which list is open.
        upgrade.active = Upgrader.isPending();
        layerStack.firstPage = listPage;
    }

    Component {
        id: listPage

        ShoppingListPage { navigator: navigation }
    }

    LayerStack {
        id: layerStack

        win: pages.app
    }

    Navigator {
        id: navigation

        anchors.fill: parent
        stack: layerStack
    }

    OnDemand {
        id: upgrade

        part: "watch/Upgrade"
    }
}
