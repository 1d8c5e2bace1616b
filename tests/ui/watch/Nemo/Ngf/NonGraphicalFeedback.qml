import QtQuick 2.15
import Nemo.Ngf 1.0

// Stands in for libngf-qt's type, and tells Motor what it plays.
QtObject {
    property string event: ""

    function play() {
        Motor.played = Motor.played.concat([event]);
    }
}
