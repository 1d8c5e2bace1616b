import QtQuick 2.15
import org.asteroid.shopper 1.0
import "../.."
import ".."

// A sentence at the bottom of the screen for a few seconds, perhaps with Undo or another button.
//
//     Notice { anchors.fill: parent; text: "Item deleted"; undoable: true }
Item {
    id: notice

    property string text: ""
    property bool undoable: false
    property string button: undoable ? qsTrId("id-undo") : ""
    // What a button other than Undo calls.
    property var accept: null
    // Called when the notice is to go.
    property var finished

    Touchable {
        objectName: "notice"
        y: notice.height - height
        width: notice.width
        height: (AppStyle.round ? 27 : 22) * AppStyle.unit
        color: AppStyle.panel
        onClicked: {
            if (notice.accept)
                notice.accept.call(null);
            if (!notice.undoable || CurrentList.undo()) {
                notice.finished.call(null);
            } else {
                notice.undoable = false;
                notice.text = Status.refusal;
            }
        }

        Rectangle {
            width: parent.width
            height: AppStyle.line
            color: notice.button ? AppStyle.accent : AppStyle.warning
        }

        FitLabel {
            id: label

            x: (parent.width - width) / 2
            y: 2 * AppStyle.unit
            width: parent.width * (!AppStyle.round ? 0.9 : notice.button ? 0.72 : 0.58)
            height: (notice.button ? 8 : 16) * AppStyle.unit
            text: notice.text
            font.pixelSize: AppStyle.smallFont
        }

        FitLabel {
            x: (parent.width - width) / 2
            y: label.y + label.height
            width: 0.5 * parent.width
            height: 9 * AppStyle.unit
            visible: text !== ""
            text: notice.button
            color: AppStyle.accent
            font.pixelSize: AppStyle.mediumFont
            font.bold: true
        }
    }

    Timer {
        interval: notice.accept ? 8000 : 4000
        running: true
        onTriggered: notice.finished.call(null)
    }
}
