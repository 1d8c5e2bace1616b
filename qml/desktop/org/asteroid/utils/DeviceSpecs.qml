pragma Singleton
import QtQuick 2.15
import org.asteroid.desktop 1.0

QtObject {
    readonly property bool hasRoundScreen: Imitated.round
    readonly property int flatTireHeight: Imitated.flatTire
    readonly property real borderGestureWidth: Imitated.stripShare
}
