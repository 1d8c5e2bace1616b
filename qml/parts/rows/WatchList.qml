import QtQuick 2.15
import "../.."

// A ListView that starts below a Title, ends clear of a round edge, and follows the crown.
//
//     WatchList { anchors.fill: parent; model: 20; delegate: ActionRow { width: 400 } }
ListView {
    id: list

    readonly property real lastY: originY + Math.max(0, contentHeight - height)

    // The user has moved the list and it has come to rest.
    signal scrolled

    function scrollTo(y: real) {
        const reachable = Math.max(originY, Math.min(y, lastY));
        // Even an assignment that changes nothing would stop a flick.
        if (Math.abs(reachable - contentY) >= 0.5)
            contentY = reachable;
    }

    currentIndex: -1
    reuseItems: true
    // Reuse makes a row cheap, and Qt warns if a row goes while it is being made ahead of time.
    cacheBuffer: 0
    pixelAligned: true
    flickableDirection: Flickable.VerticalFlick
    header: Component { Item { height: AppStyle.titleHeight } }
    footer: Component { Item { height: AppStyle.endSpace } }
    onMovementEnded: scrolled()

    // The crown turns wherever the pointer is. One notch is one row, and never an overscroll.
    MouseArea {
        parent: list
        anchors.fill: parent
        acceptedButtons: Qt.NoButton
        onWheel: wheel => {
            list.scrollTo(list.contentY - wheel.angleDelta.y / 120 * AppStyle.rowHeight);
            list.scrolled();
        }
    }
}
