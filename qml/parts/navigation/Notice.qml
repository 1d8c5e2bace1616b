import QtQuick 2.15
import org.asteroid.controls 1.0
import org.asteroid.shopper 1.0
import "../.."
import ".."

// A sentence in the place of the page's title for a few seconds, perhaps with a button at the right
// edge to undo or to accept. Only that button takes taps, and no row is ever there.
//
//     Notice { anchors.fill: parent; text: CurrentList.lastChange; change: CurrentList.lastChangeId }
Item {
    id: notice

    property string text: ""
    // The id of the change that the button takes back, or 0. Another can come from a phone while the notice shows.
    property real change: 0
    readonly property bool undoable: change !== 0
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
            const remark = !notice.undoable ? "" : CurrentList.undoChange(notice.change) ? CurrentList.kept : Status.refusal;
            if (remark === "") {
                notice.finished.call(null);
            } else {
                notice.change = 0;
                notice.brief = false;
                notice.text = remark;
                showing.restart();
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
        id: showing

        interval: notice.accept ? 8000 : 4000
        running: true
        onTriggered: notice.finished.call(null)
    }
}
