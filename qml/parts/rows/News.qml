import QtQuick 2.15
import org.asteroid.shopper 1.0
import "../.."
import ".."

// A button that goes to the items that others have added. Those that stay in view have been seen.
//
//     News { anchors.fill: parent; list: steadyList; isInSight: navigator.atList }
Item {
    id: news

    property SteadyList list
    // Whether nothing lies over the list.
    property bool isInSight: true
    // Changes whenever other rows may have come into view.
    readonly property string view: list && isInSight ? `${list.contentY} ${list.count} ${CurrentList.newCount} ${CurrentList.name}` : ""

    function noteSeen() {
        const first = Math.max(0, list.firstVisible());
        for (let row = first; list.itemAtIndex(row); row++) {
            const item = list.itemAtIndex(row);
            if (item["isNew"] && list.isInView(row))
                FlatModel.markSeen(item["itemId"]);
        }
    }

    onViewChanged: view ? glance.restart() : glance.stop()

    RimButton {
        id: button

        objectName: "newsButton"
        angle: 27
        discColor: AppStyle.news
        onClicked: {
            news.list.bringUp(FlatModel.revealNew());
            news.list.scrolled();
        }

        PlainLabel {
            x: button.middle.x - width / 2
            y: button.middle.y - height / 2
            text: CurrentList.newCount > 9 ? "9+" : "+" + CurrentList.newCount
            color: AppStyle.outerColor
            font.pixelSize: AppStyle.smallFont
        }
    }

    // A row that only flies past has not been seen.
    Timer {
        id: glance

        interval: 2000
        onTriggered: news.noteSeen()
    }
}
