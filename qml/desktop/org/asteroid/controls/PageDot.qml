import QtQuick 2.15

// A dot for each page, as large as the item is high. One page alone shows none.
Item {
    id: dots

    property int dotNumber: 0
    property int currentIndex: 0

    width: 1.25 * height * dotNumber
    visible: dotNumber > 1

    Repeater {
        model: dots.dotNumber

        Rectangle {
            required property int index

            x: 1.25 * height * index
            width: height
            height: dots.height
            radius: height / 2
            opacity: index === dots.currentIndex ? 1 : 0.5
        }
    }
}
