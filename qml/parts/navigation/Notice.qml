import QtQuick 2.15
import org.asteroid.controls 1.0
import org.asteroid.shopper 1.0
import "../.."
import ".."

// A sentence at the top of the page for a few seconds, perhaps with a button at the right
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
    // Whether the list is on top. Its count then stays in view, above the sentence.
    property bool overList: false
    // Takes the count's line for a moment instead, even if the sentence has to be shortened.
    property bool brief: false
    // Where it starts on another page.
    property real from: 0

    // Whether the sentence is shown. The button can outlast it.
    readonly property bool speaks: !brief || speaking.running
    readonly property bool hidesCount: brief && speaks
    readonly property bool slim: overList && brief
    // How far down the screen it goes.
    readonly property real reach: slim ? AppStyle.slimTitleHeight : overList ? 1.08 * AppStyle.titleHeight : from + AppStyle.titleHeight

    Component.onCompleted: Taps.noteArrival(button, 0)

    Rectangle {
        id: panel

        objectName: "noticePanel"
        y: notice.slim ? 0 : notice.overList ? AppStyle.slimTitleHeight : notice.from
        width: notice.width
        height: notice.reach - y
        visible: notice.speaks
        color: AppStyle.raised

        FitLabel {
            x: (parent.width - width) / 2
            y: parent.height - height - (notice.overList ? 0 : AppStyle.unit)
            width: panel.width * (!AppStyle.round ? 0.94 : notice.slim ? 0.45 : panel.y > 0 ? 0.63 : 0.54)
            height: notice.slim ? 0.35 * AppStyle.titleHeight : panel.y > 0 ? panel.height : 0.64 * panel.height
            text: notice.text
            color: button.visible ? AppStyle.accent : AppStyle.warning
            font.pixelSize: AppStyle.smallFont
            fontSizeMode: notice.slim ? Text.HorizontalFit : Text.Fit
            wrapMode: notice.slim ? Text.NoWrap : Text.Wrap
            lineHeight: 0.8
        }
    }

    RimButton {
        id: button

        objectName: "notice"
        angle: -27
        visible: notice.undoable || notice.accept !== null
        discColor: AppStyle.accent
        onClicked: {
            const accept = notice.accept;
            const remark = !notice.undoable ? "" : CurrentList.undoChange(notice.change) ? CurrentList.kept : Status.refusal;
            if (remark === "") {
                notice.finished.call(null);
                if (accept)
                    accept();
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
        id: speaking

        interval: 1200
        running: true
    }

    Timer {
        id: showing

        interval: notice.accept ? 8000 : 4000
        running: true
        onTriggered: notice.finished.call(null)
    }
}
