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

    Touchable {
        objectName: "problem"
        y: AppStyle.titleHeight
        width: card.width
        height: 24 * AppStyle.unit
        visible: card.problem !== "" && !card.dismissed.includes(card.problem)
        color: "#3D2A08"
        onClicked: card.dismissed = card.dismissed.concat([card.problem])

        FitLabel {
            objectName: "reason"
            anchors.fill: parent
            anchors.leftMargin: AppStyle.sideMargin
            anchors.rightMargin: AppStyle.sideMargin
            text: card.problem
            color: AppStyle.warning
            font.pixelSize: AppStyle.smallFont
        }
    }
}
