import QtQuick 2.15
import org.asteroid.controls 1.0

// An icon that can be tapped.
MouseArea {
    id: button

    property alias iconName: picture.name

    width: Dims.l(20)
    height: width

    Icon {
        id: picture

        width: button.width
        height: button.height
        opacity: button.pressed ? 0.6 : 1
    }
}
