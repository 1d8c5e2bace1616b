import QtQuick 2.15
import org.asteroid.controls 1.0
import "."
import "parts"

Application {
    id: app

    centerColor: pages.tint.a > 0 ? AppStyle.backdrop(pages.tint) : AppStyle.centerColor
    outerColor: AppStyle.outerColor
    rightIndicVisible: false
    leftIndicVisible: false

    LayerStack {
        id: layerStack

        firstPage: Component {
            ShoppingListPage {
                navigator: pages
            }
        }
    }

    Navigator {
        id: pages

        anchors.fill: parent
        stack: layerStack
    }

    Upgrade {}
}
