import QtQuick 2.15
import org.asteroid.controls 1.0
import "../.."
import ".."

// Steps round `count` values: a tap goes to the next, and the arrows go either way. It stands
// in for OptionCycler, which draws markup and goes one way only.
//
//     Cycler { count: 3; text: names[current]; onChosen: index => current = index }
Item {
    id: cycler

    property int count: 0
    property int current: 0
    property alias text: label.text

    signal chosen(int index)

    function step(by: int) {
        chosen((Math.max(current, by < 0 ? 0 : -1) + by + count) % count);
    }

    objectName: "cycler"

    Touchable {
        objectName: "next"
        x: previous.x + previous.width
        y: previous.y
        width: 0.9 * cycler.width - x
        height: previous.height
        radius: AppStyle.gap
        onClicked: cycler.step(1)

        FitLabel {
            id: label

            width: parent.width - previous.width
            height: parent.height
            font.pixelSize: AppStyle.largeFont
        }

        Icon {
            x: label.width + (previous.width - width) / 2
            y: (parent.height - height) / 2
            width: AppStyle.iconSize
            height: AppStyle.iconSize
            name: "ios-arrow-forward"
        }
    }

    Touchable {
        id: previous

        objectName: "previous"
        x: Math.max(0.1 * cycler.width, AppStyle.strip - AppStyle.unit)
        y: (cycler.height - height) / 2
        width: 13 * AppStyle.unit
        height: 30 * AppStyle.unit
        radius: AppStyle.gap
        onClicked: cycler.step(-1)

        Icon {
            anchors.centerIn: parent
            width: AppStyle.iconSize
            height: AppStyle.iconSize
            name: "ios-arrow-back"
        }
    }
}
