import QtQuick 2.15
import org.asteroid.shopper 1.0
import "../.."
import ".."

// Says why changes are not saved, or what was wrong with the settings, until it is tapped.
//
//     ProblemCard { anchors.fill: parent }
Item {
    id: card

    readonly property string problem: Status.saveProblem
        ? qsTrId("id-not-saved-because").arg(Status.saveProblem) : Status.settingsProblem
    property var dismissed: []

    onProblemChanged: arriving.restart()

    // A failed save follows a tap, and the next tap is on its way to a row. That one passes through.
    Timer {
        id: arriving

        interval: 1000
        running: true
    }

    Rectangle {
        width: card.width
        height: 34 * AppStyle.unit
        visible: card.problem !== "" && !card.dismissed.includes(card.problem)
        color: "#3D2A08"

        Touchable {
            objectName: "problem"
            anchors.fill: parent
            anchors.topMargin: AppStyle.strip
            enabled: !arriving.running
            onClicked: card.dismissed = card.dismissed.concat([card.problem])
        }

        FitLabel {
            objectName: "reason"
            anchors.fill: parent
            anchors.topMargin: (AppStyle.round ? 11 : 2) * AppStyle.unit
            anchors.bottomMargin: AppStyle.unit
            anchors.leftMargin: (AppStyle.round ? 19 : 6) * AppStyle.unit
            anchors.rightMargin: anchors.leftMargin
            text: card.problem
            color: AppStyle.warning
            font.pixelSize: AppStyle.smallFont
        }
    }
}
