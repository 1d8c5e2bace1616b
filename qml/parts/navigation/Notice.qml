import QtQuick 2.15
import org.asteroid.controls 1.0
import org.asteroid.shopper 1.0
import "../.."
import ".."

// A sentence in the place of the page's title for a few seconds, perhaps with a button at the right
// edge to undo or to accept. Only that button takes taps, and no row is ever there.
//
//     Notice { anchors.fill: parent; text: "Item deleted"; undoable: true }
Item {
    id: notice

    property string text: ""
    property bool undoable: false
    // What the button calls, if the notice is an offer.
    property var accept: null
    // Called when the notice is to go.
    property var finished
    // Whether the list is on top, where a sentence that fits takes only the slim title's line.
    property bool overList: false
    // Keeps to that line even if the sentence has to be shortened.
    property bool brief: false

    readonly property real lineWidth: width * (AppStyle.round ? 0.45 : 0.94)
    readonly property bool slim: overList && (brief || shortest.advanceWidth < lineWidth)
    // How far down the screen it goes.
    readonly property real reach: slim ? AppStyle.slimTitleHeight : AppStyle.titleHeight

    TextMetrics {
        id: shortest

        text: notice.text
        font.pixelSize: AppStyle.leastFont
    }

    Rectangle {
        objectName: "noticePanel"
        width: notice.width
        height: notice.reach
        color: AppStyle.raised

        FitLabel {
            x: (parent.width - width) / 2
            y: parent.height - height - (notice.slim ? 0 : AppStyle.unit)
            width: notice.slim || !AppStyle.round ? notice.lineWidth : 0.54 * parent.width
            height: (notice.slim ? 0.35 : 0.64) * AppStyle.titleHeight
            text: notice.text
            color: button.visible ? AppStyle.accent : AppStyle.warning
            font.pixelSize: AppStyle.smallFont
            fontSizeMode: notice.slim ? Text.HorizontalFit : Text.Fit
            wrapMode: notice.slim ? Text.NoWrap : Text.Wrap
        }
    }

    RimButton {
        id: button

        objectName: "notice"
        angle: -27
        visible: notice.undoable || notice.accept !== null
        discColor: AppStyle.accent
        onClicked: {
            if (notice.accept)
                notice.accept.call(null);
            if (!notice.undoable || CurrentList.undo()) {
                notice.finished.call(null);
            } else {
                notice.undoable = false;
                notice.brief = false;
                notice.text = Status.refusal;
            }
        }

        Icon {
            x: button.middle.x - width / 2
            y: button.middle.y - height / 2
            width: AppStyle.iconSize
            height: width
            name: notice.accept ? "ios-checkmark-circle-outline" : "ios-undo-outline"
            color: AppStyle.outerColor
        }
    }

    Timer {
        interval: notice.accept ? 8000 : 4000
        running: true
        onTriggered: notice.finished.call(null)
    }
}
