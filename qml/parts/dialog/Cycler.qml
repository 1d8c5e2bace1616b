import QtQuick 2.15
import org.asteroid.controls 1.0
import "../.."
import ".."

// Steps round `count` values: a tap goes to the next, and the arrows go either way. Its parent
// draws the value. It stands in for OptionCycler, which has only text and goes one way only.
//
//     Cycler { count: 3; onChosen: index => current = index }
Item {
    id: cycler

    property int count: 0
    property int current: 0

    signal chosen(int index)

    function step(by: int) {
        chosen((Math.max(current, by < 0 ? 0 : -1) + by + count) % count);
    }

    objectName: "cycler"

    Touchable {
        objectName: "next"
        repeats: true
        x: previous.x + previous.width
        y: previous.y
        width: 0.9 * cycler.width - x
        height: previous.height
        radius: AppStyle.gap
        onClicked: cycler.step(1)

        Icon {
            x: parent.width - (previous.width + width) / 2
            y: (parent.height - height) / 2
            width: AppStyle.iconSize
            height: AppStyle.iconSize
            name: "ios-arrow-forward"
        }
    }

    Touchable {
        id: previous

        objectName: "previous"
        repeats: true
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
