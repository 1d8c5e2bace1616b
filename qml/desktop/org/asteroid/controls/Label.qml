import QtQuick 2.15
import org.asteroid.controls 1.0

// White text. Like the real one, it draws markup unless told otherwise.
Text {
    clip: true
    elide: Text.ElideRight
    font.pixelSize: Dims.l(7)
    color: "white"
}
