import QtQuick 2.15
import "../.."

// A ListView that stays below a Title, ends clear of a round edge, and follows the crown.
//
//     WatchList { anchors.fill: parent; model: 20; delegate: ActionRow { width: 400 } }
ListView {
    id: list

    readonly property real lastY: originY + Math.max(0, contentHeight - height)

    // The crown turns it wherever in this item the pointer is, and that is often the screen's corner.
    property Item crownArea: parent
    // How far it scrolls before a row reaches its top edge.
    property real edgeFrom: 0

    // Whether a change of its height counts as an arrival of all its rows. See Taps.
    property bool guardsAll: true

    // The user has moved the list and it has come to rest.
    signal scrolled

    function scrollTo(y: real) {
        const reachable = Math.max(originY, Math.min(y, lastY));
        // Even an assignment that changes nothing would stop a flick.
        if (Math.abs(reachable - contentY) >= 0.5)
            contentY = reachable;
    }

    anchors.topMargin: AppStyle.titleHeight
    clip: true
    currentIndex: -1
    reuseItems: true
    // Reuse makes a row cheap, and Qt warns if a row goes while it is being made ahead of time.
    cacheBuffer: 0
    pixelAligned: true
    flickableDirection: Flickable.VerticalFlick
    footer: Component { Item { height: AppStyle.endSpace } }
    onMovementEnded: scrolled()
    onContentHeightChanged: {
        if (guardsAll && !moving)
            Taps.noteArrival(list, 0);
    }

    // The edge at which rows leave.
    Rectangle {
        parent: list
        width: list.width
        height: 1
        visible: list.contentY - list.originY > list.edgeFrom
        color: AppStyle.hairline
    }

    // One notch of the crown is one row, and never an overscroll.
    MouseArea {
        parent: list.crownArea
        anchors.fill: parent
        acceptedButtons: Qt.NoButton
        onWheel: wheel => {
            list.scrollTo(list.contentY - wheel.angleDelta.y / 120 * AppStyle.rowHeight);
            list.scrolled();
        }
    }
}
